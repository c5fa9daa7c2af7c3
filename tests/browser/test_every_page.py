"""Checks that hold on every page. A visit is dear, so each one serves several."""

import gzip
import json
import subprocess
import sys

import pytest

from gradeline.book import node

PHONE, DESK = {"width": 375, "height": 800}, {"width": 1300, "height": 800}
# Notes what each button hands over: Copy to the clipboard, and Run to its worker.
PRESS_BUTTONS = """async () => {
    let copied, posted;
    navigator.clipboard.writeText = async (text) => { copied = text; };
    window.Worker = class { postMessage(script) { posted = script; } terminate() {} };
    const found = [];
    for (const snippet of document.querySelectorAll(".snippet")) {
        const shown = snippet.querySelector(".output")?.textContent ?? "";
        const buttons = [...snippet.querySelectorAll("button")];
        copied = posted = null;
        for (const name of ["Copy", "Run", "Reset"]) {
            buttons.find((button) => button.textContent === name)?.click();
        }
        found.push({ shown, copied, posted });
    }
    return found;
}"""
# Runs each file as a script, with only what it imports itself, and reports what it printed.
RUN_SCRIPTS = """
import contextlib, io, json, runpy, sys
printed = []
for path in sys.argv[1:]:
    with contextlib.redirect_stdout(io.StringIO()) as output:
        runpy.run_path(path, run_name="__main__")
    printed.append(output.getvalue().rstrip("\\n"))
print(json.dumps(printed))
"""
RUN_IN_WORKER = """script => new Promise((resolve, reject) => {
    window.worker ??= new Worker("../assets/gradeline/worker.js", { type: "module" });
    worker.onerror = reject;
    worker.onmessage = ({ data }) => (data.result || data.failure) && resolve(data.result ?? data);
    worker.postMessage(script);
})"""
# Most of a sheet's elements are the strokes of drawings and the struts of maths, which axe would
# weigh one by one. A formula keeps its glyphs, in the colour that they inherit.
EMPTY_DRAWINGS = "document.querySelectorAll('svg[role=img]').forEach(svg => svg.replaceChildren())"
FLATTEN_MATHS = "document.querySelectorAll('.katex-html').forEach(tex => tex.textContent += '')"
SCROLLING = "scrollable-region-focusable"


@pytest.fixture(scope="session")
def pyodide(browser, served):
    """Run a script in the site's worker. One Python serves the snippets of all pages."""
    page = browser.new_page()
    page.goto(served + "project/building.html")
    yield lambda script: page.evaluate(RUN_IN_WORKER, script)
    page.close()


def show(page, theme, viewport):
    page.set_viewport_size(viewport)
    page.emulate_media(color_scheme=theme)
    scheme = {"light": "default", "dark": "slate"}[theme]
    page.evaluate("scheme => document.body.dataset.mdColorScheme = scheme", scheme)
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    assert page.evaluate("document.documentElement.scrollWidth") <= viewport["width"]


def serious_faults(page, **options):
    options["resultTypes"] = ["violations"]
    found = page.evaluate("options => axe.run(options).then(all => all.violations)", options)
    serious = [fault for fault in found if fault["impact"] in ("serious", "critical")]
    return [(fault["id"], fault["nodes"][0]["html"][:200]) for fault in serious]


def printed_by(scripts, folder):
    paths = [folder / f"snippet_{number}.py" for number in range(len(scripts))]
    for path, script in zip(paths, scripts, strict=True):
        path.write_text(script, encoding="utf-8")
    command = [sys.executable, "-c", RUN_SCRIPTS, *paths]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True)
    return json.loads(run.stdout)


def test_it_is_light_fits_passes_axe_and_its_snippets_run(
    visit, lay_out, served, site, pyodide, address, tmp_path
):
    page = visit(address, color_scheme="dark", viewport=PHONE)
    page.wait_for_load_state("networkidle")
    assert page.locator("body").get_attribute("data-md-color-scheme") == "slate"
    files = {site / url.removeprefix(served) for url in page.requested if url.startswith(served)}
    assert not any("pyodide" in str(file) for file in files)
    assert sum(len(gzip.compress(file.read_bytes(), 6)) for file in files) < 500_000

    lay_out(page)
    page.add_style_tag(content="* { transition: none !important; }")
    page.evaluate(EMPTY_DRAWINGS)
    page.add_script_tag(path=node.package("axe-core") / "axe.min.js")
    for theme, viewport in [("dark", PHONE), ("light", DESK)]:
        show(page, theme, viewport)
        assert serious_faults(page, runOnly=[SCROLLING]) == [], theme
    page.evaluate(FLATTEN_MATHS)  # only now, since it changes their widths
    for theme, viewport in [("light", DESK), ("dark", PHONE)]:
        show(page, theme, viewport)
        assert serious_faults(page, rules={SCROLLING: {"enabled": False}}) == [], theme

    snippets = page.evaluate(PRESS_BUTTONS)
    for snippet in snippets:
        if not any(word in snippet["copied"] for word in ("numpy", "plot", "pandas")):
            assert snippet["posted"] == snippet["copied"]
        if snippet["posted"]:
            result = pyodide(snippet["posted"])
            result["output"] = result["output"].removesuffix("\n")
            assert result == {"output": snippet["shown"], "warnings": [], "error": ""}, snippet
    copied = printed_by([snippet["copied"] for snippet in snippets], tmp_path)
    assert copied == [snippet["shown"] for snippet in snippets]


def test_a_sheet_reads_fully_without_javascript(visit, sheet):
    page = visit(sheet, java_script_enabled=False)
    for selector in (".equation math", "figure svg", ".snippet .output"):
        page.locator(selector).first.scroll_into_view_if_needed()
        assert page.locator(selector).first.is_visible()
    holder = page.locator(".equation .equation-line .katex-mathml").first
    assert holder.bounding_box()["width"] > 30  # with scripts it is clipped to a point
    solution = page.locator("details.solution").first
    solution.locator("summary").first.click()
    assert solution.locator("summary + *").first.is_visible()
    assert page.locator("article button").count() == 0
