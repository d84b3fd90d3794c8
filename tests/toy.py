"""A rule set with no concrete in it, for testing the language and the engine alone."""

import textwrap

import numpy as np

from lajecheck.base.arrays import code_of
from lajecheck.base.text import Text
from lajecheck.engine.evaluation import Evaluation
from lajecheck.language.compiler import compile_rules
from lajecheck.language.sources import Source
from lajecheck.language.types import FLAG, Input, Signature, Type
from lajecheck.language.units import NO_UNIT, parse_unit
from lajecheck.model.design import Members

TITLE = "title: {pt: t, en: t}"
SETTINGS = """
standards: {code: {name: Code, editions: [2000, 2010]}}
groups: {other: {pt: o, en: o}}
places: {n: {far: s}, s: {far: n}}
axes: {edge: [n, s]}
"""


def _input(sort, unit=NO_UNIT):
    return Input(sort, unit, Text.same("input"), "", {word: Text.same(word) for word in sort.words})


_METRES = _input(Type("number", parse_unit("m").dimension), parse_unit("m"))
INPUTS = {
    **dict.fromkeys(("a", "b", "c", "size_n", "size_s"), _METRES),
    **dict.fromkeys(("p", "q"), _input(FLAG)),
    "colour": _input(Type("word", words=frozenset({"red", "blue"}))),
}


def rules_of(text, pack=None):
    sources = [
        Source("settings.yaml", "settings.yaml", SETTINGS),
        Source("toy.yaml", "toy.yaml", textwrap.dedent(text)),
    ]
    sources += [Source("pack.yaml", "pack.yaml", textwrap.dedent(pack), "pack")] if pack else []
    return compile_rules(sources, Signature({"slab": INPUTS}, {"slab": {"next": "slab"}}, {}))


def evaluate(rules, year=2010, given=None, links=None, **columns):
    """Columns are lists, with None for unknown."""
    size = len(next(iter(columns.values())))
    members = Members(
        "slab",
        [f"M{row}" for row in range(size)],
        [None] * size,
        _arrays(columns),
        _arrays(given or {}),
        {},
        links or {},
    )
    return Evaluation(rules, {"code": year}, {"slab": members})


def listed(column):
    return [None if np.isnan(value) else round(float(value), 9) for value in column]


def _arrays(columns):
    coded = {name: [code_of(v) if isinstance(v, str) else v for v in values] for name, values in columns.items()}
    return {name: np.array(values, dtype=float) for name, values in coded.items()}
