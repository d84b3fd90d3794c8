"""From a model's solids to its floors, with an account of every element."""

from collections.abc import Mapping, Sequence

import shapely

from ..materials import not_concrete
from ..progress import Progress, tracked
from .account import Account
from .beams import beam_pieces
from .carried import add_own_loads, add_standing, add_unknown
from .contacts import Neighbours
from .elements import FAULTS
from .framing import frame
from .levels import LEVEL, sort_into_floors
from .lines import NEAR
from .panels import lay_slabs
from .parts import Floor, Plate, Strip
from .runs import join_runs, without_doubles
from .slabs import slab_plates
from .solids import Element, Solid
from .spans import cut_spans
from .stairs import add_stair, gather_stairs
from .stated_values import StatedValues
from .uprights import Uprights, is_cast

_STEEPEST = 20.0
_ON_FOOTINGS = 0.6


class Building:
    """`strays` are the solids that are no part of any plan, yet may bear on one or hold it."""

    def __init__(self, elements: Sequence[Element], solids: Sequence[Solid], account: Account) -> None:
        self.elements, self.solids, self.account = elements, solids, account
        self.stated = StatedValues(elements, account)
        self.uprights = Uprights(solids, self.stated, account)
        self.strays: list[Solid] = []

    def floors(self, storeys: Mapping[str, float], progress: Progress | None) -> list[Floor]:
        stairs = gather_stairs(self.solids)
        in_stairs = {part for stair in stairs for part in stair}
        lying = [solid for solid in self.solids if solid not in in_stairs and self._is_floor_member(solid)]
        floors, ramps = sort_into_floors(lying, storeys)
        for ramp in ramps:
            self._leave_out(ramp, "ramp")
        self.uprights.hold(floors)
        if len(floors) > 1 and not (floors[0].posts or floors[0].walls) and self._is_on_ground(floors[0]):
            del floors[0]
        for floor in tracked(floors, "floors", progress):
            try:
                self._lay_out(floor)
            except FAULTS:
                floor.plates, floor.spans = [], []
                for solid in floor.lying:
                    self.account.doubt(solid.element, "floor_failed")
        floors = [floor for floor in floors if floor.plates or floor.spans]
        self.account.used |= {post.solid.element for floor in floors for post in floor.posts}
        self._load(floors, stairs)
        self._explain_the_rest()
        return floors

    def _is_floor_member(self, solid: Solid) -> bool:
        element = solid.element
        if element.role == "other":
            self.strays.append(solid)
        elif element.role not in ("slab", "landing", "beam"):
            return False
        elif not_concrete(element.materials):
            self.account.set_aside(element, "not_concrete")
            self.strays.append(solid)
        elif solid.slope > _STEEPEST:
            self._leave_out(solid, "steep", angle=_STEEPEST)
        elif self._share_on_footings(solid) > _ON_FOOTINGS:
            self.account.set_aside(element, "on_footings")
        else:
            return True
        return False

    def _share_on_footings(self, solid: Solid) -> float:
        under = self.uprights.footings.within(solid.footprint, solid.bottom - NEAR, solid.top, 0)
        shared = (
            shapely.union_all([each.footprint for each in under]).intersection(solid.footprint).area if under else 0
        )
        return float(shared / solid.footprint.area)

    def _is_on_ground(self, floor: Floor) -> bool:
        """A lowest floor of slabs alone, with nothing under it."""
        if any(solid.element.role == "beam" for solid in floor.lying):
            return False
        for solid in floor.lying:
            self.account.set_aside(solid.element, "on_ground")
        return True

    def _leave_out(self, solid: Solid, reason: str, **values: object) -> None:
        self.account.doubt(solid.element, reason, **values)
        self.strays.append(solid)

    def _lay_out(self, floor: Floor) -> None:
        plates: dict[Solid, list[Plate]] = {}
        pieces: list[Strip] = []
        slabs = [solid for solid in floor.lying if solid.element.role != "beam"]
        near = Neighbours(slabs)
        for solid in (*slabs, *(solid for solid in floor.lying if solid.element.role == "beam")):
            try:
                if solid.element.role == "beam":
                    touched = [plate for slab in near.touching(solid) for plate in plates.get(slab, ())]
                    pieces += (made := beam_pieces(solid, touched, self.stated, self.account))
                    is_read = bool(made)
                else:
                    is_read = bool(plates.setdefault(solid, slab_plates(solid, self.stated, self.account)))
            except FAULTS:
                is_read = False
            if not is_read:
                self._leave_out(solid, "odd_shape")
            elif solid.slope > LEVEL:
                self.account.guess(solid.element, "taken_as_level")

        pieces, stacked = without_doubles(pieces, self.account)
        runs = join_runs(pieces, floor.posts)
        frame(runs, floor.posts, floor.walls, self.account)
        floor.spans = cut_spans(runs)
        for span in floor.spans if floor.is_at_ground else ():
            span.values["ground_beam"] = "yes"
            self.account.guess(span.solid.element, "ground_beams")
        self.account.used |= {piece.solid.element for span in floor.spans for piece in span.pieces}
        covering = lay_slabs(floor, [plate for own in plates.values() for plate in own], self.account)
        for solid in (*(piece.solid for piece in stacked), *(plate.solid for plate in covering)):
            self._leave_out(solid, "over_another")
        kept = {plate.solid for plate in floor.plates} | {piece.solid for span in floor.spans for piece in span.pieces}
        floor.lying = [solid for solid in floor.lying if solid in kept]
        laid = shapely.STRtree([*(span.axis.shape for span in floor.spans), *(plate.outline for plate in floor.plates)])
        floor.posts = [post for post in floor.posts if laid.query(post.section, "dwithin", NEAR).size]

    def _load(self, floors: Sequence[Floor], stairs: Sequence[Sequence[Solid]]) -> None:
        holding = {wall.solid.element for floor in floors for wall in floor.walls}
        for floor in floors:
            add_own_loads(floor, self.stated)
            add_standing(floor, holding, self.account)
        for stair in stairs:
            add_stair(floors, stair, self.stated, self.account)
        for solid in dict.fromkeys(self.strays):
            # Railings, frames and furniture are drawn as generic elements too.
            is_structure = (
                solid.element.role != "other" or solid.element.mark("bears") or is_cast(solid.element.materials)
            )
            if is_structure and add_unknown(floors, solid):
                self.account.guess(solid.element, "unknown_load")

    def _explain_the_rest(self) -> None:
        explained = self.account.explained()
        for element in self.elements:
            if element not in explained:
                role = "lying" if element.role in ("slab", "landing", "beam") else element.role
                self.account.set_aside(element, f"unused_{role}")
