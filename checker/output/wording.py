"""Phrases about checks that several outputs share."""

from functools import lru_cache

from ..base.text import Lang, date_text, number, numbers_apart, say, some
from ..language.ruleset import check_label
from ..model.fields import FIELDS, KINDS
from ..results.records import Check, Waiver
from ..results.steps import CheckWorking

_UTILISATION_PLACES = 2
_OF_OTHERS = 6


def verdict_text(verdict: str, lang: Lang) -> str:
    """Also of a claim's status, or of a mark."""
    return say(f"results.{verdict}")[lang]


def utilisation_text(utilisation: float | None, lang: Lang) -> str:
    """To two decimals, or as many as it takes for a failure not to read as 1."""
    if utilisation is None:
        return "–"
    places = _UTILISATION_PLACES
    while utilisation > 1 and round(utilisation, places) == 1 and places < 12:
        places += 1
    written = f"{utilisation:.{places}f}"
    return written.replace(".", ",") if lang == "pt" else written


def basis_text(check: Check) -> str | None:
    return check.clause or check.source


def title_text(check: Check | CheckWorking) -> str:
    return f"{check.title} ({check.place})" if check.place else check.title


def field_text(name: str, kind: str, lang: Lang) -> str:
    """A field, or another member's (`L2.live`). In Portuguese, with the heading that it has in a spreadsheet."""
    owner, _, field = name.rpartition(".")
    # What a beam lacks of another member may be a slab's field or a span's.
    kinds = KINDS if owner and (kind == "beam" or field not in FIELDS[kind]) else [kind]
    titles = {FIELDS[of][field].title.pt for of in kinds if field in FIELDS[of]}
    return name if lang == "en" or len(titles) != 1 or name in titles else f"{titles.pop()} ({name})"


@lru_cache(maxsize=1024)
def missing_text(names: tuple[str, ...], kind: str, lang: Lang) -> str:
    """Many fields of other members are told as one, by their owners."""
    others = [name for name in names if "." in name]
    is_brief = len(others) > _OF_OTHERS
    fields = [field_text(name, kind, lang) for name in names if not (is_brief and "." in name)]
    if is_brief:
        owners = list(dict.fromkeys(name.rpartition(".")[0] for name in others))
        fields.append(say("terminal.of_others", members=some(owners, _OF_OTHERS))[lang])
    return say("terminal.missing", fields=", ".join(fields))[lang]


def finding_text(check: Check, lang: Lang) -> str:
    """What was found against what is required, or why nothing could be."""
    parts = []
    if check.verdict == "undetermined":
        parts += [missing_text(check.missing, check.kind, lang)] if check.missing else []
    elif check.demand is not None and check.capacity is not None:
        demand, capacity = numbers_apart(check.demand, check.capacity, lang)
        found = say(f"terminal.{check.limit}", demand=demand, capacity=capacity, unit=f" {check.unit}".rstrip())[lang]
        parts.append(
            f"{found}." if check.utilisation is None else f"{found} ({utilisation_text(check.utilisation, lang)})."
        )
    return " ".join([*parts, *filter(None, [check.reason])])


def waiver_text(waiver: Waiver, lang: Lang) -> str:
    if waiver.status == "applied":
        until = say("terminal.until", date=date_text(waiver.expires)) if waiver.expires else ""
        return say("terminal.waived", author=waiver.author, until=until, reason=waiver.reason)[lang]
    rule = check_label(waiver.rule, waiver.at)
    return say("terminal.waiver_unused", line=waiver.line, member=waiver.member, rule=rule, note=waiver.note)[lang]


def amount_text(amount: float | None, lang: Lang) -> str:
    """A quantity of material, or a cost."""
    return "?" if amount is None else number(amount, lang, digits=3)
