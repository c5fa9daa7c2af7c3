"""Drawings of bodies that float, or might."""

from math import radians, tan

from gradeline.book.figures import parts
from gradeline.book.figures.board import Point, box
from gradeline.book.figures.canvas import Canvas, polar
from gradeline.book.figures.gallery import drawing
from gradeline.palette import BLUE, INK, MUTED, PAPER, PURPLE, SAND, SOLID


@drawing
def hanging_rock(*, pull: str = "", weight: str = "") -> Canvas:
    """A rock hangs under water. The cord and buoyancy pull it up, and its weight pulls it down."""
    s = Canvas()
    parts.tank(s, -50, 84, 0, 70, mark=0.12)
    s.solid([(-18, 30), (-6, 24), (14, 26), (21, 36), (12, 47), (0, 49), (-15, 44)])
    s.line([(0, 49), (0, 76)], INK, 0.7)
    parts.force(s, (0, 76), (0, 96), pull, "right")
    parts.force(s, (0, 25), (0, 4), weight, "right")
    s.arrow((5, 36), (5, 62), color=BLUE)
    s.label((8, 58), "$F_B$", "right", color=BLUE)
    return s


@drawing
def heeled_hulls() -> Canvas:
    """Two hulls heel to the right, and the centre of buoyancy B moves to the low side. With the
    centre of gravity G below the metacentre M, weight and buoyancy right the hull. With G above M,
    they turn it further over."""
    s, width, draught, heel = Canvas(), 104, 21, 19
    radius, slope = width**2 / (12 * draught), tan(radians(heel))
    for centre, z_G, name in [(0, 26, "stable"), (150, 82, "unstable")]:

        def at(x: float, z: float, centre: float = centre) -> Point:
            return polar(polar((centre, 0), x, -heel), z - draught, 90 - heel)

        s.water(box(centre - 70, -46, centre + 70, 0))
        s.line([(centre - 70, 0), (centre + 70, 0)], BLUE, 1.1, zorder=1.5)
        hull = [at(x, z) for x, z in box(-width / 2, 0, width / 2, 44)]
        s.fill(hull, PAPER, edgecolor=INK, linewidth=1.3, zorder=2)
        s.line([at(0, 0), at(0, 92)], MUTED, 0.6, linestyle="-.")
        B = at(radius * slope, draught / 2 + radius * slope**2 / 2)
        M, G = at(0, draught / 2 + radius * (1 + slope**2 / 2)), at(0, z_G)
        s.line([B, M], BLUE, 0.6, linestyle="--")
        s.arrow(B, (B[0], B[1] + 24), color=BLUE)
        s.arrow(G, (G[0], G[1] - 24), color=PURPLE)
        s.point(B, "B", "right", BLUE)
        s.point(M, "M", "left", INK)
        s.point(G, color=PURPLE)
        s.label(G, "G", "left", 6, color=PURPLE, fontweight="bold")
        s.label((centre, -46), name, "below")
    return s


@drawing
def loaded_barge(
    *, width: str = "", draught: str = "", hull: str = "", load: str = "", note: str = ""
) -> Canvas:
    """The cross-section of a box-shaped barge, with a load on its deck."""
    s = Canvas()
    s.water(box(-90, -8, 90, 22))
    s.surface(-90, 90, 22, 0.07)
    s.fill(box(-66, 0, 66, 38), PAPER, edgecolor=INK, linewidth=1.3, zorder=3.5)
    s.fill(box(-20, 38, 20, 68), SOLID, edgecolor=INK, zorder=3.5)
    s.point((0, 53), color=PURPLE)
    s.tag((20, 55), load, "right", wrap=80)
    s.point((0, 15), color=PURPLE)
    s.label((0, 18), hull, "above", wrap=130)
    parts.height(s, 98, (90, 22), (66, 0), draught)
    parts.span(s, -14, (-66, 0), (66, 0), width)
    s.footnote(note)
    return s


@drawing
def floating_caisson(
    *, diameter: str = "", draught: str = "", centre: str = "", weight: str = ""
) -> Canvas:
    """An open concrete cylinder with a thick floor floats upright."""
    s = Canvas()
    s.water(box(-64, -8, 64, 38))
    s.surface(-64, 64, 38, 0.91)
    s.fill(box(-42, 0, 42, 76), PAPER, zorder=3.2)
    inside = [(38, 76), (38, 9), (-38, 9), (-38, 76)]
    s.fill([(-42, 76), (-42, 0), (42, 0), (42, 76), *inside], SOLID, edgecolor=INK, zorder=3.5)
    s.point((0, 29), "G", "right", PURPLE)
    parts.height(s, -72, (0, 29), (-42, 0), centre, "left")
    parts.height(s, 72, (64, 38), (42, 0), draught)
    parts.span(s, 84, (-42, 76), (42, 76), diameter, "above")
    s.footnote(weight)
    return s


@drawing
def buried_tank(*, depth: str = "", slab: str = "", note: str = "") -> Canvas:
    """An empty tank stands in the ground, with its base below the water table. A slab of concrete
    lies on its floor, and the groundwater pushes up under it."""
    s = Canvas()
    s.fill(box(-92, 46, 92, 62), SAND)
    s.water(box(-92, -20, 92, 46))
    s.surface(-92, 92, 46, 0.08)
    s.line([(-92, 62), (92, 62)], MUTED, 1, zorder=3)
    s.fill(box(-56, 0, 56, 68), PAPER, zorder=3.2)
    s.fill(box(-56, 0, 56, 16), SOLID, zorder=3.5)
    s.wall([(-56, 68), (-56, 0), (56, 0), (56, 68)])
    for x in range(-48, 49, 24):
        s.arrow((x, -17), (x, -1), color=BLUE)
    parts.height(s, 100, (92, 46), (56, 0), depth)
    s.dimension((-40, 0), (-40, 16), "")
    s.tag((-20, 16), slab, "above")
    s.footnote(note)
    return s
