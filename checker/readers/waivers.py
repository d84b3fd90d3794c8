"""Reads a reviewer's waiver file."""

import re
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AliasChoices, BaseModel, ConfigDict, Field, ValidationError

from ..base.errors import BadValueError, InputError, Problem, at_line
from ..base.files import MEGABYTE, decode, read_bytes
from ..base.text import say, with_suggestion
from ..base.validation import shape_problems
from ..base.yaml_tree import line_of, read_yaml
from ..language.ruleset import RuleSet
from ..results.records import Waiver

MAX_WAIVER_FILE = 10 * MEGABYTE
_KEYS = {
    "waivers": ("dispensas",),
    "member": ("elemento",),
    "rule": ("regra",),
    "at": ("local",),
    "floor": ("pavimento",),
    "design": ("projeto",),
    "utilisation": ("utilização", "utilizacao", "aproveitamento", "utilization"),
    "reason": ("motivo",),
    "author": ("autor",),
    "expires": ("validade",),
}


def _key(name: str) -> Any:
    return Field(validation_alias=AliasChoices(name, *_KEYS[name]))


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", str_strip_whitespace=True)
    member: Annotated[str, _key("member")]
    rule: Annotated[str, _key("rule")]
    reason: Annotated[str, _key("reason")]
    author: Annotated[str, _key("author")]
    at: Annotated[str | None, _key("at")] = None
    floor: Annotated[str | None, _key("floor")] = None
    design: Annotated[str | None, _key("design")] = None
    utilisation: Annotated[str | None, _key("utilisation")] = None
    expires: Annotated[str | None, _key("expires")] = None


class _File(BaseModel):
    model_config = ConfigDict(extra="forbid")
    format: Literal["1"] = "1"
    waivers: Annotated[list[_Entry], _key("waivers")]


def read_waivers(path: Path, rules: RuleSet) -> list[Waiver]:
    file = str(path)
    tree, problems = read_yaml(decode(read_bytes(path, MAX_WAIVER_FILE), file), file)
    try:
        entries = _File.model_validate(tree).waivers
    except ValidationError as error:
        keys = [*_KEYS, *(name for names in _KEYS.values() for name in names)]
        raise InputError([*problems, *shape_problems(error, tree, file, keys)]) from None
    waivers = []
    for index, entry in enumerate(entries):
        line = line_of(tree, ("waivers" if "waivers" in tree else _KEYS["waivers"][0], index))
        try:
            waivers.append(_waiver(entry, line, rules))
        except BadValueError as error:
            problems.append(Problem(error.cause, file, at_line(line), entry.member))
    if problems:
        raise InputError(problems)
    return waivers


def _waiver(entry: _Entry, line: int, rules: RuleSet) -> Waiver:
    for key in ("member", "reason", "author"):
        if not getattr(entry, key):
            raise BadValueError(say("waivers.blank", key=key))
    name, _, at = entry.rule.partition("@")
    known = [rule for listed in rules.rules.values() for rule in listed]
    places = {rule.at for rule in known if rule.id == name}
    if not places:
        raise BadValueError(with_suggestion(say("waivers.unknown_rule", rule=name), name, {r.id for r in known}))
    place = at or entry.at
    if place is not None and place not in places:
        raise BadValueError(say("waivers.unknown_place", rule=name, at=place))
    utilisation, expires = _utilisation(entry.utilisation), _date(entry.expires)
    return Waiver(
        entry.member, name, place, entry.floor, entry.design, utilisation, entry.reason, entry.author, expires, line
    )


def _utilisation(written: str | None) -> float | None:
    if written is None:
        return None
    found = re.fullmatch(r"([0-9]{1,6}(?:[.,][0-9]+)?) ?(%?)", written)
    value = float(found[1].replace(",", ".")) / (100 if found[2] else 1) if found else 0
    # Without its sign, 108 % would accept anything.
    if not 1 <= value < 100:
        raise BadValueError(say("waivers.bad_utilisation", value=written[:40]))
    return value


def _date(written: str | None) -> str | None:
    if written is None:
        return None
    for layout in ("%Y-%m-%d", "%d/%m/%Y"):
        with suppress(ValueError):
            return datetime.strptime(written, layout).date().isoformat()
    raise BadValueError(say("waivers.bad_date", value=written[:40]))
