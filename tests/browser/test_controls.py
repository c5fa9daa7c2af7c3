import contextlib
import io
import re

import numpy as np
import pytest
from fluids.friction import Colebrook
from playwright.sync_api import expect

from gradeline import flow_rate, friction_factor, head_loss, loss_coefficient, pipe_diameter, water

PATIENT = 120_000
REVIEW = "sheets/fluids-review.html"


def run(snippet, code=None):
    if code is not None:
        snippet.get_by_role("textbox").fill(code)
    snippet.get_by_role("button", name="Run").click()
    expect(snippet).to_have_attribute("data-state", re.compile("done|failed"), timeout=PATIENT)
    return snippet.locator(".output").text_content()


def test_a_snippet_can_be_edited_stopped_and_reset(visit):
    page = visit("index.html")
    snippet = page.locator(".snippet")
    box, output = snippet.get_by_role("textbox"), snippet.locator(".output")
    code, shown = box.text_content(), output.text_content()
    assert [url for url in page.requested if "gradeline/worker.js" in url or "pyodide" in url] == []

    snippet.get_by_role("button", name="Run").click()
    expect(snippet.get_by_role("progressbar")).to_be_visible()
    expect(snippet).to_have_attribute("data-state", "done", timeout=PATIENT)

    flow = flow_rate(head="9 m", diameter="100 mm", length="60 m", roughness="pvc", k=11.5)
    assert run(snippet, code.replace('"6 m"', '"9 m"')).startswith(f"{flow.to('L/s'):.1f}")
    box.press("Control+End")
    page.keyboard.type("\nprint('typed /fs')")  # Material has shortcuts on these keys
    assert run(snippet).endswith("gpm\ntyped /fs")

    assert run(snippet, code.replace('"100 mm"', '"-1 mm"')) == (
        "InputError: diameter must be greater than zero; got -1 mm."
    )
    assert "\nRangeWarning: Colebrook" in run(snippet, code.replace('"6 m"', '"1.3 mm"'))
    assert run(snippet, "print(q)") == "NameError: name 'q' is not defined (line 1)"
    assert run(snippet, "print('<b>bold</b>')") == "<b>bold</b>"
    assert output.locator("b").count() == 0
    assert run(snippet, "while True: print('y')").endswith("characters of output (line 1)")
    assert output.bounding_box()["height"] < page.viewport_size["height"]
    assert run(snippet, "1 + 1") == "2"

    box.fill("print('so far')\nwhile True: pass")
    snippet.get_by_role("button", name="Run").click()
    expect(snippet.get_by_role("status")).to_have_text("Running…", timeout=PATIENT)
    page.wait_for_timeout(2000)  # nothing shows that the loop has begun
    snippet.get_by_role("button", name="Stop").click()
    expect(output).to_have_text("so far\nStopped.")
    snippet.get_by_role("button", name="Reset").click()
    assert (box.text_content(), output.text_content()) == (code, shown)
    assert run(snippet) == shown


def test_from_the_disk_a_page_says_how_to_get_run(visit):
    page = visit(REVIEW, from_disk=True)
    assert page.get_by_role("button", name="Run").count() == 0
    expect(page.get_by_text("python -m http.server")).to_be_visible()
    snippet = page.locator(".snippet:not(details *)").first
    snippet.get_by_role("button", name="Copy").click()
    snippet.get_by_role("button", name="Copied").wait_for()
    copied = page.evaluate("navigator.clipboard.readText()")
    assert copied == snippet.locator("code").text_content() + "\n"


def test_an_equations_latex_can_be_copied(visit):
    page = visit(REVIEW)
    page.locator("#eq-pressure-head").get_by_role("button", name="LaTeX").click()
    assert page.evaluate("navigator.clipboard.readText()") == r"h_p = \frac{p}{\rho g}"


def reading(probe):
    *typed, said = probe.locator("input, output").evaluate_all("all => all.map(e => e.value)")
    reynolds, relative = map(float, typed)
    f, regime = re.fullmatch(r"f = (\S+), (\w+).*", said).groups()
    assert float(f) == pytest.approx(friction_factor(reynolds, relative), rel=5e-4)
    return reynolds, relative, regime


@pytest.mark.filterwarnings("ignore::gradeline.RangeWarning")
def test_the_moody_probe_agrees_with_the_library(visit):
    probe = visit(REVIEW, from_disk=True).locator("#fig-moody")
    for reynolds in [700, 2099, 2100, 3999, *np.geomspace(4000, 1e8, 7).round()]:
        probe.get_by_label("Re", exact=True).fill(str(reynolds))
        for relative in (0, 1e-5, 1e-3, 0.05):
            probe.get_by_label("ε/D", exact=True).fill(str(relative))
            regime = (
                "laminar" if reynolds < 2100 else "transitional" if reynolds < 4000 else "turbulent"
            )
            assert reading(probe) == (reynolds, relative, regime)
    probe.get_by_label("Re", exact=True).fill("1,500")
    expect(probe.locator("output")).to_contain_text("Re must be")


