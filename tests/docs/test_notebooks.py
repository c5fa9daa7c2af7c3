import re

import nbformat
from nbclient import NotebookClient


def test_the_notebook_runs_and_prints_what_the_page_shows(
    site, sheets, sheet, tmp_path, monkeypatch
):
    page = sheets[sheet]
    notebook = nbformat.read(site / "sheets" / page.css_first("a[href$='.ipynb']").attrs["href"], 4)
    nbformat.validate(notebook)
    monkeypatch.delenv("MPLBACKEND")
    NotebookClient(notebook, resources={"metadata": {"path": tmp_path}}).execute()

    setup, *cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert (setup.metadata.tags, setup.outputs) == (["setup"], [])
    printed = {c.source: "".join(out.get("text", "") for out in c.outputs).rstrip() for c in cells}
    shown = {
        snippet.css_first("code").text(): "".join(o.text() for o in snippet.css("samp")).rstrip()
        for snippet in page.css(".snippet")
    }
    assert printed == shown

    prose = [cell for cell in notebook.cells if cell.cell_type == "markdown"]
    text = "\n".join(cell.source for cell in prose)
    for number in page.css(".equation .number"):
        assert re.search(rf"\\qquad {re.escape(number.text())}\$\$", text)
    assert sum(len(cell.get("attachments", {})) for cell in prose) >= len(page.css("figure"))
    assert "[TABLE]" not in text
