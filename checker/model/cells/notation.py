"""Bars, meshes and trusses as drawings write them."""

import re
import unicodedata
from dataclasses import replace
from typing import Any

from ..fields import model_data
from ..vocabulary import known_word, means_none
from .bars import BARE_CUT_CM, NO_TRUSS, USUAL_LEGS, BarGroup, Bars, Truss
from .numbers import refusal, stated

_MAX_NOTATION = 300
_PER_METRE = {"mm": 1e3, "cm": 1e2, "m": 1.0}
_NUMBER = r"[0-9]{1,5}(?:\.[0-9]{1,12})?"
# A φ is an f in the Symbol font, and becomes f or ? when Excel saves a CSV in Windows-1252.
# TQS prints a B, for "bitola".
_DIAMETER_SIGN = re.compile(r"[ø⌀∅ɸф]|%%c|(?<![a-z])(?:phi|fi)(?![a-z])|(?<![a-z])[bf?](?= ?[0-9])")
_PRODUCT = re.compile(r" ?([1-9][0-9]?) ?[x×] ?(?=[0-9]{1,3} ?(?:[np][0-9]{1,4} ?)?φ)")
_GRADE = re.compile(r"\(? ?(?<![a-z])(ca ?-? ?[0-9]{2}[ab]?)(?![0-9.]) ?\)?")
_MESH = re.compile(r"(?:tela |malha |mesh )?q ?-? ?([1-9][0-9]{1,3})")
_AREA = re.compile(rf"({_NUMBER}) ?(mm|cm|m)\^?2( ?/ ?m)?")
_BARS = re.compile(
    rf"""
    (?P<mark_first>[np][0-9]{{1,4}}\b[ :-]*)?                      # N1 - 34 φ8
    (?:(?P<count>[0-9]{{1,4}})\ ?(?P<mark>[np][0-9]{{1,4}}\ ?)?(?:x\ ?)?(?=φ))?  # 34 N1 φ8
    φ?\ ?(?P<diameter>{_NUMBER})\ ?(?:mm\ ?)?
    (?:(?P<each>c\ ?/|c\.?|@|/|a\ cada|cada|a/c|at)\ ?(?P<spacing>{_NUMBER})\ ?(?P<unit>mm|cm|m)?
      |(?:c\ ?/|/|p/|por|per)\ ?(?:nerv\.?|nervura|vigota|rib))?
    (?:[ -]*\(?(?P<legs>(?<![0-9.])[0-9]{{1,2}}|2)\ ?(?:r|ramos?|pernas?|legs?)\)?)?
    (?:[ -]*[cl]\ ?=\ ?(?:(?P<length>{_NUMBER})\ ?(?P<length_unit>mm|cm|m)?|var\.?|corr\.?|corrido))?
    """,
    re.VERBOSE,
)
_INCHES = re.compile(r"(?<![0-9.])[1357] ?/ ?(?:2|4|8|16)(?![0-9.])|[\"”]|''")
_TRUSS = re.compile(r"(?:tr)?([0-9]{1,2})([0-9])([0-9])([0-9])")
# "2φ8 c/15" may be a bundle every 15 cm, while "34φ8 c/15" can only be the number of bars in the panel.
_LARGEST_BUNDLE = 4


def read_bars(cell: Any, area_unit: str | None = None) -> Bars:
    """Layers of bars. A bare number is an area in `area_unit`, the unit of the column's heading."""
    written = stated(cell, _MAX_NOTATION)
    text = " ".join(unicodedata.normalize("NFKC", written).lower().replace(",", ".").split())
    if means_none(written) or re.fullmatch(r"0(\.0+)? ?(cm2(/m)?)?", text):
        return Bars()
    if re.fullmatch(_NUMBER, text):
        if area_unit is None:
            raise refusal("bars_bare_number", written)
        text += unicodedata.normalize("NFKC", area_unit).lower()
    parts = _DIAMETER_SIGN.sub("φ", text).split("|")
    layers = tuple(layer for part in parts for layer in _layers(part, written))
    return Bars(layers, multiplied=len(layers) > len(parts))


def read_truss(cell: Any) -> Truss:
    written = stated(cell, _MAX_NOTATION)
    if means_none(written):
        return NO_TRUSS
    found = _TRUSS.fullmatch(re.sub(r"[\s-]", "", written.lower()))
    wires = found.groups()[1:] if found else ()
    sizes = [float(model_data("catalogue")["truss_wires"].get(wire, wire)) for wire in wires]
    if not (found and _is("truss_height_cm", int(found[1])) and all(_is("truss_wire_mm", size) for size in sizes)):
        raise refusal("truss", written)
    code = f"TR{int(found[1]):02}{''.join(wires)}"
    return Truss(code, _metres(found[1], "cm"), *(_metres(size, "mm") for size in sizes))


