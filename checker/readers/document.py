"""Designs written as YAML or JSON, or passed as a mapping."""

import hashlib
import json
from collections.abc import Callable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from functools import cache, partial
from pathlib import Path
from typing import Any

from ..base.errors import InputError, Problem, at_line
from ..base.files import MEGABYTE, decode, read_bytes
from ..base.text import Text, printable, say
from ..base.yaml_tree import line_of, read_yaml
from ..model.cells.numbers import is_blank, shown
from ..model.fields import SECTIONS
from ..model.problems import MAX_PROBLEMS
from ..model.raw import REFUSED, RawColumn, RawDesign, RawTable
from ..model.vocabulary import field_of, figure_of, key_of, unknown_field, unknown_key
from .json_tree import read_json

FORMAT = 1
MAPPING = "<mapping>"
MAX_BYTES = 100 * MEGABYTE
MAX_COLUMNS = 500
# Reading stops here, since a file with so many faults of structure is not a design.
_MAX_FAULTS = 5 * MAX_PROBLEMS
_SETTINGS = ("project", "standards", "prices", "defaults")

_Path = tuple[int | str, ...]


def read_document(path: Path) -> RawDesign:
    content, file = read_bytes(path, MAX_BYTES), str(path)
    text = decode(content, file)
    if path.suffix.lower() == ".json":
        tree, outline, problems = read_json(text, file)
        reader = _Reader(file, lambda steps: at_line(line_of(outline(), steps)), problems)
    else:
        tree, problems = read_yaml(text.replace(":\u00a0", ": "), file)  # As pasted from a page or a document.
        reader = _Reader(file, lambda steps: at_line(line_of(tree, steps)), problems)
    return reader.design(tree, hashlib.sha256(content).hexdigest())


def read_mapping(source: Mapping[str, Any]) -> RawDesign:
    """A design held in memory. Its digest is that of its JSON with sorted keys, and it is read as that JSON."""
    try:
        text = json.dumps(source, sort_keys=True, separators=(",", ":"), default=_plain)
    except (TypeError, ValueError, RecursionError) as error:
        raise InputError(Problem(say("document.not_data", detail=shown(str(error))), MAPPING)) from None
    tree, _, _ = read_json(text, MAPPING)
    return _Reader(MAPPING, lambda steps: Text.same(_subscripts(steps)), []).design(
        tree, hashlib.sha256(text.encode("ascii")).hexdigest()
    )


