"""A project's own entries and drawings come before ours, and leave ours as they were."""

import re

import pytest
from mkdocs.exceptions import MkDocsException

import gradeline
from gradeline.book import homes
from gradeline.book.equations.catalogue import Catalogue
from gradeline.book.equations.checks import Checker
from gradeline.book.equations.steps import formulas_of
from gradeline.book.equations.typeset import typeset
from gradeline.book.errors import BookError

MINE = """
[symbols]
D = { tex = 'X', meaning = "drift", unit = "m/s", range = [1, 2] }
L = { tex = 'Y', meaning = "run", unit = "m", range = [1, 2] }

[equations.continuity]
title = "Head of the drift"
formula = "L = D**2 / (2 * g)"
when = "Always."
check = "L = velocity_head(D)"

[terms.head]
name = "my head"
definition = "Mine."

[mistakes.no-length]
title = "Doubled"
equation = "darcy-weisbach"
wrong = "h_f = f * (L / D) * v**2 / g"
lesson = "Halve it."
"""


def catalogue_of(tmp_path, text):
    (tmp_path / "mine.toml").write_text(text, encoding="utf-8-sig")  # as Notepad may save it
    return Catalogue([tmp_path / "mine.toml"])


def test_a_folder_beside_a_page_comes_first(project):
    project.write("docs/sheet/equations.toml", MINE)
    project.draws("docs/sheet/mine.py", "moody", "My own chart.")
    page = project.page("""
        [](term:head) {{ sketch("moody") }}

        {{ equation("continuity") }}

        {{ equation("darcy-weisbach") }}
    """)
    assert "my head" in page.text
    assert page.svg["aria-label"] == "My own chart."
    mine, ours = page.select(".equation")
    assert mine.annotation.text.startswith("Y = ")
    assert "drift" in mine.select_one(".legend").text
    assert r"\frac{L}{D}" in ours.annotation.text
    assert "diameter" in ours.select_one(".legend").text
    assert not re.search("drift|gradeline_", str(ours))


def test_a_project_may_take_every_symbol_and_leave_our_equations_whole(tmp_path):
    ours = Catalogue()
    taken = (f"'{name}' = {{ tex = 'X', meaning = '', unit = 'K' }}" for name in ours.symbols)
    theirs = catalogue_of(tmp_path, "[symbols]\n" + "\n".join(taken))
    assert {theirs.symbol(name).tex for name in ours.symbols} == {"X"}
    checker = Checker(theirs)
    for name in ours.equations:
        checker.equation(name)
        assert spelt(theirs, theirs.equation(name).parsed) == spelt(
            ours, ours.equation(name).parsed
        )
    assert steps_of(theirs) == steps_of(ours)


@pytest.fixture
def released(released_ids):
    return set(released_ids["symbols"])


def test_their_letter_with_a_subscript_is_theirs_unless_we_had_released_it(tmp_path, released):
    ours = Catalogue()
    spelt_so = {name for name in ours.symbols if "_" in name}
    letters = {name.rpartition("_")[0] for name in spelt_so} - spelt_so
    taken = (f"'{name}' = {{ tex = 'X', meaning = '', unit = 'K' }}" for name in letters)
    theirs = catalogue_of(tmp_path, "[symbols]\n" + "\n".join(taken))
    still_ours = {name for name in spelt_so if theirs.symbol(name) == ours.symbol(name)}
    assert still_ours == spelt_so & released - {"f_F"}  # whose default now names our f
    assert {theirs.symbol(name).unit for name in spelt_so - released} == {"K"}
    for name, entry in ours.equations.items():
        assert spelt(theirs, theirs.equation(name).parsed) == spelt(ours, entry.parsed)


def test_no_later_symbol_hides_one_of_ours_with_a_subscript(released):
    """A book may use `z_air` for an elevation. So call a new symbol `air_z`."""
    symbols = Catalogue().symbols
    assert [name for name in symbols.keys() - released if name.rpartition("_")[0] in symbols] == []


def test_a_page_works_their_subscripted_letter_and_our_equation_with_the_same_name(project):
    project.write(
        "docs/sheet/equations.toml", "symbols.a = { tex = 'X', meaning = 'side', unit = 'm' }"
    )
    page = project.page("""
        {{ work("A = a_wave**2", a_wave="3 m") }}

        {{ work("joukowsky", rho="1000 kg/m³", a_wave="1200 m/s", dv_lost="2 m/s") }}
    """)
    mine, ours = (
        "".join(tex.text for tex in line.select("annotation")) for line in page.select(".working")
    )
    assert r"X_{\mathrm{wave}}" in mine
    assert "9.00" in mine
    assert "X" not in ours
    assert re.search(r"2400|2\.40", ours)  # 1000 × 1200 × 2 Pa


@pytest.mark.parametrize(("unit", "is_a_diameter"), [("m", True), ("s", False)])
def test_our_slips_are_not_tried_on_their_other_use_of_a_letter(project, unit, is_a_diameter):
    symbols = (f"symbols.{n} = {{ tex = '{n}', meaning = '', unit = '{unit}' }}" for n in "DX")
    project.write("docs/sheet/equations.toml", "\n".join(symbols))
    page = project.page(
        """
        !!! exercise "Twice"

            {{ data(D="3 UNIT") }}

            What is twice {{ D }}?

            ??? solution

                {{ work("X = 2 * D", answer="Twice") }}

            {{ confirm(X=D + D) }}
        """.replace("UNIT", unit)
    )
    assert ("radius" in page.select_one("[data-answer]").text) == is_a_diameter


