"""The MkDocs plugin: wiring only.

The rest of the package is imported by name when it is needed, so that `mkdocs serve` runs the
library as it is now, not as it was at the start.
"""

import gc
import os
import re
from importlib import import_module
from pathlib import Path
from typing import Any

from mkdocs.config import config_options as option
from mkdocs.config.base import Config, ValidationError
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority, get_plugin_logger
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page
from mkdocs.utils import write_file

from gradeline.book import reloading

log = get_plugin_logger("gradeline")


class _Limit(option.Type[float]):
    def __init__(self, default: float) -> None:
        super().__init__((int, float), default=default)

    def run_validation(self, value: object) -> float:
        if isinstance(value, bool) or not isinstance(value, int | float) or not value >= 0:
            raise ValidationError(f"Expected a number, or 0 for no limit, but received {value!r}")
        return value


class Settings(Config):  # type: ignore[no-untyped-call]
    """What `mkdocs.yml` may say under `gradeline:`."""

    catalogue = option.ListOfItems(option.File(exists=True), default=[])
    output_limit = _Limit(default=1_000_000)
    paper = option.Choice(("letter", "a4"), default="letter")
    pdf = option.Type(bool, default=True)
    sheets = option.ListOfItems(option.Type((int, str)), default=[])
    strict = option.Type(bool, default=False)
    time_limit = _Limit(default=60)


