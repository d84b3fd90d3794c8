"""What the properties of each element give to its row in the plan."""

from collections.abc import Sequence

from ....base.text import say
from ....model.vocabulary import fold
from ..loads import StatedLoads, bare_load_unit, listed
from ..model import Remarks
from ..properties import mapping
from ..stated import Stated, read_stated
from .account import Account
from .parts import Values
from .solids import Element

_MATERIAL = ("fck", "exposure", "cover")
_PERMANENT = {"slab": "finishes", "beam": "dead"}


class StatedValues:
    """`unknown_loads` gathers the elements that state a load which cannot be read, or has no place in a plan."""

    def __init__(self, elements: Sequence[Element], account: Account) -> None:
        self.account = account
        self.unknown_loads: set[Element] = set()
        self.bare_units = {
            "slab": bare_load_unit(each.properties for each in elements if each.role != "beam"),
            "beam": bare_load_unit((each.properties for each in elements if each.role == "beam"), "beam"),
        }
        self.read: dict[object, tuple[Stated, Remarks]] = {}

    def stated(self, element: Element, kind: str) -> Stated:
        """Thousands of elements state the same few things."""
        key = kind, *element.properties.items(), *element.materials
        if key not in self.read:
            remarks = Remarks()
            self.read[key] = read_stated(remarks, element.properties, element.materials, kind), remarks
        stated, remarks = self.read[key]
        self.account.take(element, remarks)
        return stated

    def material(self, element: Element, kind: str, also: Sequence[str] = ()) -> Values:
        stated = self.stated(element, kind)
        return {name: stated[name] for name in (*_MATERIAL, *also) if stated.get(name) is not None}

    def of_beam(self, element: Element) -> Values:
        """`live` is never blank, or the floor's live load given by `--set` would fall on each beam as well."""
        return {"live": 0.0} | self.material(element, "beam", ("width", "depth")) | self.loads(element, "beam")

    def loads(self, element: Element, kind: str) -> Values:
        loads, remarks = StatedLoads.of(element.properties, kind), Remarks()
        if loads.undivided:
            remarks.flag("undivided_load", sources=listed(loads.undivided))
        lasting = [each for each in loads.others if fold(each.name) in map(fold, mapping()["lasting_loads"])]
        for each in lasting:
            loads.by_field.setdefault(_PERMANENT[kind], []).append(each)
            remarks.notes.append(say("ifc_plan.lasting_load", name=each.name))
        if others := [each for each in loads.others if each not in lasting]:
            remarks.notes.append(say("ifc_plan.other_load", sources=listed(others)))
        totals = loads.totals(remarks, self.bare_units[kind])
        if others or (kind == "beam" and None in totals.values()):
            self.unknown_loads.add(element)
        self.account.take(element, remarks)
        return {name: round(total, 4) for name, total in totals.items() if total is not None}
