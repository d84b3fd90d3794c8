"""The tests of the rules that need no other file: tables, examples and cases, run on a mutated rule set.

Claims, exit statuses and the tests written in Python are left out, so the whole suite notices at least what these do.
"""

from dataclasses import replace
from functools import cached_property

import numpy as np
import pytest

from lajecheck.bindings.rulebook import offer_of
from lajecheck.engine.evaluation import Evaluation
from lajecheck.engine.verdicts import VERDICTS
from lajecheck.language.syntax import Apply, walk
from lajecheck.readers.load import load_design
from lajecheck.results.figures import plain_value
from lajecheck.run.batch import Batch, Terms
from lajecheck.run.examples import run_examples
from tests.rules.cases import design_departures, read_cases
from tests.rules.test_tables import TRANSCRIBED, entries


def definitions(rules):
    """Quantities and rules, by kind and name."""
    return {**rules.quantities, **{(kind, rule.label): rule for kind, listed in rules.rules.items() for rule in listed}}


class Detectors:
    def __init__(self, rules):
        self.rules, self.definitions = rules, definitions(rules)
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
        if any(trial.notices(mutated, edited, reach) for trial in self.trials):
            return "cases"
        readers = {(rule.kind, rule.id) for own in self.rules.rules.values() for rule in own if rule.reads & reach}
        return "examples" if _examples_fail(mutated, (reach | readers) - edited) else None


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
        after = Reevaluation(before, rules, reach)
        changed = (
            key not in rules.quantities or not np.array_equal(after.value(key), before.value(key), equal_nan=True)
            for key in edited
            if len(before.members[key[0]])
        )
        return any(changed) and self.departs(MutatedBatch(after))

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
