"""Gives each slab and span the bars that lie in it, and accounts for all the others."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from ....base.arrays import Mask
from ....base.text import Text, say, some
from ..plan.account import Account
from ..plan.elements import FAULTS
from ..plan.parts import Floor
from ..plan.solids import Solid
from ..progress import Progress, tracked
from ..properties import text_of
from ..units import FileUnits
from .beam_bars import BeamBars
from .curves import Wire, wires_of
from .legs import Legs
from .slab_bars import SlabBars

_GRADE = re.compile(r"\bCA[ -]?(25|50|60)", re.IGNORECASE)
_OVER_RIBS = 1.25
"""Some programs draw a bar to the tops of its ribs, which is no more than this much over its nominal size."""
_STARTERS = 1.5
_MOST_NAMED = 5


def add_bars(
    model: Any, floors: Sequence[Floor], solids: Sequence[Solid], account: Account, progress: Progress | None
) -> tuple[list[Text], list[Text]]:
    """Returns notes on the bars, and doubts about them."""
    metres = FileUnits(model).length or 1.0
    entities = [each for kind in ("IfcReinforcingBar", "IfcReinforcingMesh") for each in model.by_type(kind)]
    drawn = [(each, _wires(each, metres)) for each in tracked(entities, "bars", progress) if not each.IsDecomposedBy]
    owners = [entity for entity, wires in drawn for _ in wires]
    doubts = [_listed("bars_unread", unread)] if (unread := [entity for entity, wires in drawn if not wires]) else []
    if tendons := model.by_type("IfcTendon"):
        doubts.append(_listed("tendons", tendons))
    if not owners:
        return [say("ifc_bars.no_bars")], doubts

    grades = {entity.id(): _grade(entity) for entity, _ in drawn}
    table = Legs([wire for _, wires in drawn for wire in wires], [grades[entity.id()] for entity in owners])
    for floor in floors:
        _reinforce(floor, table, account)
    in_floors = _within(table, [solid for floor in floors for solid in floor.lying]) & ~table.counted
    # A column's bars run on into footings that may not be drawn.
    columns = [solid for solid in solids if solid.element.role == "column"]
    elsewhere = (_within(table, solids) | _within(table, columns, _STARTERS)) & ~table.counted & ~in_floors
    if stray := np.flatnonzero(~(table.counted | in_floors | elsewhere)).tolist():
        doubts.append(_listed("bars_astray", [owners[bar] for bar in stray]))
    counts = {"counted": table.counted.sum(), "uncounted": in_floors.sum(), "elsewhere": elsewhere.sum()}
    return [say("ifc_bars.bars", bars=len(owners), **counts)], doubts


def _wires(entity: Any, metres: float) -> list[Wire]:
    try:
        wires = [wire for wire in wires_of(entity, metres) if wire.length > 0 and np.isfinite(wire.legs).all()]
        nominal = (getattr(entity, "NominalDiameter", None) or 0) * metres
    except (*FAULTS, RecursionError):
        return []
    return [
        wire._replace(diameter=nominal) if nominal < wire.diameter < _OVER_RIBS * nominal else wire for wire in wires
    ]


def _grade(entity: Any) -> str | None:
    found = _GRADE.search(f"{entity.SteelGrade} {entity.Name} {entity.ObjectType}")
    return f"CA-{found[1]}" if found else None


def _reinforce(floor: Floor, table: Legs, account: Account) -> None:
    beams = [BeamBars(span, table, floor, account) for span in floor.spans]
    of_beams = np.concatenate([np.empty(0, dtype=np.intp), *(beam.own for beam in beams)])
    for beam in beams:
        beam.read()
    for plate in floor.plates:
        if len((slab := SlabBars(plate, table, of_beams, account)).own):
            slab.read(floor)


def _within(table: Legs, solids: Sequence[Solid], margin: float = 0.0) -> Mask:
    """By bar, whether the middle of its longest leg is in one of the solids, or within a margin over or under it."""
    order = np.lexsort((-table.length, table.bar))
    middles = table.ends[order[np.unique(table.bar[order], return_index=True)[1]]].mean(axis=1)
    tree = shapely.STRtree([solid.footprint for solid in solids])
    bar, solid = tree.query(shapely.points(middles[:, :2]), "intersects")
    bottoms, tops = np.array([(each.bottom - margin, each.top + margin) for each in solids]).reshape(-1, 2).T
    return np.isin(np.arange(len(middles)), bar[(bottoms[solid] < middles[bar, 2]) & (middles[bar, 2] < tops[solid])])


def _listed(topic: str, entities: Sequence[Any]) -> Text:
    names = list(dict.fromkeys(text_of(entity.Name or entity.GlobalId) for entity in entities))
    return say(f"ifc_bars.{topic}", count=len(entities), names=some(names, _MOST_NAMED, "; "))
