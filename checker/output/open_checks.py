"""Undetermined checks, gathered so that members which lack the same thing are told of once."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass

from ..base.text import Lang, some
from ..results.records import Check, Member
from .findings import Entry
from .wording import field_text, missing_text

_REASONS, _NAMED = 3, 4


@dataclass(frozen=True)
class OpenChecks:
    """The undetermined checks of some members of one kind."""

    entries: tuple[Entry, ...]

    @property
    def members(self) -> list[Member]:
        return list({id(entry.member): entry.member for entry in self.entries}.values())

    @property
    def checks(self) -> list[Check]:
        return [entry.check for entry in self.entries]

    @property
    def advisory(self) -> bool:
        return all(entry.check.advisory for entry in self.entries)

    @property
    def own_fields(self) -> list[str]:
        return [name for name in self._missing() if "." not in name]

    @property
    def reasons(self) -> list[str]:
        """One that is not true of all names its members. What goes with a missing field is told of one member only."""
        count, holders = len(self.members), dict[str, dict[str, None]]()
        for member, check in self.entries:
            if check.reason and (count == 1 or not check.missing):
                holders.setdefault(check.reason, {})[member.label] = None
        return [
            reason if len(labels) == count else f"{some(list(labels), _NAMED)}: {reason}"
            for reason, labels in holders.items()
        ]

    def causes(self, lang: Lang) -> str:
        """What is missing, and any other reason."""
        names = sorted(self._missing(), key=lambda name: "." in name)
        missing = missing_text(tuple(names), self.entries[0].member.kind, lang) if names else ""
        return f"{missing} {some(self.reasons, _REASONS, ' ')}".strip()

    def _missing(self) -> dict[str, None]:
        return dict.fromkeys(name for check in self.checks for name in check.missing)


def open_checks_of(members: Iterable[Member], wanted: Callable[[Check], bool] = lambda _: True) -> list[OpenChecks]:
    """One entry for the members that lack the same fields or, lacking none, are open for the same reasons."""
    each = []
    for member in members:
        checks = [check for check in member.checks if check.verdict == "undetermined" and wanted(check)]
        each.append(OpenChecks(tuple(Entry(member, check) for check in checks)))
    return _merged([own for own in each if own.entries], _cause)


def by_kind(groups: Sequence[OpenChecks]) -> list[OpenChecks]:
    """Fewer entries, where there is no room for one to each cause."""
    return _merged(groups, lambda group: bool(group.own_fields))


def fields_wanted(members: Iterable[Member], lang: Lang) -> list[tuple[list[str], list[Member]]]:
    """The missing fields, with the members that lack them; fields that the same members lack go together."""
    lacking: dict[str, list[Member]] = {}
    for member in members:
        for name in sorted({name for check in member.checks for name in check.missing if "." not in name}):
            lacking.setdefault(field_text(name, member.kind, lang), []).append(member)
    together: dict[tuple[int, ...], tuple[list[str], list[Member]]] = {}
    for field, owners in sorted(lacking.items(), key=lambda entry: -len(entry[1])):
        together.setdefault(tuple(map(id, owners)), ([], owners))[0].append(field)
    return list(together.values())


def _cause(group: OpenChecks) -> Hashable:
    if any(check.missing for check in group.checks):
        return frozenset(group.own_fields), frozenset(c.reason for c in group.checks if c.reason and not c.missing)
    return frozenset(group.reasons)


def _merged(groups: Sequence[OpenChecks], key: Callable[[OpenChecks], Hashable]) -> list[OpenChecks]:
    merged: dict[Hashable, list[Entry]] = {}
    for group in groups:
        merged.setdefault((group.entries[0].member.kind, group.advisory, key(group)), []).extend(group.entries)
    return [OpenChecks(tuple(entries)) for entries in merged.values()]
