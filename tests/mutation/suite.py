"""Runs tests written in Python on a mutated rule set, inside one pytest session."""

import time
from dataclasses import dataclass, field

import pytest
from _pytest.runner import runtestprotocol

from lajecheck.bindings import rulebook
from lajecheck.engine.evaluation import Evaluation

MODULES = [
    *(f"tests/rules/test_{name}.py" for name in ("joints", "beams", "strip_statics", "floor_statics", "columns")),
    *(f"tests/plans/test_{name}.py" for name in ("statics", "other_analyses")),
    *(f"tests/review/test_{name}.py" for name in ("members", "bounds", "required_steel", "claim_methods")),
]
LONGEST = 3.0
"""Seconds. Slower tests are left out."""


@dataclass
class Test:
    """With the evaluations that it makes under the shipped rules."""

    item: pytest.Item
    seconds: float = 0.0
    evaluations: list[Evaluation] = field(default_factory=list)

    def fails(self, rules):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(rulebook, "_loaded", {"": rules})
            patch.setattr(rulebook, "_cache_key", lambda sources: "")
            patch.setattr(rulebook, "read_sources", lambda packs: [])
            return any(report.failed for report in runtestprotocol(self.item, log=False, nextitem=self.item.session))


def with_tests(rules, work):
    """Calls `work` with the tests, quickest first, and returns its answer."""
    answers = []

    class Plugin:
        def pytest_runtestloop(self, session):
            tests = sorted((_recorded(Test(item), rules) for item in session.items), key=lambda test: test.seconds)
            answers.append(work([test for test in tests if test.seconds < LONGEST]))
            return True

    pytest.main(["-qs", "--no-summary", "--tb=no", "-p", "no:cacheprovider", *MODULES], plugins=[Plugin()])
    return answers[0]


def _recorded(test, rules):
    plain = Evaluation.__init__

    def recording(evaluation, *arguments, **keywords):
        plain(evaluation, *arguments, **keywords)
        if type(evaluation) is Evaluation:
            test.evaluations.append(evaluation)

    start = time.process_time()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Evaluation, "__init__", recording)
        if test.fails(rules):
            raise SystemExit(f"{test.item.nodeid} fails before any mutation.")
    test.seconds = time.process_time() - start
    return test
