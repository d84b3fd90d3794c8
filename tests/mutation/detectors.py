"""The tests of the rules, run on a mutated rule set: tables, examples, cases, and the tests written in Python.

Of the last, only those that a mutant moves most are run, so the whole suite notices at least what these do.
"""

from dataclasses import replace
from functools import cached_property

import numpy as np
import pytest

from lajecheck.bindings.rulebook import offer_of
from lajecheck.engine.evaluation import Evaluation
from lajecheck.engine.judgement import judge
from lajecheck.engine.verdicts import VERDICTS
from lajecheck.language.syntax import Apply, walk
from lajecheck.readers.load import load_design
from lajecheck.results.figures import plain_value
from lajecheck.run.batch import Batch, Terms
from lajecheck.run.examples import run_examples
from tests.rules.cases import design_departures, read_cases
from tests.rules.test_tables import TRANSCRIBED, entries

MOST_TESTS = 12
SUPPOSING = {"suppositions": ("bounds", "required_steel"), "methods": ("claim_methods",)}
"""The modules of tests for what no plain evaluation shows."""


def definitions(rules):
    """Quantities and rules, by kind and name."""
    return {**rules.quantities, **{(kind, rule.label): rule for kind, listed in rules.rules.items() for rule in listed}}


class Detectors:
    def __init__(self, rules, tests):
        self.rules, self.definitions, self.tests = rules, definitions(rules), tests
        self.callers = {name: set() for name in rules.tables}
        for key, definition in self.definitions.items():
            for node in (node for expression in definition.expressions() for node in walk(expression)):
                if isinstance(node, Apply) and node.operator in self.callers:
                    self.callers[node.operator].add(key)
        judged = [case for case in read_cases() if case.expected.keys() & {"members", "holds", "fails"}]
        self.trials = sorted((Trial(rules, case) for case in judged), key=lambda trial: trial.size)
        if run_examples(rules).faults or _tables_differ(rules) or any(t.departs(t.before) for t in self.trials):
            raise SystemExit("The tests fail before any mutation.")

    def first_to_notice(self, mutated):
        """The name of the first kind of test that fails, the quickest kinds first; None where all pass."""
        if _tables_differ(mutated):
            return "tables"
        edited = {key for key, one in definitions(mutated).items() if one is not self.definitions[key]}
        edited.update(*(self.callers[n] for n, table in mutated.tables.items() if table is not self.rules.tables[n]))
        if _examples_fail(mutated, edited):
            return "examples"
        reach = self.rules.reach(frozenset(edited))
        readers = {(rule.kind, rule.id) for own in self.rules.rules.values() for rule in own if rule.reads & reach}
        if _examples_fail(mutated, (reach | readers) - edited):
            return "examples"
        if any(trial.notices(mutated, edited, reach) for trial in self.trials):
            return "cases"
        return "tests" if any(test.fails(mutated) for test in self._chosen(mutated, edited, reach)) else None

    def _chosen(self, mutated, edited, reach):
        names = [n for key, own in SUPPOSING.items() if getattr(mutated, key) != getattr(self.rules, key) for n in own]
        if names:
            return [test for test in self.tests if test.item.path.stem.removeprefix("test_") in names]
        moved = [
            (max((_change(before, mutated, edited, reach) for before in test.evaluations[:3]), default=0), test)
            for test in self.tests
        ]
        return [test for change, test in sorted(moved, key=lambda each: -each[0]) if change][:MOST_TESTS]


def _change(before, rules, edited, reach):
    """The largest relative change in what was edited; 1 where something became known or unknown."""
    after, largest = Reevaluation(before, rules, reach), 0
    for kind, name in (key for key in edited if len(before.members[key[0]])):
        if (kind, name) in rules.quantities:
            pairs = [(before.value((kind, name)), after.value((kind, name)))]
        else:
            old, new = (next(r for r in own.rules[kind] if r.label == name) for own in (before.rules, rules))
            pairs = zip(_outcome(before, old), _outcome(after, new), strict=True)
        for old, new in pairs:
            differs = (old != new) & ~(np.isnan(old) & np.isnan(new))
            shares = np.abs(old - new)[differs] / np.maximum(np.abs(old), np.abs(new))[differs]
            largest = max(largest, np.nan_to_num(shares, nan=1).max(initial=0))
    return largest


def _outcome(evaluation, rule):
    found, nothing = judge(evaluation, rule), np.full(len(evaluation.members[rule.kind]), np.nan)
    return (found.verdict + 1.0, found.outcome.utilisation) if found else (nothing, nothing)


def _tables_differ(rules):
    return any(entries(rules.tables[name]) != pytest.approx(wanted) for name, wanted in TRANSCRIBED.items())


def _examples_fail(rules, keys):
    subjects = {(kind, name.partition("@")[0]) for kind, name in keys}
    examples = tuple(example for example in rules.examples if (example.kind, example.subject) in subjects)
    return run_examples(replace(rules, examples=examples)).passed < len(examples)


class Reevaluation(Evaluation):
    """Computes again only what a mutant reaches."""

    def __init__(self, before, rules, reach):
        super().__init__(rules, before.editions, before.members)
        self.before, self.reach = before, reach

    def _settle(self, key):
        return super()._settle(key) if key in self.reach else self.before.value(key)


class MutatedBatch(Batch):
    def __init__(self, evaluation):
        super().__init__(Terms(evaluation.rules, evaluation.editions), evaluation.members)
        self.__dict__["evaluation"] = evaluation


class Trial:
    """One case, judged by the shipped rules."""

    def __init__(self, rules, case):
        flags = case.expected.get("args", [])
        editions = {flag.removeprefix("--"): int(year) for flag, year in zip(flags[::2], flags[1::2], strict=True)}
        design = load_design(case.design, offer_of(rules))
        self.before = Batch(Terms(rules, {**rules.latest, **design.standards, **editions}), design.members)
        members = case.expected.get("members", {})
        self.expected = {**case.expected, "members": {name: {**own, "claims": {}} for name, own in members.items()}}

    @cached_property
    def size(self):
        return sum(map(len, self.before.members.values())) + 1000 * len(self.before.members["structure"])

    def notices(self, rules, edited, reach):
        before = self.before.evaluation
        return _change(before, rules, edited, reach) and self.departs(MutatedBatch(Reevaluation(before, rules, reach)))

    def departs(self, batch):
        kinds = [kind for kind in batch.members if batch.terms.rules.rules.get(kind)]
        members = [self._member(batch, kind, row) for kind in kinds for row in range(len(batch.members[kind]))]
        return any(design_departures(members, self.expected))

    def _member(self, batch, kind, row):
        """As the JSON has it, with the values that the case expects."""
        rules, name, codes = batch.terms.rules, batch.members[kind].ids[row], batch.verdicts[kind][:, row]
        checks = [
            {"rule": rule.id, "at": rule.at, "verdict": VERDICTS[code]}
            for rule, code in zip(rules.rules[kind], codes, strict=True)
            if VERDICTS[code] != "not_applicable"
        ]
        wanted = [(kind, value) for value in self.expected["members"].get(name, {}).get("values", {})]
        values = {key[1]: plain_value(batch.evaluation.value(key)[row], rules.describe(*key)) for key in wanted}
        return {"id": name, "verdict": VERDICTS[codes.max()], "checks": checks, "values": values, "claims": []}
