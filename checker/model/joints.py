"""Edges and ends that name other members: each name must exist, and be named back."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from ..base.arrays import Ints
from ..base.text import Text, nearest, say
from .column import BAD
from .draft import Draft
from .fields import EDGES, ENDS, FIELDS, model_data
from .numbers import shown
from .roster import Roster
from .vocabulary import doubt_about, fold, known_word, word_names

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


def find_joints(roster: Roster) -> Joints:
    """Resolve the names of all the supports. One that cannot be resolved is reported and refused."""
    draft = roster.draft
    _read_initials(roster)
    faults: _Faults = {}
    source, side, target = _resolve(roster, faults)
    other_side = _side_back(draft.size, source, side, target)
    if draft.kind == "beam":
        other_side[other_side != side ^ 1] = -1
    # A member with a support that could not be read may well have meant to name its neighbour.
    excused = roster.doubtful | {row for row, _ in faults}
    excused.update(row for field in SUPPORTS[draft.kind] for row in np.flatnonzero(draft[field].refused).tolist())
    pairs = set(zip(source.tolist(), target.tolist(), strict=True)) if (other_side < 0).any() else set()
    for at in np.flatnonzero(other_side < 0).tolist():
        row, other = int(source[at]), int(target[at])
        if other not in excused:
            faults[row, int(side[at])] = partial(_not_named_back, roster, row, other, (other, row) in pairs)
    for number, field in enumerate(SUPPORTS[draft.kind]):
        causes = {row: cause for (row, at), cause in sorted(faults.items()) if at == number}
        draft.report(list(causes), field, partial(_worded, causes))
        draft[field].slots[[*causes, *source[(other_side < 0) & (side == number)].tolist()]] = BAD
    met = other_side >= 0
    return Joints(source[met], side[met], target[met], other_side[met])


def _worded(causes: dict[int, Callable[[], Text]], row: int) -> Text:
    return causes[row]()


def _read_initials(roster: Roster) -> None:
    initials = model_data("words")["initials"]
    for field in SUPPORTS[roster.draft.kind]:
        values = roster.draft[field].values
        slots = [slot for slot, value in enumerate(values) if type(value) is tuple and value[0].upper() in initials]
        if slots and not any(name and len(name) == 1 and name.isalpha() for name in roster.ids):
            for slot in slots:
                values[slot] = initials[values[slot][0].upper()] if len(values[slot]) == 1 else values[slot]


def _resolve(roster: Roster, faults: _Faults) -> tuple[Ints, Ints, Ints]:
    draft, found = roster.draft, []
    for side, field in enumerate(SUPPORTS[draft.kind]):
        for row, written in enumerate(draft[field].tolist()):
            if type(written) is not tuple:
                continue
            floor = roster.floors[row]
            names = (
                written if len(written) == 1 and (floor, written[0]) in roster.rows else roster.split(floor, written)
            )
            for name in dict.fromkeys(names):
                other = roster.rows.get((floor, name))
                if row in roster.doubtful or (other is None and not roster.complete):
                    draft[field].slots[row] = BAD
                elif other is None:
                    faults[row, side] = partial(_unknown_name, roster, field, floor, name, len(names) > 1)
                elif other == row:
                    faults[row, side] = partial(say, "model.names_itself")
                elif draft.kind == "beam" and len(names) > 1:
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


def _unknown_name(roster: Roster, field_name: str, floor: str | None, name: str, among_others: bool) -> Text:
    field = FIELDS[roster.draft.kind][field_name]
    if among_others and known_word(field, name):
        return say("model.mixed_support", value=shown(name))
    absent = roster.absent(floor, name)
    if doubt := doubt_about(field, name):
        return Text.join(" ", [say(f"model.no_such_{roster.draft.kind}", value=shown(name)), doubt])
    spellings = {fold(word): word for word in word_names(field)}
    if guess := nearest(fold(name), spellings):
        return say("model.misspelt_support", value=shown(name), word=spellings[guess])
    return absent if any(map(str.isdigit, name)) else Text.join(" ", [absent, say("model.supports_are")])


def _not_named_back(roster: Roster, row: int, other: int, on_wrong_side: bool) -> Text:
    draft: Draft = roster.draft
    names = {"own": shown(roster.ids[row]), "other": shown(roster.ids[other])}
    if on_wrong_side:
        return say(f"model.{draft.kind}_sides_mismatch", **names)
    cause = say(f"model.{draft.kind}_not_named_back", **names)
    blank = [field for field in SUPPORTS[draft.kind] if draft[field].value(other) is None]
    return Text.join(" ", [cause, say("model.left_blank", fields=", ".join(blank), **names)]) if blank else cause