def spelt(catalogue, formula):
    return typeset(formula, lambda name: catalogue.symbol(name).tex)


def steps_of(catalogue):
    steps = (step for entry in catalogue.derivations.values() for step in entry.steps)
    return [spelt(catalogue, f) for step in steps for f in formulas_of(step, catalogue)]


def test_our_derivations_lean_on_our_equations(tmp_path):
    ours, theirs = Catalogue(), catalogue_of(tmp_path, MINE)
    assert steps_of(theirs) == steps_of(ours)
    leaning = [name for name, entry in ours.derivations.items() if "'continuity'" in repr(entry)]
    Checker(theirs).derivation(leaning[0])


def test_work_keeps_our_symbols_in_our_equation(project):
    project.write("docs/sheet/equations.toml", MINE)
    page = project.page('{{ work("darcy-weisbach", f=0.02, L="100 m", D="0.1 m", v="2 m/s") }}')
    tex = "".join(annotation.text for annotation in page.select("annotation"))
    assert r"\frac{L}{D}" in tex
    assert "4.08" in tex  # 0.02 × 1000 × 4 / 19.613


def test_their_mistake_in_our_equation_is_in_our_symbols(tmp_path):
    verdict = Checker(catalogue_of(tmp_path, MINE)).mistake("no-length")
    assert verdict.summary == "it always gives 2 times the true value"


def test_their_derivation_shares_with_our_equation_a_symbol_in_the_same_unit(tmp_path):
    derivation = """
        [derivations.mine]
        title = ""
        steps = [{ why = "", formula = "h_f / L = f * v**2 / (2 * g * D)", using = ["darcy-weisbach"] }]
    """  # noqa: E501
    length = "symbols.L = {{ tex = 'Y', meaning = '', unit = '{}' }}".format
    Checker(catalogue_of(tmp_path, length("m") + derivation)).derivation("mine")
    with pytest.raises(BookError, match="step 1"):
        Checker(catalogue_of(tmp_path, length("s") + derivation)).derivation("mine")


def test_a_new_name_in_the_library_does_not_hide_their_symbol(tmp_path, monkeypatch):
    monkeypatch.setattr(gradeline, "D", gradeline.water, raising=False)
    checker = Checker(catalogue_of(tmp_path, MINE))
    checker.equation("continuity")
    assert checker.passed == {("equations", "continuity")}


def test_only_a_projects_own_entries_are_all_checked(tmp_path):
    checker = Checker(catalogue_of(tmp_path, MINE))
    checker.everything()
    assert checker.passed == {("equations", "continuity"), ("equations", "darcy-weisbach")}


def test_a_copy_of_our_files_replaces_ours(tmp_path):
    copies = []
    for path in homes.catalogues(homes.our_pages()):
        copies.append(tmp_path / f"{path.parent.name}.toml")
        copies[-1].write_bytes(path.read_bytes())
    copied = Catalogue(found=copies)
    assert copied.own == set(copied.files) == set(Catalogue().files)


def test_the_catalogue_follows_the_nav(project):
    project.configure("nav: [index.md, z.md, a.md]")
    for name in "az":
        project.write(f"docs/{name}.md", f"# {name}")
        mistake = MINE[MINE.index("[mistakes") :].replace("no-length", f"slip-{name}")
        project.write(f"docs/{name}/equations.toml", mistake)
    listed = '{{ " ".join(page.catalogue.mistakes) }}'
    names = project.page(listed.replace("page.", "equation.args[0].")).p.text.split()
    assert names[-2:] == ["slip-z", "slip-a"]
    folders = [path.parent.name for path in homes.catalogues(homes.our_pages())]
    assert folders.index("viscosity-and-friction") < folders.index("flow-control")


@pytest.mark.parametrize(
    ("kind", "message"), [("toml", "declared in"), ("py", "a name of its own")]
)
def test_a_project_may_not_declare_a_name_twice(project, caplog, kind, message):
    for page in ("index", "sheet"):
        if kind == "toml":
            project.write(f"docs/{page}/equations.toml", MINE)
        else:
            project.draws(f"docs/{page}/rig.py", "rig", "A rig.")
    with pytest.raises(MkDocsException):
        project.page("# Sheet")
    assert re.search(rf"sheet/\w+\.{kind}: .*{message}", caplog.text)


def test_the_second_process_passes_only_what_is_right(tmp_path):
    wrong = MINE[MINE.index("[equations") : MINE.index("[terms")].replace("2 * g", "3 * g")
    copies = "".join(wrong.replace("continuity", f"wrong-{n}") for n in range(40))
    checker = Checker(catalogue_of(tmp_path, MINE + copies))
    checker.start(checker.own())
    assert checker.mistake("no-length").check == "agreement"  # the last job, so all are done
    checker.equation("continuity")
    assert checker._trials == {}
    with pytest.raises(BookError, match=r"wrong-7.*disagrees"):
        checker.equation("wrong-7")
