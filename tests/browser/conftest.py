"""Real Chromium on the built site, which is served under a sub-path."""

import os
import shutil
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import sync_playwright

# For each visit Chromium readies its address bar and a spare process, at more cost than a sheet.
# This list replaces Playwright's own, so it repeats those that keep a run steady and offline.
DISABLED = """
    WebUIOmniboxPopup WebUIOmniboxAimPopup SpareRendererForSitePerProcess
    AimEnabled AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose HttpsUpgrades
    LensOverlay MediaRouter NetworkTimeServiceQuerying OptimizationHints PaintHolding Translate
"""


class Quiet(SimpleHTTPRequestHandler):
    def guess_type(self, path):
        """Like many servers, it has no type for .mjs."""
        return "application/octet-stream" if path.endswith(".mjs") else super().guess_type(path)

    def log_message(self, *arguments):
        pass


@pytest.fixture(scope="session")
def served(site, tmp_path_factory):
    folder = tmp_path_factory.mktemp("server")
    (folder / "course").symlink_to(site)
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/course/"
        server.shutdown()


@pytest.fixture(scope="session")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on the path")
    with sync_playwright() as playwright:
        flag = f"--disable-features={','.join(DISABLED.split())}"
        launched = playwright.chromium.launch(executable_path=chromium, args=[flag])
        yield launched
        launched.close()


@pytest.fixture
def visit(browser, served, site):
    """Open a page. At the end, no page may have left the site or logged an error."""
    contexts, faults = [], []
    homes = (served, site.as_uri(), "data:", "blob:")

    def open_page(address, from_disk=False, **options):
        context = browser.new_context(permissions=["clipboard-read", "clipboard-write"], **options)
        contexts.append(context)
        context.set_default_timeout(120_000)
        page = context.new_page()
        page.requested = []
        context.on("request", lambda request: page.requested.append(request.url))
        context.on("request", lambda r: r.url.startswith(homes) or faults.append(r.url))
        page.on("console", lambda line: line.type == "error" and faults.append(line.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.goto((site / address).as_uri() if from_disk else served + address)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture(scope="session")
def lay_out():
    """Unfold a page and draw all of it, as reading it from top to bottom would."""

    def draw(page):
        page.add_style_tag(content="* { content-visibility: visible !important; }")
        page.evaluate("""async () => {
            const frame = () => new Promise(requestAnimationFrame);
            const folds = "article details:not(.mkdocstrings-source)";
            document.querySelectorAll(folds).forEach((fold) => (fold.open = true));
            dispatchEvent(new Event("beforeprint"));
            await frame().then(frame);
            await document.fonts.ready;
            await frame().then(frame).then(frame);
        }""")

    return draw