@pytest.mark.parametrize("by", ["click", "tap"])
def test_the_moody_probe_follows_mouse_touch_and_keyboard(visit, by):
    page = visit(REVIEW, has_touch=True)
    probe = page.locator("#fig-moody")
    chart = probe.locator("svg").first
    probe.scroll_into_view_if_needed()
    expect(probe.locator(".probe-dot")).to_be_attached(timeout=60_000)
    # The right-hand end of the curve that matplotlib drew for ε/D = 0.01, the fourth of the family.
    end = chart.evaluate("""svg => {
        svg.scrollIntoView({block: "center"});
        const curves = [...svg.querySelectorAll("path[style*='--blue']")]
            .filter(path => path.getTotalLength?.() > 150);
        const point = curves[3].getPointAtLength(curves[3].getTotalLength() - 0.1);
        const {x, y} = point.matrixTransform(curves[3].getScreenCTM());
        return [x, y];
    }""")
    (page.mouse.click if by == "click" else page.touchscreen.tap)(*end)
    reynolds, relative, _ = reading(probe)
    assert (reynolds, relative) == (pytest.approx(1e8, rel=0.06), pytest.approx(0.01, rel=0.06))
    dot = probe.locator(".probe-dot").evaluate("dot => dot.getBoundingClientRect().toJSON()")
    assert [dot["x"], dot["y"]] == pytest.approx(end, abs=3)
    assert probe.locator(".probe-lines").get_attribute("d")

    chart.press("ArrowLeft")
    chart.press("ArrowUp")
    assert reading(probe)[:2] == pytest.approx((reynolds / 1.25, relative * 1.25), rel=0.05)


def test_the_calculator_solves_all_three_problems_and_gives_their_snippets(visit):
    page = visit("calculator.html")
    form = page.locator("form.calculator")
    known = {"flow": "100 gpm", "head": "20 ft", "diameter": '2 1/2"'}
    pipe = {"length": "1 000 ft", "roughness": "Cast Iron"}
    form.get_by_label("globe valve").fill("2")
    form.get_by_label("Water temperature").fill("50 °F")
    rest = {"k": 2 * loss_coefficient("globe valve").k, "fluid": water("10 °C"), **pipe}

    for sought, solve, unit in [
        ("head", head_loss, "m"),
        ("flow", flow_rate, "L/s"),
        ("diameter", pipe_diameter, "mm"),
    ]:
        form.locator(f"[name=sought][value={sought}]").check()
        given = {name: text for name, text in known.items() if name != sought}
        for name, text in (given | pipe).items():
            form.locator(f"[name={name}]").fill(text)
        form.get_by_role("button", name="Solve").click()
        expect(form).to_have_attribute("data-state", "done", timeout=PATIENT)
        answer = form.locator(".output").text_content()
        assert f"{solve(**given, **rest).to(unit):.4g}" in answer
        form.get_by_role("button", name=re.compile("Cop")).click()
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            exec(page.evaluate("navigator.clipboard.readText()"), {})
        assert printed.getvalue().strip() == answer

    form.locator("[name=length]").fill("1,500 m")
    expect(form.locator(".output")).to_be_hidden()
    form.get_by_role("button", name="Solve").click()
    expect(form.locator(".output")).to_contain_text("Write 1500 or 1.5", timeout=PATIENT)


def test_the_calculator_shows_its_working(visit):
    form = visit("calculator.html").locator("form.calculator")

    def solved(**fields):
        for name, text in fields.items():
            form.locator(f"[name={name}]").fill(text)
        form.get_by_role("button", name="Solve").click()
        expect(form).to_have_attribute("data-state", "done", timeout=PATIENT)
        return dict(line.split(": ") for line in form.locator(".output").inner_text().splitlines())

    def number(text):
        return float(re.match(r"[\d. ]+", text.split(" = ")[1])[0].replace(" ", ""))

    lines = solved(flow="12 L/s", diameter="100 mm", length="80 m", roughness="0.1 mm", k="3")
    v = 0.012 / (np.pi * 0.05**2)
    reynolds = v * 0.1 / 1.0034e-6  # IAPWS, at 20 °C
    f, velocity_head = Colebrook(reynolds, 0.001), v**2 / (2 * 9.80665)
    for name, right in [("Velocity", v), ("Reynolds number", reynolds)]:
        assert number(lines[name].partition(" = ")[2]) == pytest.approx(right, rel=2e-3)
    assert number(lines["Friction factor"]) == pytest.approx(f, rel=1e-3)
    assert number(lines["Major loss"]) == pytest.approx(f * 800 * velocity_head, rel=1e-3)
    assert number(lines["Minor loss"]) == pytest.approx(3 * velocity_head, rel=1e-3)
    assert lines["Next standard pipe"] == "4 in schedule 40, bore 102.3 mm"  # 4.026 in

    assert solved(diameter="3 m", flow="9 m³/s", roughness="0")["Next standard pipe"][:4] == "none"
    assert solved(flow="0 L/s")["Head loss"] == "0 m = 0 ft"


@pytest.mark.parametrize("scripts", [True, False])
def test_getting_started_gives_the_command_that_installs_the_sites_wheel(
    visit, served, site, scripts
):
    (wheel,) = site.glob("downloads/*.whl")
    install = visit("getting-started.html", java_script_enabled=scripts).locator(".install")
    command = install.locator("pre code").text_content()
    if scripts:
        assert command == f'pip install "gradeline[plot] @ {served}downloads/{wheel.name}"'
    else:
        assert command == f'pip install "./{wheel.name}[plot]"'
        assert install.locator("a").get_attribute("href") == f"downloads/{wheel.name}"
