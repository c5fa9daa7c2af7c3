import gc
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings

os.environ["MPLBACKEND"] = "agg"
os.environ["NO_MKDOCS_2_WARNING"] = "1"
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or each of many builds compiles SymPy again
gc.set_threshold(100_000, 20, 100)  # as in a build: thousands of tests are collected, and live on

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=20,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.differing_executors],
)
settings.load_profile("seeded")

ROOT = Path(__file__).parent.parent
DOCS = ROOT / "docs"
PAGES = sorted(
    path.relative_to(DOCS).with_suffix(".html").as_posix() for path in DOCS.rglob("*.md")
)
# Each argument, how its pages' addresses start, and the page that is checked outside the sweep.
SWEEPS = [
    ("address", "", "tables/water.html"),  # it has maths, figures, tables and a snippet
    ("sheet", "sheets/", "sheets/grade-lines.html"),
    ("tables", "tables/", "tables/roughness.html"),
]


def pytest_generate_tests(metafunc):
    """A test of the site that takes `address` runs on each page; so with `sheet` and `tables`."""
    if "site" not in metafunc.fixturenames:
        return
    marks = metafunc.definition.iter_markers("parametrize")
    given = {name for mark in marks for name in re.findall(r"\w+", str(mark.args[0]))}
    for name, start, sample in SWEEPS:
        if name in metafunc.fixturenames and name not in given:
            cases = [
                pytest.param(page, marks=() if page == sample else pytest.mark.sweep)
                for page in PAGES
                if page.startswith(start)
            ]
            metafunc.parametrize(name, cases)


def pytest_collection_modifyitems(items):
    """One worker starts on the build. The others take tests from the end, so they need not wait."""
    items.sort(key=lambda item: "site" not in item.fixturenames)


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def released_ids():
    """By kind, the ids that the first release had."""
    return json.loads((ROOT / "tests/data/released/ids.json").read_text(encoding="utf-8"))


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The built site. GRADELINE_SITE names one that is built already."""
    if built := os.environ.get("GRADELINE_SITE"):
        return Path(built).resolve()
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    with FileLock(shared / "site.lock"):  # the first worker to arrive builds it for all
        if not (shared / "site/gradeline.pdf").exists():
            command = [sys.executable, "-m", "mkdocs", "build", "--strict", "-q"]
            subprocess.run([*command, "-d", shared / "site"], cwd=ROOT, check=True)
    return shared / "site"
