"""What every output says of a submitted calculation's figures, and in what order."""

from collections.abc import Iterable

from ..base.text import Lang, say
from ..language.ruleset import check_label
from ..results.figures import with_unit
from ..results.records import Claim, Member, VerdictChange
from .wording import verdict_text

_HEADINGS = ("origin", "tipping", "method", "conservative")


def heading_of(claim: Claim) -> str:
    return "tipping" if claim.tips else claim.status


def noted_claims(members: Iterable[Member], *headings: str) -> list[tuple[Member, Claim]]:
    """Those under these headings, or any. Origins come first, and within a heading the gravest."""
    noted = [(one, claim) for one in members for claim in one.claims if heading_of(claim) in (headings or _HEADINGS)]
    return sorted(noted, key=lambda pair: (-_HEADINGS.index(heading_of(pair[1])), pair[1].gravity), reverse=True)


def claim_line(member: Member, claim: Claim, lang: Lang) -> str:
    claimed, computed = (with_unit(value, claim.unit, lang) for value in (claim.claimed, claim.computed))
    figures = say("claims.figure" if claim.computed is None else "claims.figures", claimed=claimed, computed=computed)
    heading = say(f"claims.{heading_of(claim)}")[lang]
    return f"{heading}  {member.label}  {claim.name}: {figures[lang]} {claim_remarks(member, claim, lang)}".rstrip()


def claim_remarks(member: Member, claim: Claim, lang: Lang) -> str:
    """Its method, and what it does to other figures and to the verdicts."""
    parts = [method_text(claim, lang)]
    if claim.spoiled:
        parts.append(say("claims.spoils", names=", ".join(claim.spoiled))[lang])
    if claim.tips:
        parts.append(say("claims.tips", changes=", ".join(_tipped(member, one, lang) for one in claim.changes))[lang])
    elif claim.changes:
        parts.append(say("claims.changes", names=", ".join(_check(member, one) for one in claim.changes))[lang])
    return " ".join(filter(None, parts))


def method_text(claim: Claim, lang: Lang) -> str:
    message = "claims.follows_method" if claim.by_method is None else "claims.by_method"
    return (
        say(message, method=claim.method, value=with_unit(claim.by_method, claim.unit, lang))[lang]
        if claim.method
        else ""
    )


def _tipped(member: Member, change: VerdictChange, lang: Lang) -> str:
    claimed, verdict = verdict_text(change.claimed, lang), verdict_text(change.verdict, lang)
    return say("claims.tipped", check=_check(member, change), claimed=claimed, verdict=verdict)[lang]


def _check(member: Member, change: VerdictChange) -> str:
    label = check_label(change.rule, change.at)
    return label if change.member == member.label else f"{change.member} {label}"
