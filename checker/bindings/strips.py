"""The solver of continuous slab strips, under the names and types by which rule files call it."""

import numpy as np

from ..base.arrays import Floats, code_of, map_codes
from ..language.types import FLAG, LINK, RATIO, WORD, Function, Type, number_in
from ..mechanics.strips.chains import CONTINUOUS, PARTIAL, Chains, Meetings
from ..mechanics.strips.spans import Strips, span_sagging
from ..mechanics.supports import FIXED, SIMPLE
from ..model.design import Link
from ..model.fields import EDGES

_SUPPORTS = {"simple": SIMPLE, "fixed": FIXED, "continuous": CONTINUOUS, "partial": PARTIAL}
_LENGTH, _LOAD, _MOMENT, _SHEAR, _RIGIDITY = map(number_in, ("m", "kN/m2", "kN.m/m", "kN/m", "kN.m2/m"))
_STEPS = (_LOAD, _LENGTH, _LENGTH)
_CHAIN = (LINK, FLAG, WORD, _LENGTH, _RIGIDITY, WORD, WORD, _LOAD, _LOAD, *[_MOMENT] * 4, *_STEPS, RATIO)
_OF_SPAN = {"sagging": _MOMENT, "midspan_hogging": _MOMENT, "deflection": number_in("kN.m2")}
_OF_ENDS = {
    **dict.fromkeys(("hogging", "eased"), _MOMENT),
    **dict.fromkeys(("reaction", "least_reaction"), _SHEAR),
    **dict.fromkeys(("turn", "back_turn"), RATIO),
}


class _Solved:
    """Answers to `sagging`, and to `hogging_1` with the first end's `hogging`."""

    def __init__(self, adjoining: Link, chained: Floats, way: Floats, *columns: Floats) -> None:
        span, stiffness, end_1, end_2, least, full, least_1, most_1, least_2, most_2, *steps = columns
        lightening, start, length, cosine = steps
        supports = np.array([map_codes(end, lambda word: _SUPPORTS.get(word, np.nan)) for end in (end_1, end_2)])
        self._chains = Chains(
            _meetings(adjoining, way),
            chained != 0,
            Strips(np.where(np.isnan(chained), np.nan, span), start, length, cosine, lightening),
            stiffness,
            supports,
            np.array([least, full]),
            np.array([[least_1, least_2], [most_1, most_2]]),
        )

    def __getattr__(self, name: str) -> Floats:
        effect: Floats = getattr(self._chains, name if name in _OF_SPAN else name[:-2])
        return effect if name in _OF_SPAN else effect[int(name[-1]) - 1]


def _meetings(adjoining: Link, way: Floats) -> Meetings:
    """Those joints at which both slabs end, rather than lie side on."""
    own = map_codes(adjoining.place, lambda pair: EDGES.index(pair[0]))
    theirs = map_codes(adjoining.place, lambda pair: EDGES.index(pair[1]))
    axis, end = np.divmod(np.array([own, theirs], dtype=np.intp), 2)
    rows = np.array([adjoining.source, adjoining.target])
    kept = (way[rows] == np.array([code_of("x"), code_of("y")])[axis]).all(axis=0)
    return Meetings(rows[0, kept], end[0, kept], rows[1, kept], end[1, kept])


_RESULTS: dict[str, Type] = _OF_SPAN | {f"{name}_{end}": sort for name, sort in _OF_ENDS.items() for end in "12"}
STRIP_FUNCTIONS = {
    **{f"strip_{name}": Function(_CHAIN, sort, _Solved, name, costly=True) for name, sort in _RESULTS.items()},
    "span_sagging": Function((_LENGTH, _LOAD, *_STEPS, _MOMENT, _MOMENT), _MOMENT, span_sagging),
}
