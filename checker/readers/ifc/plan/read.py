"""An IFC model as a design in plan."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ....base.text import Text, say
from ....model.fields import SECTIONS
from ....model.raw import RawColumn, RawDesign, RawTable
from ..progress import Progress
from ..properties import text_of
from ..rebar.read import add_bars
from ..source import open_model, project_name, refusal, refusing_malformed
from ..units import FileUnits
from .account import Account
from .building import Building
from .elements import read_solids
from .parts import Floor
from .rows import Row, rows_of
from .solids import Element
from .volumes import volumes_of

_VOLUME_SLACK = 0.05


@dataclass(frozen=True)
class ImportedPlan:
    """The design, and what `import --plan` needs to write it: its rows, and the remarks on each element."""

    design: RawDesign
    rows: Sequence[Row]
    account: Account


def read_plan(path: Path, progress: Progress | None = None) -> ImportedPlan:
    """Every floor of a model. Raises InputError where the file cannot be read, or holds no concrete slab or beam."""
    model, faults = open_model(path)
    account = Account()
    with refusing_malformed(path):
        units = FileUnits(model)
        elements, solids = read_solids(model, account, progress)
        floors = Building(elements, solids, account).floors(_storeys(model, units), progress)
        if not floors:
            reasons = Text.join(" ", [*account.unused(), *account.notes()][:5])
            raise refusal(path, say("ifc_plan.no_floors", reasons=reasons))
        bar_notes, bar_doubts = add_bars(model, floors, solids, account, progress)
    rows = [row for floor in floors for row in rows_of(floor, account)]
    volumes = [_volume(floor) for floor in floors]

    notes = [*_overview(model, units, elements, floors, account), *(text for text, _ in volumes), *bar_notes]
    unused = [*account.unused(), *bar_doubts, *(doubt for _, doubt in volumes if doubt)]
    with path.open("rb") as file:
        digest = hashlib.file_digest(file, "sha256").hexdigest()
    design = RawDesign(
        str(path),
        digest,
        [_table(kind, own) for kind in SECTIONS if (own := [row for row in rows if row.kind == kind])],
        project={"name": name} if (name := project_name(model)) else {},
        notes=[*notes, *account.notes()],
        unused=[*unused, *([say("ifc_plan.faults", count=faults)] if faults else [])],
        tolerant=True,
    )
    return ImportedPlan(design, rows, account)


def _storeys(model: Any, units: FileUnits) -> dict[str, float]:
    """The height of each storey that states one."""
    from ifcopenshell.util.placement import get_local_placement

    heights = {}
    for storey in model.by_type("IfcBuildingStorey"):
        placed = storey.ObjectPlacement and float(get_local_placement(storey.ObjectPlacement)[2, 3])
        if (height := placed or storey.Elevation) is not None and (name := text_of(storey.Name or storey.LongName)):
            heights[name] = height * (units.length or 1.0)
    return heights


def _overview(
    model: Any, units: FileUnits, elements: Sequence[Element], floors: Sequence[Floor], account: Account
) -> Iterator[Text]:
    has_walls = any(load.element.role == "wall" for floor in floors for load in floor.loads)
    yield say("ifc_plan.walls_as_drawn" if has_walls else "ifc_plan.no_walls")
    used = sum(element in account.used for element in elements)
    counts = {"floors": len(floors), "elements": len(elements), "used": used, "others": len(elements) - used}
    yield say("ifc_plan.read", schema=model.schema, unit=units.length_name(), **counts)
    yield say("ifc_plan.continuity")
    if units.length is None:
        yield say("ifc_plan.unit", unit=say("ifc.unit_of_geometry"))


def _volume(floor: Floor) -> tuple[Text, Text | None]:
    """The comparison in words, and a doubt if the two differ much."""
    plan, solids, weighed = (round(volume, 2) for volume in volumes_of(floor))
    name = floor.name or "–"
    counts = {"slabs": len(floor.plates), "spans": len(floor.spans), "columns": len(floor.posts)}
    note = say("ifc_plan.volume", floor=name, plan=plan, solids=solids, weighed=weighed, **counts)
    is_short = plan < (1 - _VOLUME_SLACK) * solids and weighed < solids
    differs = is_short or plan > (1 + 2 * _VOLUME_SLACK) * solids + 0.1
    return note, say("ifc_plan.volume_differs", floor=name, plan=plan, solids=solids) if differs else None


def _table(kind: str, rows: Sequence[Row]) -> RawTable:
    names = dict.fromkeys(name for row in rows for name in row.values)
    columns = [RawColumn(name, [row.values.get(name) for row in rows]) for name in names]
    return RawTable(kind, len(rows), columns, lambda row, field: Text.same(f"GlobalId {rows[row].element.global_id}"))