class GradelinePlugin(BasePlugin[Settings]):  # type: ignore[no-untyped-call]
    """Runs the blocks of each page, and writes the PDF and the notebooks."""

    def __init__(self) -> None:
        self._serving = False
        self._deploying = False
        self._dirty = False
        self._stage: Any = None
        self._server: Any = None
        self._reads: reloading.Reads | None = None
        self._watched: set[Path] = set()
        self._stamps: reloading.Stamps = {}
        self._book: Any = None
        self._project: Any = None
        self._run: Any = None
        self._markdown_exec: Any = None  # its plugin, if the project does not list it
        self._only: list[str] = []  # the pages of a partial build
        self.choose: Any = None  # a function that picks those from the book's index

    @property
    def book(self) -> Any:
        """What the last build made."""
        return self._book

    def on_startup(self, *, command: str, dirty: bool) -> None:
        """Having this method keeps the plugin, and its memory, alive between rebuilds."""
        self._serving = command == "serve"
        self._deploying, self._dirty = command == "gh-deploy", dirty
        if self._serving and not self._reads:
            self._reads = reloading.Reads()
        # A build makes millions of objects that live on. Looking among them for garbage as
        # often as Python does by default slows it.
        gc.set_threshold(100_000, 20, 100)

    @event_priority(50)
    def on_config(self, config: MkDocsConfig) -> None:
        """Start again if anything but a page has changed."""
        _module("saved_text").print_as_utf_8()
        self._only = re.findall(r"\S.*?\.md\b|\S+", os.environ.get("GRADELINE_ONLY", ""))
        if self._only and self._deploying:
            raise _module("errors").BookError("unset GRADELINE_ONLY to publish the book")
        catalogues = [Path(path) for path in self.config.catalogue]
        config.watch += [str(path) for path in (reloading.PACKAGE, *catalogues)]
        roots = [Path(path) for path in (*config.watch, config.docs_dir, config.config_file_path)]
        stamps = reloading.stamps(roots) if self._serving else self._stamps
        stale = self._reads and self._reads.have_changed()
        if stamps != self._stamps or stale or not self._serving:
            if self._reads:
                self._reads.forget()
            reloading.forget_library(self._stamps or stamps, stamps)
            self._stamps, self._book = stamps, None
        if self._book is None:
            printing = self.config.pdf and not (self._serving or self._only or self.choose)
            self._book = _module("builder").Book(catalogues, printing, self.config.strict)
        limits = _module("limits")
        limits.use(limits.Limits(self.config.time_limit, self.config.output_limit))
        _module("site_files").configure(config)

    def on_pre_build(self, *, config: MkDocsConfig) -> None:
        """Switch markdown-exec on, and keep MkDocs from cleaning the last site away."""
        self._markdown_exec = _module("pages.execution").switch_on(config, self._book.execute)
        self._stage, site, staging = None, Path(config.site_dir), _module("staging")
        if self._only and not self._serving:
            site = staging.for_partial_build(site, self.config.pdf)
        if not self._serving:
            self._stage = staging.Stage(config, site, keep_others=self._dirty)

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> None:
        """Add the chosen sheets of ours, and the styles, scripts and fonts."""
        if self.config.sheets:
            with _module("errors").place("the setting sheets"):
                self._book.borrowed = _module("borrowing").add(self.config.sheets, files, config)
        for address, source in _module("site_files").files().items():
            if isinstance(source, Path):
                files.append(File.generated(config, address, abs_src_path=str(source)))
            else:
                files.append(File.generated(config, address, content=source))

    def on_nav(self, nav: Navigation, /, *, config: MkDocsConfig, files: Files) -> None:
        """Number the book."""
        _module("site_files").names_as_text(config, nav.items)
        self._project = _module("pages.host").Project(config, files)
        built = InclusionLevel.is_in_serve if self._serving else InclusionLevel.is_included
        ordered = [*(page.file for page in nav.pages), *files.documentation_pages(inclusion=built)]
        pages = {file.src_uri: file for file in ordered}
        for file in ordered:  # a page's numbers depend on the others, so --dirty may skip none
            file.is_modified = lambda: True  # type: ignore[method-assign]
        self._book.load([Path(config.docs_dir, path) for path in pages])
        sources = {path: _read(file, self.config.strict) for path, file in pages.items()}
        if self.choose:
            self._only = self.choose(_module("pages.index").index_of(sources))
        with _module("errors").place("GRADELINE_ONLY"):
            for path in self._only:
                _module("equations.catalogue").pick("page", path, sources)
        self._book.start(sources, self._only)

    def on_page_markdown(
        self, markdown: str, /, *, page: Page, config: MkDocsConfig, files: Files
    ) -> str:
        """Run the page's blocks, unless it is unchanged or left out of a preview."""
        path = page.file.src_uri
        for key in page.meta.keys() & {"title", "description"}:
            page.meta[key] = _module("pages.literal").for_theme(page.meta[key])
        if path in self._book.pages or (self._only and path not in self._only):
            self._run = None
            return f"# {self._book.index.titles[path]}\n\nA partial build left this page out."
        if not self._serving:
            log.info("Computing %s", path)
        host = _module("pages.host").Host(self._project, page.file)
        self._run = self._book.expand(path, markdown, host)
        return str(self._run.markdown)

    def on_page_content(
        self, html: str, /, *, page: Page, config: MkDocsConfig, files: Files
    ) -> str:
        """Put the blocks into the page, and resolve its links."""
        path = page.file.src_uri
        if self._run:
            self._book.finish(self._run, html, page.toc)
        page.present_anchor_ids = None  # on_env checks anchors, with those of the blocks
        if built := self._book.pages.get(path):
            page.toc = built.outline
            return str(built.html)
        return html

    def on_env(self, env: Any, /, *, config: MkDocsConfig, files: Files) -> None:
        """Check the links and the catalogue before anything is written."""
        self._book.check((file.url for file in files), whole_catalogue=not self._only)

    def on_post_page(self, output: str, /, *, page: Page, config: MkDocsConfig) -> str:
        """Typeset the maths, now that the search index has been made without it."""
        path = page.file.src_uri
        if path not in self._book.pages:
            return output
        output = self._book.for_screen(path, output)
        return str(_module("site_files").page(output, self._book.pages[path]))

    def _write_downloads(self, *, config: MkDocsConfig) -> None:
        if self._markdown_exec:
            self._markdown_exec.on_post_build(config=config)
        for address, text in (self._book.downloads() | self._book.scripts()).items():
            write_file(text.encode(), str(Path(config.site_dir, address)))
        if self._book.printing:
            log.info("Typesetting the PDFs and the notebooks")
            cover = _module("pdf.press").Cover.of(config, self.config.paper)
            pages, site = self._book.in_order(), Path(config.site_dir)
            _module("downloads").write(pages, cover, site, log.info)
        _module("site_files").finish(config, self._book)
        if self._stage:
            self._stage.show(self._project.files, partial=bool(self._only))

    @event_priority(-1000)
    def _settle(self, *, config: MkDocsConfig) -> None:
        if self._stage:
            self._stage.settle()
        self._watch_reads()

    on_post_build = CombinedEvent(_write_downloads, _settle)

    def on_build_error(self, *, error: Exception) -> None:
        """Put the last site back."""
        self.on_shutdown()
        self._watch_reads()

    def on_shutdown(self) -> None:
        """The same after Ctrl+C."""
        if self._stage:
            self._stage.undo()
        self._stage = None

    def on_serve(self, server: Any, /, *, config: MkDocsConfig, builder: Any) -> None:
        """Rebuild when a file that a page has read changes."""
        self._server = server
        self._watch_reads()

    def _watch_reads(self) -> None:
        if self._server and self._reads:
            for path in self._reads.stamps.keys() - self._stamps.keys() - self._watched:
                if path.exists():
                    self._server.watch(str(path))
                    self._watched.add(path)


def _read(file: File, strict: bool) -> str:
    errors = _module("errors")
    with errors.place(file.src_uri):
        text: str = _module("saved_text").decoded(file.content_bytes, "page")
        if "\0" in text:
            errors.doubt(file.src_uri, "save this page as UTF-8. It seems to be in UTF-16", strict)
    return text


def _module(name: str) -> Any:
    return import_module(f"gradeline.book.{name}")
