"""Runs the examples that rule files carry."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, code_of
from ..base.errors import BadValueError, InputError, Problem, at_line
from ..base.text import Text, say, with_suggestion
from ..bindings.rulebook import offer_of
from ..engine.verdicts import VERDICTS
from ..language.parser import parse
from ..language.ruleset import Example, Key, Origin, Quantity, RuleSet
from ..language.syntax import Apply, Number
from ..model.build import build_design
from ..model.fields import FIELDS
from ..model.raw import RawColumn, RawDesign, RawTable
from ..results.figures import plain_value
from .batch import Batch, Terms

VALUE_TOLERANCE = 1e-3


@dataclass(frozen=True)
class ExampleReport:
    passed: int
    faults: tuple[Problem, ...]


def run_examples(rules: RuleSet, packs_only: bool = False) -> ExampleReport:
    """A rule with no example on each side of its limit is a fault. Raises InputError for an unusable example."""
    chosen = [example for example in rules.examples if example.origin.pack is not None or not packs_only]
    batches: dict[tuple[str, str, tuple[tuple[str, int], ...]], list[Example]] = {}
    for example in chosen:
        file = example.origin.file if example.origin.pack else "rules"
        batches.setdefault((file, example.kind, tuple(example.editions.items())), []).append(example)
    wrong = [fault for (file, *_), listed in batches.items() for fault in _run(rules, file, listed)]
    return ExampleReport(len(chosen) - len(wrong), (*wrong, *_one_sided(rules, packs_only)))


def _one_sided(rules: RuleSet, packs_only: bool) -> Iterator[Problem]:
    shown = {(example.subject, example.verdict) for example in rules.examples}
    for rule in {rule.id: rule for listed in rules.rules.values() for rule in listed}.values():
        for verdict in ("pass", "warn" if rule.advisory else "fail"):
            if (rule.id, verdict) not in shown and (rule.origin.pack is not None or not packs_only):
                yield _problem(say("rules.no_example", verdict=verdict), rule.origin, rule.id)


def _run(rules: RuleSet, file: str, examples: Sequence[Example]) -> Iterator[Problem]:
    kind = examples[0].kind
    if kind not in FIELDS:
        yield from (_problem(say("rules.no_fields", kind=kind), own.origin, own.subject) for own in examples)
        return
    keys = dict.fromkeys(key for example in examples for key in example.given if key != "id")
    fields = [key for key in keys if key in FIELDS[kind] or key.startswith("given.")]
    columns = [RawColumn(key, [example.given.get(key) for example in examples]) for key in fields]
    ids = RawColumn("id", [f"{example.subject} #{number}" for number, example in enumerate(examples, 1)])
    table = RawTable(kind, len(examples), [ids, *columns], lambda row, _: at_line(examples[row].origin.line))
    design = build_design(RawDesign(file, "", [table]), offer_of(rules))
    terms = Terms(rules, {**rules.latest, **examples[0].editions})
    batch = Batch(terms, design.members, _stand_ins(rules, examples, set(keys) - set(fields)))
    for row, example in enumerate(examples):
        try:
            cause = (
                _wrong_value(batch, example, row) if example.verdict is None else _wrong_verdict(batch, example, row)
            )
        except BadValueError as error:
            cause = error.cause
        if cause:
            yield _problem(cause, example.origin, example.subject)


def _stand_ins(rules: RuleSet, examples: Sequence[Example], names: set[str]) -> Mapping[Key, Floats]:
    """An example may set any quantity, so as to stand right beside a limit."""
    kind = examples[0].kind
    columns = {(kind, name): np.full(len(examples), np.nan) for name in names}
    for row, example in enumerate(examples):
        for name in names & example.given.keys():
            try:
                if (kind, name) not in rules.quantities:
                    known = [*FIELDS[kind], *(other for of, other in rules.quantities if of == kind)]
                    raise BadValueError(with_suggestion(say("language.unknown_name", name=name), name, known))
                columns[kind, name][row] = _read(str(example.given[name]), rules.quantities[kind, name])
            except BadValueError as error:
                raise InputError(_problem(error.cause, example.origin, example.subject)) from None
    return columns


def _read(written: str, quantity: Quantity) -> float:
    if written == "unknown":
        return math.nan
    if quantity.type.sort == "flag" and written in ("true", "false"):
        return float(written == "true")
    if written in quantity.type.words:
        return code_of(written)
    figure, sign = parse(written), 1
    if isinstance(figure, Apply) and figure.operator == "neg":
        figure, sign = figure.arguments[0], -1
    if quantity.type.sort == "number" and isinstance(figure, Number):
        unit = figure.unit if figure.unit.label else quantity.unit
        if unit.dimension == quantity.type.dimension:
            return sign * figure.written * unit.factor
    raise BadValueError(say("files.wrong_value", value=written[:40]))


def _wrong_verdict(batch: Batch, example: Example, row: int) -> Text | None:
    for index, rule in enumerate(batch.terms.rules.rules[example.kind]):
        if rule.id == example.subject and example.at in (None, rule.at):
            found = VERDICTS[batch.verdicts[example.kind][index, row]]
            return None if found == example.verdict else say("rules.wrong", found=found, wanted=example.verdict)
    return say("waivers.unknown_place", rule=example.subject, at=example.at)


def _wrong_value(batch: Batch, example: Example, row: int) -> Text | None:
    quantity = batch.terms.rules.quantities[example.kind, example.subject]
    found, wanted = (
        float(batch.evaluation.values[example.kind, example.subject][row]),
        _read(str(example.value), quantity),
    )
    tolerance = VALUE_TOLERANCE if quantity.type.sort == "number" else 0
    if math.isclose(found, wanted, rel_tol=tolerance) or (math.isnan(found) and math.isnan(wanted)):
        return None
    shown = plain_value(found, quantity)
    return say("rules.wrong", found="unknown" if shown is None else shown, wanted=example.value)


def _problem(cause: Text, origin: Origin, subject: str) -> Problem:
    return Problem(cause, origin.file, at_line(origin.line), subject)
