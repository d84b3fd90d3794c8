"""Gathers what the rule files declare, refusing repeats unless a pack says that it replaces."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from ..base.errors import BadValueError
from ..base.text import Text, say, with_suggestion
from .documents import Faults, Spot
from .places import Chosen, Places, axes_of_name
from .ruleset import SHIPPED_RULE, Basis, Key, Role, Standard
from .schema import Cited, Definition, QuantityPart, RulePart, TablePart
from .scopes import Scope
from .syntax import CONSTANTS, GATHERS
from .typecheck import BUILT_IN
from .types import Signature

PartT = TypeVar("PartT", bound=Definition)
KeyT = TypeVar("KeyT", bound=Hashable)

_QUANTITY_NAME = re.compile(r"[a-z][a-z0-9_]*")
_RULE_ID = re.compile(r"[^\W\d][\w.-]*")


@dataclass(frozen=True)
class Declared(Generic[PartT]):
    part: PartT
    spot: Spot
    chosen: Chosen


class Declarations:
    def __init__(self, documents: Sequence[Spot], signature: Signature, faults: Faults) -> None:
        self.signature = signature
        self.standards: dict[str, Standard] = {}
        self.groups: dict[str, Text] = {}
        self.samples: dict[str | None, dict[str, Any]] = {}
        self.shipped = Scope({kind: Places() for kind in signature.inputs})
        self.packs = Scope({kind: Places() for kind in signature.inputs})
        self.tables: dict[str, Declared[TablePart]] = {}
        self.quantities: dict[Key, Declared[QuantityPart]] = {}
        self.rules: dict[str, Declared[RulePart]] = {}
        self.first_cases: dict[Key, list[Declared[QuantityPart]]] = defaultdict(list)
        self.skips: dict[str, list[Spot]] = defaultdict(list)
        self.shipped_quantities: set[Key] = set()
        self.replaced: list[str] = []
        self.roles: dict[Key, Role] = {}
        for document in documents:
            self._add_settings(document, faults)
        self.packs.inherit_places(self.shipped)
        for document in documents:
            self._add_definitions(document, faults)
        for document in documents:
            self._add_roles(document, faults)
            self._add_first_cases(document, faults)

    def scope(self, spot: Spot) -> Scope:
        return self.shipped if spot.source.pack is None else self.packs

    def kinds_of(self, part: Definition | None, spot: Spot) -> list[str]:
        kinds = (part and part.kinds) or spot.content.kinds
        for kind in kinds:
            if kind not in self.signature.inputs:
                raise BadValueError(say("files.not_a_choice", value=kind, choices=", ".join(self.signature.inputs)))
        return kinds

    def basis_of(self, part: Cited, outer: Basis) -> Basis:
        """A part's own citation, or else that of what holds it. Its editions are always its own."""
        standard = part.standard or outer.standard
        if standard is not None and standard not in self.standards:
            raise BadValueError(with_suggestion(say("language.unknown_name", name=standard), standard, self.standards))
        editions = self.standards[standard].editions if standard else ()
        for year in (part.since, part.until, *(part.clause if isinstance(part.clause, dict) else ())):
            if year is not None and year not in editions:
                listed = ", ".join(map(str, editions))
                cause = "language.unknown_edition" if listed else "language.no_standard"
                raise BadValueError(say(cause, year=year, editions=listed))
        if part.since and part.until and part.since > part.until:
            raise BadValueError(say("language.no_edition"))
        clauses = {0: part.clause} if isinstance(part.clause, str) else part.clause
        own = bool(clauses or part.source or part.standard)
        return Basis(
            standard,
            tuple(sorted((clauses or {}).items())) if own else outer.clauses,
            (part.source.text if part.source else None) if own else outer.source,
            part.confirmed or outer.confirmed,
            part.since,
            part.until,
        )

    def _add_settings(self, document: Spot, faults: Faults) -> None:
        content = document.content
        standards = {
            key: Standard(part.name, tuple(sorted(part.editions)), part.note.text if part.note else None)
            for key, part in content.standards.items()
        }
        groups = {
            key: words.text
            for key, words in content.groups.items()
            if key not in self.groups or not self._may_keep(document, "groups", key)
        }
        sections: list[tuple[str, dict[str, Any], dict[str, Any]]] = [
            ("standards", self.standards, standards),
            ("groups", self.groups, groups),
            ("samples", self.samples.setdefault(document.source.pack, {}), content.samples),
        ]
        with faults.at(document / "for"):
            for kind in self.kinds_of(None, document):
                places = self.scope(document).places[kind]
                sections += [("places", places.places, content.places), ("axes", places.axes, content.axes)]
        for section, known, added in sections:
            for key in known.keys() & added.keys():
                faults.add(say("language.repeated_setting", name=key), (document / section / key).origin)
            known.update(added)

    def _add_definitions(self, document: Spot, faults: Faults) -> None:
        for name, table in document.content.tables.items():
            with faults.at(spot := document / "tables" / name):
                self._add_table(name, table, spot)
        for section in ("defaults", "quantities"):
            for template, quantity in getattr(document.content, section).items():
                with faults.at(spot := document / section / template):
                    self._add_quantity(template, quantity, spot)
        for name, rule in document.content.rules.items():
            with faults.at(spot := document / "rules" / name):
                self._add_rule(name, rule, spot)

    def _add_roles(self, document: Spot, faults: Faults) -> None:
        for role, templates in document.content.workings.items():
            for index, template in enumerate(templates):
                with faults.at(spot := document / "workings" / role / index):
                    for kind in self.kinds_of(None, spot):
                        self.roles |= {(kind, name): role for name, _ in self.named(template, kind, spot)}

    def _add_first_cases(self, document: Spot, faults: Faults) -> None:
        """A definition that a pack replaces is the pack's alone. Only the shipped rules may add to others."""
        content = document.content
        if document.source.pack and (content.first_cases or content.skips or content.analyses):
            faults.add(say("language.shipped_only"), document.origin)
        elif (content.first_cases or content.skips) and not content.where:
            faults.add(say("files.missing_key", key="where"), document.origin)
        for template, part in content.first_cases.items():
            with faults.at(spot := document / "first_cases" / template):
                for kind in self.kinds_of(part, spot):
                    for name, chosen in self.named(template, kind, spot):
                        if (kind, name) not in self.quantities:
                            raise BadValueError(say("language.unknown_name", name=name))
                        if self.quantities[kind, name].spot.source.pack is None:
                            self.first_cases[kind, name].append(Declared(part, spot, chosen))
        for index, rule in enumerate(content.skips):
            if rule not in self.rules:
                faults.add(say("language.unknown_name", name=rule), (document / "skips" / index).origin)
            self.skips[rule + SHIPPED_RULE if rule + SHIPPED_RULE in self.rules else rule].append(document)

    def named(self, template: str, kind: str, spot: Spot) -> Iterator[tuple[str, Chosen]]:
        """The fields or quantities that a name with placeholders stands for."""
        scope = self.scope(spot)
        for chosen in scope.places[kind].each(axes_of_name(template), {}):
            name = scope.name(template, kind, chosen)
            if (kind, name) not in self.quantities and name not in self.signature.inputs[kind]:
                raise BadValueError(say("language.unknown_name", name=name))
            yield name, chosen

    def _may_keep(self, spot: Spot, section: str, name: str) -> bool:
        """Whether a pack may have a name for itself although the shipped rules use it."""
        return spot.source.pack is not None and not self.signature.reserves(section, name)

    def _add_table(self, name: str, part: TablePart, spot: Spot) -> None:
        functions = (*BUILT_IN, *GATHERS, *self.signature.functions)
        is_shipped = name in functions or _is_shipped(self.tables.get(name))
        if is_shipped and not part.replaces and self._may_keep(spot, "functions", name):
            self.packs.own_tables.add(name)
        key = self.scope(spot).function(name)
        _check_name(name, _QUANTITY_NAME, functions if key == name else ())
        self._add(self.tables, key, name, Declared(part, spot, {}))

    def _add_rule(self, name: str, part: RulePart, spot: Spot) -> None:
        _check_name(name, _RULE_ID, ())
        # Waivers and gates know the pack's rule by its id, so it is the shipped one that gives way.
        if _is_shipped(self.rules.get(name)) and not part.replaces and self._may_keep(spot, "rules", name):
            self.rules = {key + SHIPPED_RULE if key == name else key: rule for key, rule in self.rules.items()}
        self._add(self.rules, name, name, Declared(part, spot, {}))

    def _add_quantity(self, template: str, part: QuantityPart, spot: Spot) -> None:
        for kind in self.kinds_of(part, spot):
            places, inputs = self.scope(spot).places[kind], self.signature.inputs[kind]
            for chosen in places.each(axes_of_name(template), {}):
                name = places.fill(template, chosen)
                _check_name(name, _QUANTITY_NAME, CONSTANTS)
                if spot.path[0] == "defaults" and name not in inputs:
                    raise BadValueError(with_suggestion(say("language.unknown_name", name=name), name, inputs))
                is_shipped = name in inputs or _is_shipped(self.quantities.get((kind, name)))
                if is_shipped and spot.path[0] != "defaults" and not part.replaces and self._may_keep(spot, kind, name):
                    self.packs.own_quantities.add((kind, name))
                key = self.scope(spot).name(name, kind, {})
                # Filling a blank field changes what the shipped rules see, so a pack must own up to it.
                fills_a_field = key in inputs and spot.source.pack is not None
                if spot.source.pack is None:
                    self.shipped_quantities.add((kind, key))
                self._add(self.quantities, (kind, key), name, Declared(part, spot, chosen), fills_a_field)

    def _add(
        self, known: dict[KeyT, Declared[PartT]], key: KeyT, name: str, new: Declared[PartT], taken: bool = False
    ) -> None:
        old = known.get(key)
        if old and old.spot.source.pack == new.spot.source.pack:
            origin = old.spot.origin
            raise BadValueError(say("language.repeated", name=name, file=origin.file, line=origin.line))
        if bool(old or taken) != new.part.replaces:
            raise BadValueError(say("language.replaces_nothing" if new.part.replaces else "language.taken", name=name))
        if new.part.replaces and name not in self.replaced:
            self.replaced.append(name)
        known[key] = new


def _is_shipped(declared: Declared[PartT] | None) -> bool:
    return declared is not None and declared.spot.source.pack is None


def _check_name(name: str, pattern: re.Pattern[str], reserved: Sequence[str]) -> None:
    if not pattern.fullmatch(name) or name in reserved:
        raise BadValueError(say("language.bad_name", name=name))