def _plain(value: Any) -> Any:
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, Decimal | date):
        return str(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError(type(value).__name__)


def _entries_in(mapping: dict[str, Any], depth: int = 2) -> int:
    """How many keys a section has, with those nested as in `defaults: {slabs: {given: …}}`."""
    inner = [value for value in mapping.values() if depth and isinstance(value, dict)]
    return len(mapping) + sum(_entries_in(value, depth - 1) for value in inner)


def _subscripts(steps: _Path) -> str:
    """A mapping has no lines, so a member's place is its position, as in `slabs[3]`."""
    return "".join(
        f"[{step}]" if isinstance(step, int) else shown(step) for step in steps[: 2 if _in_list(steps) else 1]
    )


def _in_list(steps: _Path) -> bool:
    return len(steps) > 1 and isinstance(steps[1], int)


class _Reader:
    def __init__(self, file: str, place: Callable[[_Path], Text], problems: list[Problem]) -> None:
        self.file = file
        self.place = place
        self.problems = problems
        # A value that the parser has already faulted, such as the 0 of `{lx: 0,6}`, must cause no further error.
        self.spoiled = {(problem.place, problem.field) for problem in problems}
        self.spoiled_keys = {problem.field for problem in problems}

    def fault(self, cause: Text, steps: _Path, member: Any = None, field: str | None = None) -> None:
        name = shown(member) if isinstance(member, str) else None
        self.problems.append(Problem(cause, self.file, self.place(steps) if steps else None, name, field))
        if len(self.problems) > _MAX_FAULTS:
            rest = Problem(say("model.more_problems", count=len(self.problems) - MAX_PROBLEMS), self.file)
            raise InputError([*self.problems[:MAX_PROBLEMS], rest])

    def design(self, tree: Any, sha256: str) -> RawDesign:
        if not isinstance(tree, dict):
            if tree is not None:
                self.fault(say("document.not_a_design"), ())
            return RawDesign(self.file, sha256, problems=self.problems)
        self.check_format(tree)
        keys = self.sections(tree)
        settings = {section: self.setting(tree, keys[section]) for section in _SETTINGS if section in keys}
        tables = [self.table(kind, keys[name], tree[keys[name]]) for kind, name in SECTIONS.items() if name in keys]
        return RawDesign(
            self.file,
            sha256,
            tables,
            project=settings.get("project", {}),
            standards=settings.get("standards", {}),
            prices=settings.get("prices", {}),
            defaults=settings.get("defaults", {}),
            problems=self.problems,
            locate=lambda section, key: self.place((keys[section], key)),
            notes=_statements(tree.get(keys.get("notices"))),
            unused=_statements(tree.get(keys.get("unused"))),
            tolerant=str(tree.get(keys.get("imported"))).casefold() in ("yes", "sim", "true"),
        )

    def check_format(self, tree: dict[str, Any]) -> None:
        """A newer format stops the reading, since anything else in the file may have changed its meaning."""
        for key, value in tree.items():
            if (
                key_of("sections", key) == "format"
                and not is_blank(value)
                and value not in (f"{FORMAT}", f"{FORMAT}.0")
            ):
                newer = isinstance(value, str) and value.replace(".", "", 1).isdecimal() and float(value) > FORMAT
                cause = say("document.newer_format" if newer else "document.format", value=shown(value), known=FORMAT)
                raise InputError(Problem(cause, self.file, self.place((key,)), field="format"))

    def sections(self, tree: dict[str, Any]) -> dict[str, str]:
        """The key under which each section is written."""
        keys: dict[str, str] = {}
        for key, value in tree.items():
            section = key_of("sections", key)
            if section in keys:
                self.fault(say("model.field_twice", name=section), (key,), field=shown(key))
            elif section is None and key != "$schema":
                misplaced = any(field_of(kind, key) for kind in SECTIONS)
                cause = (
                    say("document.field_at_top", value=shown(key)) if misplaced else unknown_key("sections", shown(key))
                )
                self.fault(cause, (key,))
            elif section is not None and value is not None:
                keys[section] = key
        return keys

    def setting(self, tree: dict[str, Any], key: str) -> dict[str, Any]:
        if isinstance(tree[key], dict) and _entries_in(tree[key]) > MAX_COLUMNS:
            self.fault(say("document.too_many_fields", limit=MAX_COLUMNS), (key,))
            return {}
        if isinstance(tree[key], dict):
            return {name: self.unspoiled(value, (key, name)) for name, value in tree[key].items()}
        if isinstance(tree[key], str) and key_of("sections", key) == "project":
            return {"name": tree[key]}
        self.fault(say("document.not_a_mapping", name=shown(key)), (key,))
        return {}

    def unspoiled(self, value: Any, steps: _Path) -> Any:
        key = str(steps[-1])
        return REFUSED if key in self.spoiled_keys and (self.place(steps), key) in self.spoiled else value

    def table(self, kind: str, section: str, items: Any) -> RawTable:
        if not isinstance(items, list):
            self.fault(say("document.not_a_list", name=shown(section)), (section,))
            items = []
        positions = [position for position, item in enumerate(items) if isinstance(item, dict)]
        for position, item in enumerate(items):
            if not isinstance(item, dict):
                self.fault(say("document.not_a_member"), (section, position))
        table = _Table(self, kind, section, [items[position] for position in positions], positions)
        return RawTable(kind, len(positions), table.read(), table.locate)


class _Table:
    """A list of members, turned into columns."""

    def __init__(
        self, reader: _Reader, kind: str, section: str, members: Sequence[dict[str, Any]], positions: Sequence[int]
    ) -> None:
        self.reader = reader
        self.section = section
        self.members = members
        self.positions = positions
        self.cells: dict[str, list[Any]] = {}
        self.field = cache(lambda key: field_of(kind, key) or figure_of(key))
        self.unknown = cache(partial(unknown_field, [kind]))

    def read(self) -> list[RawColumn]:
        for row, member in enumerate(self.members):
            for key, value in member.items():
                if field := self.field(key):
                    self.put(row, field, value, (key,))
                elif not (group := key_of("figures", key)):
                    self.fault(self.why_unknown(key, value), row, (key,))
                elif isinstance(value, dict):
                    for name, figure in value.items():
                        self.put(row, f"{group}.{name}", figure, (key, name))
                elif not is_blank(value):
                    self.fault(say("document.not_figures", name=shown(key)), row, (key,))
        return [RawColumn(field, cells) for field, cells in self.cells.items()]

    def why_unknown(self, key: str, value: Any) -> Text:
        """Inside braces, YAML reads `edge_x2: L2, L3` as `edge_x2: L2` and a key `L3` with no value."""
        if value is None and any(map(str.isdigit, key)):
            return say("document.comma_in_names", value=shown(key))
        return self.unknown(shown(key))

    def put(self, row: int, field: str, value: Any, keys: tuple[str, ...]) -> None:
        cells = self.cells.get(field)
        if cells is None:
            if len(self.cells) == MAX_COLUMNS:
                return self.fault(say("document.too_many_fields", limit=MAX_COLUMNS), row, keys)
            cells = self.cells[field] = [None] * len(self.members)
        if cells[row] is not None and value is not None:
            self.fault(say("model.field_twice", name=field), row, keys)
            cells[row] = REFUSED
        elif value is not None:
            cells[row] = self.reader.unspoiled(value, self.steps(row, keys)) if self.reader.spoiled else value
        return None

    def locate(self, row: int, field: str) -> Text:
        group, _, name = field.partition(".")
        for key in self.members[row]:
            if self.field(key) == field:
                return self.reader.place(self.steps(row, (key,)))
            if name and key_of("figures", key) == group:
                return self.reader.place(self.steps(row, (key, name)))
        return self.reader.place(self.steps(row, ()))

    def steps(self, row: int, keys: tuple[str, ...]) -> _Path:
        return self.section, self.positions[row], *keys

    def fault(self, cause: Text, row: int, keys: tuple[str, ...]) -> None:
        member = next((value for key, value in self.members[row].items() if self.field(key) == "id"), None)
        self.reader.fault(cause, self.steps(row, keys), member, shown(".".join(keys)))


def _statements(written: Any) -> list[Text]:
    return [Text.same(printable(str(item))) for item in (written if isinstance(written, list) else [written]) if item]
