"""The shape of the package: imports go one way, the API is small, and all is said in both languages."""

import ast
import re
import tomllib
from pathlib import Path
from string import Formatter

import networkx as nx
import pytest
import yaml

import lajecheck

ROOT = Path(__file__).parent.parent
MODULES = sorted((ROOT / "checker").rglob("*.py"))
TEXTS = {
    path.stem: yaml.load(path.read_text("utf-8"), yaml.BaseLoader) for path in (ROOT / "reports/texts").glob("*.yaml")
}
LAYERS = [
    "base",
    "language",
    "model",
    "mechanics",
    "bindings",
    "engine",
    "results",
    "run",
    "review",
    "readers",
    "writers",
    "output",
    "api",
    "web",
    "cli",
]
ALSO_BARRED = {"mechanics": {"language", "model"}, "engine": {"mechanics", "bindings"}}


def imports(path):
    """The modules of the package that a module imports when it runs."""
    tree = ast.parse(path.read_text("utf-8"))
    for_types = {id(n) for node in tree.body if isinstance(node, ast.If) for n in ast.walk(node)}
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and node.level and id(node) not in for_types:
            target = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            named = [target / f"{alias.name}.py" for alias in node.names]
            yield from (found for found in (target.with_suffix(".py"), *named) if found.is_file())


def layer(path):
    return path.relative_to(ROOT / "checker").parts[0].removesuffix(".py")


def test_imports_go_one_way():
    graph = nx.DiGraph((path, other) for path in MODULES if layer(path) in LAYERS for other in imports(path))
    upwards = [
        (str(path), str(other))
        for path, other in graph.edges
        if LAYERS.index(layer(other)) > LAYERS.index(layer(path)) or layer(other) in ALSO_BARRED.get(layer(path), ())
    ]
    assert not upwards
    assert not list(nx.simple_cycles(graph))


def test_every_package_is_shipped():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["setuptools"]["packages"]
    assert {".".join(("lajecheck", *path.parent.relative_to(ROOT / "checker").parts)) for path in MODULES} <= set(
        listed
    )


def test_the_public_api():
    assert lajecheck.__all__ == [
        "Check",
        "Claim",
        "DesignResult",
        "InputError",
        "Member",
        "Result",
        "__version__",
        "check",
    ]
    assert all(getattr(lajecheck, name) for name in lajecheck.__all__)


@pytest.mark.parametrize("area", sorted(TEXTS))
def test_every_text_is_in_both_languages_with_the_same_fields(area):
    for name, entry in TEXTS[area].items():
        assert set(entry) == {"pt", "en"}, name
        pt, en = ({field for _, field, *_ in Formatter().parse(entry[lang]) if field} for lang in ("pt", "en"))
        assert pt == en, name


def test_every_text_that_the_code_names_exists():
    named = {found for path in MODULES for found in re.findall(r'say\(\s*"(\w+)\.(\w+)"', path.read_text("utf-8"))}
    assert len(named) > 100
    assert not [(area, name) for area, name in named if name not in TEXTS[area]]
