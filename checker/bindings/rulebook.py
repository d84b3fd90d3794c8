"""Loads the shipped rules and any packs, against the design model's fields."""

import hashlib
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from ..base.data import data_folder, load_data
from ..base.text import say
from ..language import cache as stored
from ..language.ruleset import RuleSet, as_written
from ..language.sharing import with_parts_shared
from ..language.sources import Source, read_sources
from ..language.types import FLAG, Input, Signature, Type
from ..language.units import NO_UNIT
from ..model.design import Figure, Offer
from ..model.fields import CONTINUOUS, EDGES, ENDS, FIELDS, PLAN_LINKS, Field
from ..model.findings import finding_titles
from ..model.vocabulary import word_label
from .auditing import AUDITING_FUNCTIONS
from .bars import BAR_FUNCTIONS
from .detailing import DETAILING_FUNCTIONS
from .floor.functions import FLOOR_FUNCTIONS
from .solvers import SOLVER_FUNCTIONS
from .strips import STRIP_FUNCTIONS

FUNCTIONS = {
    **FLOOR_FUNCTIONS,
    **AUDITING_FUNCTIONS,
    **BAR_FUNCTIONS,
    **DETAILING_FUNCTIONS,
    **SOLVER_FUNCTIONS,
    **STRIP_FUNCTIONS,
}
_PANEL_LINKS = {
    "slab": {
        **{f"edge_{edge}": "slab" for edge in EDGES},
        **{f"under_{edge}": "beam" for edge in EDGES},
        "adjoining": "slab",
    },
    "beam": {
        **{f"end_{end}": "beam" for end in ENDS},
        **{f"row_{side}": "slab" for side in ENDS},
        "chain": "beam",
        "slabs": "slab",
    },
}
_LINKS = {kind: {**_PANEL_LINKS.get(kind, {}), **links} for kind, links in PLAN_LINKS.items()}
_loaded: dict[str, RuleSet] = {}


def load_rules(packs: Sequence[Path] = ()) -> RuleSet:
    sources = read_sources(packs)
    key = _cache_key(sources)
    if key not in _loaded:
        rules = stored.recall(key)
        if rules is None:
            stored.remember(key, rules := with_parts_shared(compile_sources(sources)))
        _loaded[key] = replace(rules, functions=FUNCTIONS)
    return _loaded[key]


def compile_sources(sources: Sequence[Source]) -> RuleSet:
    from ..language.compiler import compile_rules  # With its parser and graph, it is most of a cold start.

    inputs = {
        kind: {name: _input(field) for name, field in FIELDS.get(kind, {}).items() if field.type != "text"}
        for kind in _LINKS
    }
    for kind, own in inputs.items():
        found = "plan" if kind == "structure" else "placement"
        own[found] = Input(Type(found), NO_UNIT, say(f"plan.{found}"), "")
        own |= {name: Input(FLAG, NO_UNIT, title, "") for name, title in finding_titles(kind).items()}
    reserved = dict.fromkeys(inputs, ()) | load_data("bindings", "reserved_names.yaml")
    return compile_rules(sources, Signature(inputs, _LINKS, FUNCTIONS, reserved))


def offer_of(rules: RuleSet) -> Offer:
    """What a design may name under these rules."""
    figures: dict[str, dict[str, Figure]] = {kind: {} for kind in rules.inputs}
    for (kind, name), quantity in rules.quantities.items():
        if quantity.type.sort == "number" and not quantity.assumed and rules.meant_by(kind, name) == name:
            figures[kind][as_written(name)] = Figure(quantity.unit, quantity.givable, name)
    editions = {key: standard.editions for key, standard in rules.standards.items()}
    return Offer(editions, figures)


def _input(field: Field) -> Input:
    words = (*field.choices, CONTINUOUS) if field.type == "support" else field.choices
    if field.type in ("word", "support"):
        choices = {word: word_label(field, word) for word in words}
        return Input(Type("word", words=frozenset(words)), field.unit, field.title, field.symbol, choices)
    sorts = {"flag": FLAG, **dict.fromkeys(("number", "edges", "load"), Type("number", field.unit.dimension))}
    return Input(sorts.get(field.type, Type(field.type)), field.unit, field.title, field.symbol)


def _cache_key(sources: Sequence[Source]) -> str:
    return hashlib.sha256(_code_digest() + ascii(sources).encode()).hexdigest()


@cache
def _code_digest() -> bytes:
    """Of all else that a compiled rule set depends on."""
    folders = [data_folder(package) for package in ("base", "language", "bindings", "model")]
    paths = [path for folder in folders for path in folder.rglob("*") if path.suffix in (".py", ".yaml")]
    paths.append(data_folder("reports") / "texts" / "language.yaml")
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(paths))).digest()
