"""The project's tests of the rules, run on a mutated rule set with their own comparisons and tolerances.

Claims and exit statuses are not compared, so the tests proper notice at least what these do.
"""

from dataclasses import replace

import numpy as np
import pytest

import lajecheck
from lajecheck.bindings.rulebook import offer_of
from lajecheck.engine.evaluation import Evaluation
from lajecheck.engine.judgement import judge
from lajecheck.engine.verdicts import NOT_APPLICABLE, VERDICTS
from lajecheck.language.syntax import Apply, Gather, Name, walk
from lajecheck.readers.load import load_design
from lajecheck.results.figures import figure, plain_value
from lajecheck.run.examples import run_examples
from tests.reference import judge as reference
from tests.reference.generate import random_design
from tests.reference.test_agreement import SEEDS, disagreements
from tests.rules.cases import checks_by_label, departures, read_cases
from tests.rules.test_tables import TRANSCRIBED, entries


def definitions(rules):
    """Quantities in order of evaluation, then rules, by kind and name."""
    return {**rules.quantities, **{(kind, rule.label): rule for kind, listed in rules.rules.items() for rule in listed}}


def _reads(definition):
    """The quantities and tables that a definition names."""
    for node in (node for expression in definition.expressions() for node in walk(expression)):
        match node:
            case Name(name):
                yield definition.kind, name
            case Gather(kind=kind, names=names):
                yield from ((kind, name) for _, name in names)
            case Apply(operator):
                yield operator


class Detectors:
    def __init__(self, rules):
        self.rules, self.definitions = rules, definitions(rules)
        self.reads = {key: set(_reads(definition)) for key, definition in self.definitions.items()}
        designs = map(random_design, SEEDS)
        self.trials = {
            "reference": [Trial(self, design, {}, reference.judge(design), disagreements) for design in designs],
            "cases": [
                Trial(self, case.design, _editions(case), case.expected["members"], departures)
                for case in read_cases()
                if "members" in case.expected
            ],
        }
        if run_examples(rules).faults or self._tables_differ(rules):
            raise SystemExit("The tests fail before any mutation.")

    def first_to_notice(self, mutated):
        """The name of the first kind of test that fails, the quickest kinds first; None where all pass."""
        edited = {key for key, one in definitions(mutated).items() if one is not self.definitions[key]}
        edited |= {name for name, table in mutated.tables.items() if table is not self.rules.tables[name]}
        if self._tables_differ(mutated):
            return "tables"
        if _examples_fail(mutated, edited):
            return "examples"
        for name, trials in self.trials.items():
            if any(trial.fails(mutated, edited) for trial in trials):
                return name
        affected = set(edited)
        for key, reads in self.reads.items():
            if reads & affected:
                affected.add(key)
        return "examples" if _examples_fail(mutated, affected - edited) else None

    def _tables_differ(self, rules):
        return any(entries(rules.tables[name]) != pytest.approx(wanted) for name, wanted in TRANSCRIBED.items())


def _editions(case):
    flags = case.expected.get("args", [])
    return {flag.removeprefix("--"): int(year) for flag, year in zip(flags[::2], flags[1::2], strict=True)}


def _examples_fail(rules, keys):
    subjects = {(key[0], key[1].partition("@")[0]) for key in keys if isinstance(key, tuple)}
    examples = tuple(example for example in rules.examples if (example.kind, example.subject) in subjects)
    return run_examples(replace(rules, examples=examples)).passed < len(examples)


class Trial:
    """One design, its result under the shipped rules, and what a test expects of its members."""

    def __init__(self, detectors, source, editions, expected, compare):
        rules, self.reads, self.expected, self.compare = detectors.rules, detectors.reads, expected, compare
        design = load_design(source, offer_of(rules))
        self.before = Evaluation(rules, {**rules.latest, **design.standards, **editions}, design.members)
        result = lajecheck.check(source, suggest=False, **editions).to_dict(values=True)
        self.members = {member["id"]: member for member in result["designs"][0]["members"]}
        if self._departs(self.members):
            raise SystemExit("The tests fail before any mutation.")

    def fails(self, rules, edited):
        after = Reevaluation(self.before, rules, edited, self.reads)
        members = {
            name: {**member, "values": dict(member["values"]), "checks": checks_by_label(member)}
            for name, member in self.members.items()
        }
        for (kind, name), definition in definitions(rules).items():
            ids = after.members[kind].ids
            if (kind, name) in rules.quantities:
                for member, value in (
                    zip(ids, after.values[kind, name], strict=True) if (kind, name) in after.changed else ()
                ):
                    members[member]["values"][name] = plain_value(value, definition)
            elif ids and after.is_stale((kind, name)):
                for member, check in zip(ids, _checks(after, definition), strict=True):
                    members[member]["checks"][name] = check
        return self._departs(
            {name: {**member, "checks": member["checks"].values()} for name, member in members.items()}
        )

    def _departs(self, members):
        return any(line for name, wanted in self.expected.items() for line in self.compare(members[name], wanted))


def _checks(evaluation, rule):
    found = judge(evaluation, rule)
    for row in range(len(evaluation.members[rule.kind])):
        verdict, utilisation = (
            (found.verdict[row], found.outcome.utilisation[row]) if found else (NOT_APPLICABLE, np.nan)
        )
        yield {"rule": rule.id, "at": rule.at, "verdict": VERDICTS[verdict], "utilisation": figure(utilisation)}


class Reevaluation(Evaluation):
    """Computes a quantity again only where its definition or one of its inputs has changed."""

    def __init__(self, before, rules, edited, reads):
        self.before, self.edited, self.reads = before, edited, reads
        self.changed = {name for name in edited if name in rules.tables}
        super().__init__(rules, before.editions, before.members)

    def is_stale(self, key):
        return key in self.edited or not self.reads[key].isdisjoint(self.changed)

    def _settle(self, quantity, stand_in):
        key = quantity.kind, quantity.name
        if not self.is_stale(key):
            return self.before.values[key]
        value = super()._settle(quantity, stand_in)
        if not np.array_equal(value, self.before.values[key], equal_nan=True):
            self.changed.add(key)
        return value
