"""JUnit XML: a suite for each design, and a case for each check."""

from collections.abc import Iterator
from html import escape

from ..base.text import Lang, printable, say
from ..results.figures import with_unit
from ..results.records import Check, Member
from ..results.result import DesignResult, Result
from .claims import claim_remarks
from .wording import basis_text, finding_text, title_text, verdict_text, waiver_text

_TOTALS = {"tests": None, "failures": "failure", "errors": "error", "skipped": "skipped"}


def junit_pieces(result: Result, strict: bool) -> Iterator[str]:
    suites = [(design, _totals(design, strict)) for design in result.designs]
    totals = {name: sum(own[name] for _, own in suites) for name in _TOTALS}
    totals["tests"] += len(result.errors) + len(result.passed_over)
    totals["skipped"] += len(result.passed_over)
    totals["errors"] += len(result.errors)
    yield f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites{_attributes(name="lajecheck", **totals)}>\n'
    for design, own in suites:
        yield f"<testsuite{_attributes(name=design.file, **own)}>\n"
        yield from _properties(design)
        for member in design.members:
            yield from _cases(design, member, strict)
        for number, text in enumerate(_unused_input(design), 1):
            yield _case(design.file, f"input.unused.{number}", "error", text)
        unused = [waiver_text(waiver, design.lang) for waiver in design.waivers if waiver.status != "applied"]
        lines = "\n".join(map(_escaped, [*(notice.text for notice in design.notices), *unused]))
        yield f"<system-out>{lines}</system-out>\n</testsuite>\n"
    yield from _unchecked(result)
    yield "</testsuites>\n"


def _outcome(verdict: str, advisory: bool, strict: bool) -> str | None:
    """What is undetermined or waived is never a success."""
    if verdict == "fail" or (verdict == "warn" and strict):
        return "failure"
    if verdict == "undetermined" and not advisory:
        return "error"
    return "skipped" if verdict in ("undetermined", "waived") else None


def _claim_verdict(status: str) -> str:
    return {"origin": "warn", "undetermined": "undetermined"}.get(status, "pass")


def _totals(design: DesignResult, strict: bool) -> dict[str, int]:
    counts = [(_outcome(v, tally.advisory, strict), n) for tally in design.tallies for v, n in tally.counts.items()]
    counts += [(_outcome(_claim_verdict(status), True, strict), n) for status, n in design.claim_counts.items()]
    counts.append(("error", len(_unused_input(design))))
    return {name: sum(n for outcome, n in counts if wanted in (None, outcome)) for name, wanted in _TOTALS.items()}


def _unused_input(design: DesignResult) -> list[str]:
    return [notice.text for notice in design.notices if notice.kind == "unused"]


def _properties(design: DesignResult) -> Iterator[str]:
    named = [("sha256", design.sha256), ("rules_sha256", design.rules_sha256), *design.standards.items()]
    named += [(notice.kind, notice.text) for notice in design.notices]
    yield "<properties>\n"
    yield from (f"<property{_attributes(name=name, value=value)}/>\n" for name, value in named)
    yield "</properties>\n"


def _cases(design: DesignResult, member: Member, strict: bool) -> Iterator[str]:
    lang, owner = design.lang, f"{design.file}.{member.label}"
    for check in member.checks:
        message = "" if check.verdict == "pass" else _message(check, lang)
        yield _case(owner, check.label, _outcome(check.verdict, check.advisory, strict), message)
    for claim in member.claims:
        claimed, computed = (with_unit(value, claim.unit, lang) for value in (claim.claimed, claim.computed))
        found = say("terminal.claim", status=verdict_text(claim.status, lang), claimed=claimed, computed=computed)
        outcome = _outcome(_claim_verdict(claim.status), True, strict)
        message = ". ".join(filter(None, [found[lang], claim_remarks(member, claim, lang)]))
        yield _case(owner, f"claims.{claim.name}", outcome, message if claim.status != "agrees" or claim.tips else "")


def _message(check: Check, lang: Lang) -> str:
    basis = basis_text(check) or "–"
    parts = [f"{verdict_text(check.verdict, lang)}: {title_text(check)} [{basis}].", finding_text(check, lang)]
    parts += [waiver_text(check.waiver, lang)] if check.waiver else []
    return " ".join([*parts, *(f"{suggestion.text}." for suggestion in check.suggestions or ())])


def _unchecked(result: Result) -> Iterator[str]:
    errors, skipped = len(result.errors), len(result.passed_over)
    if errors or skipped:
        totals = _attributes(name="input", tests=errors + skipped, failures=0, errors=errors, skipped=skipped)
        yield f"<testsuite{totals}>\n"
        for number, problem in enumerate(result.errors, 1):
            yield _case(problem.file or "", f"input.{number}", "error", problem.describe(result.lang))
        for entry in result.passed_over:
            yield _case(entry.file, "input.passed_over", "skipped", f"{entry.file}: {entry.reason}")
        yield "</testsuite>\n"


def _case(owner: str, name: str, outcome: str | None, message: str) -> str:
    opening = f"<testcase{_attributes(classname=owner, name=name)}"
    if outcome:
        return f"{opening}><{outcome}{_attributes(message=message)}>{_escaped(message)}</{outcome}></testcase>\n"
    return f"{opening}><system-out>{_escaped(message)}</system-out></testcase>\n" if message else f"{opening}/>\n"


def _attributes(**values: object) -> str:
    return "".join(f' {name}="{_escaped(str(value))}"' for name, value in values.items())


def _escaped(text: str) -> str:
    return escape(printable(text))
