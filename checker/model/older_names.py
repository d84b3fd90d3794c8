"""Names that mean one thing in a plan, and keep their older meaning in a design that has none."""

from dataclasses import replace

from .raw import RawDesign, RawTable


def with_level_as_floor(raw: RawDesign) -> RawDesign:
    """Where slabs have no outline, their `level` is the name of their floor."""
    tables = [table if _in_plan(table) else _renamed(table) for table in raw.tables]
    if any(map(_in_plan, raw.tables)):
        return replace(raw, tables=tables)
    return replace(raw, tables=tables, defaults=_renamed_keys(dict(raw.defaults)))


def _in_plan(table: RawTable) -> bool:
    return any(column.field == "outline" for column in table.columns)


def _renamed(table: RawTable) -> RawTable:
    columns = [replace(column, field="floor") if column.field == "level" else column for column in table.columns]
    return replace(table, columns=columns)


def _renamed_keys(defaults: dict[str, object]) -> dict[str, object]:
    return {
        "floor" if key.strip().casefold() == "level" else key: _renamed_keys(cell) if isinstance(cell, dict) else cell
        for key, cell in defaults.items()
    }