def _layers(text: str, written: str) -> list[tuple[BarGroup, ...]]:
    """One layer, or the equal layers of a product. Beside a spacing, a product is only the number of bars."""
    product = _PRODUCT.match(text)
    groups = tuple(_graded_group(part, written) for part in text[product.end() if product else 0 :].split("+"))
    if product and len(groups) > 1:
        raise refusal("bars", written)
    return [groups] * (int(product[1]) if product and groups[0].count else 1)


def _graded_group(text: str, written: str) -> BarGroup:
    found = _GRADE.search(text)
    group = _group(" ".join(_GRADE.sub(" ", text, count=1).split()), written)
    if found is None:
        return group
    grade = known_word("steel", found[1])
    if grade is None or group.grade not in (None, grade):
        raise refusal("bars_grade", written)
    return replace(group, grade=grade)


def _group(text: str, written: str) -> BarGroup:
    if found := _MESH.fullmatch(text):
        return _mesh(found[1])
    if found := _AREA.fullmatch(text):
        area = _rounded(float(found[1]) / _PER_METRE[found[2]] ** 2)
        _require("area_cm2", area * 1e4, written)
        return BarGroup(area=area, per_metre=bool(found[3]))
    if _INCHES.search(text):
        raise refusal("bars_inches", written)
    found = _BARS.fullmatch(text)
    if found is None or ("φ" not in text and found["each"] in (None, "/")):
        raise refusal("bars", written)
    _require("diameter_mm", float(found["diameter"]), written)
    diameter = _metres(found["diameter"], "mm")
    legs = int(found["legs"] or USUAL_LEGS)
    _require("legs", legs, written)
    group = BarGroup(diameter, legs=legs, length=_cut_length(found))
    if found["spacing"]:
        return replace(group, spacing=_spacing(found, diameter, written))
    if not found["count"]:
        raise refusal("bars_amount", written)
    _require("count", int(found["count"]), written)
    return replace(group, count=int(found["count"]))


def _cut_length(found: re.Match[str]) -> float | None:
    """None where it varies, or is too long to be in centimetres and has no unit beside it."""
    length, (shortest, longest) = float(found["length"] or 0), BARE_CUT_CM
    if length == 0 or (length > longest and not found["length_unit"]):
        return None
    return _metres(length, found["length_unit"] or ("cm" if length > shortest else "m"))


def _spacing(found: re.Match[str], diameter: float, written: str) -> float:
    marked = found["mark"] or found["mark_first"]
    if found["count"] and not marked and int(found["count"]) != 1 and int(found["count"]) <= _LARGEST_BUNDLE:
        raise refusal("bars_count_and_spacing", written)
    if not found["unit"] and float(found["spacing"]) >= float(model_data("catalogue")["doubtful"]["spacing_cm"]):
        raise refusal("bars_spacing_in_mm", written)
    spacing = _metres(found["spacing"], found["unit"] or "cm")
    if spacing < diameter:
        raise refusal("bars_overlap", written)
    _require("spacing_cm", spacing * 1e2, written)
    return spacing


def _mesh(area: str) -> BarGroup:
    catalogue = model_data("catalogue")
    mesh = BarGroup(area=_rounded(int(area) / 1e6), per_metre=True, grade=catalogue["mesh_grade"])
    if sizes := catalogue["meshes"].get(f"Q{area}"):
        return replace(mesh, diameter=_metres(sizes[0], "mm"), spacing=_metres(sizes[1], "cm"))
    return mesh


def _is(plausible: str, value: float) -> bool:
    least, most = map(float, model_data("catalogue")["plausible"][plausible])
    return least <= _rounded(value) <= most


def _require(plausible: str, value: float, written: str) -> None:
    if not _is(plausible, value):
        least, most = map(float, model_data("catalogue")["plausible"][plausible])
        raise refusal(f"bars_{plausible}", written, least=least, most=most)


def _metres(size: str | float, unit: str) -> float:
    return _rounded(float(size) / _PER_METRE[unit])


def _rounded(value: float) -> float:
    """Equal sizes are equal numbers, whatever the unit they were written in."""
    return float(f"{value:.10g}")
