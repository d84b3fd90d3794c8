"""Edges and ends that name other members: each name must exist, and be named back."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from ...base.arrays import Ints
from ...base.text import Text, nearest, say
from ..cells.cell_column import BAD
from ..cells.numbers import shown
from ..fields import EDGES, ENDS, FIELDS, model_data
from ..member_cells import MemberCells
from ..vocabulary import doubt_about, fold, known_word, word_names
from .member_index import MemberIndex

PLACES = {"slab": EDGES, "beam": ENDS}
SUPPORTS = {"slab": tuple(f"edge_{edge}" for edge in EDGES), "beam": tuple(f"end_{end}" for end in ENDS)}

_Faults = dict[tuple[int, int], Callable[[], Text]]
"""By row and side. A cause is worded only if it is shown."""


class Joints(NamedTuple):
    """Side `side[i]` of row `source[i]` meets side `other_side[i]` of row `target[i]`. Each joint is listed both ways.

    A side is a position in PLACES, so `side ^ 1` is the opposite one. Entries are sorted by side, then source.
    """

    source: Ints
    side: Ints
    target: Ints
    other_side: Ints


def find_joints(member_index: MemberIndex) -> Joints:
    """Resolve the names of all the supports. One that cannot be resolved is reported and refused."""
    members = member_index.members
    _read_initials(member_index)
    faults: _Faults = {}
    source, side, target = _resolve(member_index, faults)
    other_side = _side_back(members.size, source, side, target)
    if members.kind == "beam":
        other_side[other_side != side ^ 1] = -1
    # A member with a support that could not be read may well have meant to name its neighbour.
    excused = member_index.doubtful | {row for row, _ in faults}
    excused.update(row for field in SUPPORTS[members.kind] for row in np.flatnonzero(members[field].refused).tolist())
    pairs = set(zip(source.tolist(), target.tolist(), strict=True)) if (other_side < 0).any() else set()
    for at in np.flatnonzero(other_side < 0).tolist():
        row, other = int(source[at]), int(target[at])
        if other not in excused:
            faults[row, int(side[at])] = partial(_not_named_back, member_index, row, other, (other, row) in pairs)
    for number, field in enumerate(SUPPORTS[members.kind]):
        causes = {row: cause for (row, at), cause in sorted(faults.items()) if at == number}
        members.report(list(causes), field, partial(_worded, causes))
        members[field].slots[[*causes, *source[(other_side < 0) & (side == number)].tolist()]] = BAD
    met = other_side >= 0
    return Joints(source[met], side[met], target[met], other_side[met])


def _worded(causes: dict[int, Callable[[], Text]], row: int) -> Text:
    return causes[row]()


def _read_initials(member_index: MemberIndex) -> None:
    initials = model_data("words")["initials"]
    for field in SUPPORTS[member_index.members.kind]:
        values = member_index.members[field].values
        slots = [slot for slot, value in enumerate(values) if type(value) is tuple and value[0].upper() in initials]
        if slots and not any(name and len(name) == 1 and name.isalpha() for name in member_index.ids):
            for slot in slots:
                values[slot] = initials[values[slot][0].upper()] if len(values[slot]) == 1 else values[slot]


def _resolve(member_index: MemberIndex, faults: _Faults) -> tuple[Ints, Ints, Ints]:
    members, found = member_index.members, []
    for side, field in enumerate(SUPPORTS[members.kind]):
        for row, written in enumerate(members[field].tolist()):
            if type(written) is not tuple:
                continue
            floor = member_index.floors[row]
            names = (
                written
                if len(written) == 1 and (floor, written[0]) in member_index.rows
                else member_index.split(floor, written)
            )
            for name in dict.fromkeys(names):
                other = member_index.rows.get((floor, name))
                if row in member_index.doubtful or (other is None and not member_index.complete):
                    members[field].slots[row] = BAD
                elif other is None:
                    faults[row, side] = partial(_unknown_name, member_index, field, floor, name, len(names) > 1)
                elif other == row:
                    faults[row, side] = partial(say, "model.names_itself")
                elif members.kind == "beam" and len(names) > 1:
                    faults[row, side] = partial(say, "model.one_next_span")
                else:
                    found += [row, side, other]
    source, sides, target = np.array(found, dtype=np.intp).reshape(-1, 3).T
    return source, sides, target


def _side_back(size: int, source: Ints, side: Ints, target: Ints) -> Ints:
    """The side by which each target names its source, or -1. Members that meet twice meet on opposite sides."""
    pair, reverse = source.astype(np.int64) * size + target, target.astype(np.int64) * size + source
    order = np.argsort(pair, kind="stable")
    ordered = pair[order]
    first = np.searchsorted(ordered, reverse)
    times_back = np.searchsorted(ordered, reverse, "right") - first
    times = np.searchsorted(ordered, pair, "right") - np.searchsorted(ordered, pair)
    once = (times == 1) & (times_back == 1)
    back = np.full(source.size, -1, dtype=np.intp)
    back[once] = side[order[first[once]]]
    if not once.all():
        opposite = ~once & np.isin(reverse * len(EDGES) + (side ^ 1), pair * len(EDGES) + side)
        back[opposite] = side[opposite] ^ 1
    return back


def _unknown_name(member_index: MemberIndex, field_name: str, floor: str | None, name: str, among_others: bool) -> Text:
    field = FIELDS[member_index.members.kind][field_name]
    if among_others and known_word(field, name):
        return say("model.mixed_support", value=shown(name))
    absent = member_index.absent(floor, name)
    if doubt := doubt_about(field, name):
        return Text.join(" ", [say(f"model.no_such_{member_index.members.kind}", value=shown(name)), doubt])
    spellings = {fold(word): word for word in word_names(field)}
    if guess := nearest(fold(name), spellings):
        return say("model.misspelt_support", value=shown(name), word=spellings[guess])
    return absent if any(map(str.isdigit, name)) else Text.join(" ", [absent, say("model.supports_are")])


def _not_named_back(member_index: MemberIndex, row: int, other: int, on_wrong_side: bool) -> Text:
    members: MemberCells = member_index.members
    names = {"own": shown(member_index.ids[row]), "other": shown(member_index.ids[other])}
    if on_wrong_side:
        return say(f"model.{members.kind}_sides_mismatch", **names)
    cause = say(f"model.{members.kind}_not_named_back", **names)
    blank = [field for field in SUPPORTS[members.kind] if members[field].value(other) is None]
    return Text.join(" ", [cause, say("model.left_blank", fields=", ".join(blank), **names)]) if blank else cause
