import textwrap

import pytest
from bs4 import BeautifulSoup
from jinja2 import FileSystemBytecodeCache
from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.theme import Theme

from gradeline.book.figures import gallery


@pytest.fixture(scope="session", autouse=True)
def theme_read_once(tmp_path_factory):
    """Most of a small build goes on listing Material's icons and compiling its templates."""
    get_env, listed = Theme.get_env, {}
    compiled = FileSystemBytecodeCache(str(tmp_path_factory.mktemp("templates")))

    def quick_env(theme):
        env = get_env(theme)
        env.bytecode_cache = compiled
        if not theme.custom_dir:
            if theme.name not in listed:  # MkDocs copies nothing from a folder such as .icons
                listed[theme.name] = [n for n in env.list_templates() if not n.startswith(".")]
            env.loader.list_templates = listed[theme.name].copy
        return env

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Theme, "get_env", quick_env)
        yield


class Project:
    """An instructor's own MkDocs project that uses the plugin."""

    def __init__(self, folder):
        self.folder = folder
        self.configure()
        self.write("docs/index.md", "# Home")

    def configure(self, yaml="", **settings):
        plugin = {"pdf": False} | settings
        plugins = ["search", {"gradeline": plugin}]
        self.write("mkdocs.yml", f"site_name: Course\ntheme: material\nplugins: {plugins}\n{yaml}")

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n") + "\n", encoding="utf-8")

    def draws(self, name, function, alt):
        """Write a file with one drawing."""
        code = f"""
            from matplotlib.figure import Figure
            from gradeline.book.figures.gallery import drawing

            @drawing
            def {function}():
                "{alt}"
                return Figure(figsize=(1, 1))
        """
        self.write(name, code)

    def build(self):
        config = load_config(str(self.folder / "mkdocs.yml"))
        config.plugins.on_startup(command="build", dirty=False)
        build(config)
        return self.folder / "site"

    def page(self, markdown):
        """The built article of a page with this source."""
        self.write("docs/sheet.md", markdown)
        html = (self.build() / "sheet" / "index.html").read_text(encoding="utf-8")
        return BeautifulSoup(html, "html.parser").article


@pytest.fixture
def project(tmp_path):
    yield Project(tmp_path)
    gallery.use([])  # later tests must not see its drawings
