"""Cross-sections to scale: a strip of slab, a pair of ribs, and a beam at its span and its ends. Sizes are in cm."""

from collections.abc import Iterator

from ...model.cells.bars import BarGroup, Bars, Truss
from ...results.workings import Workings
from ..phrases import escaped, phrase
from .geometry import Point
from .svg import Drawing, bars_label, corners, dimension, dot, equation, label, path, size

_WIDTH, _CM = 400, 100
_STRIP, _MOST_BARS = 100.0, 40


def slab_section(slab: Workings) -> Drawing | None:
    """Cut across the main bars."""
    way = "y" if slab.value("main_way") == "y" else "x"
    if not size(slab, "h"):
        return None
    return _ribs(slab, way) if slab.value("ribs") else _strip(slab, way)


def _strip(slab: Workings, way: str) -> Drawing:
    h, cover = size(slab, "h"), size(slab, "cover")
    scale = min(320 / _STRIP, 150 / h)
    left, top = (_WIDTH + 30 - _STRIP * scale) / 2, 26
    right, bottom = left + _STRIP * scale, top + h * scale
    shapes = [path("concrete", corners(left, top, right, bottom), closed=True)]
    shapes += _bars(slab.content(f"bottom_{way}"), left, right, bottom - cover * scale, -scale)
    root = next((edge for edge in (f"{way}1", f"{way}2") if slab.value(f"root_{edge}")), None)
    if root:
        shapes += _bars(slab.content(f"top_{root}"), left, right, top + size(slab, "cover_top") * scale, scale)
    if bars_label(slab, f"bottom_{'y' if way == 'x' else 'x'}"):
        level = bottom - (cover + size(slab, f"phi_{way}") / 10) * scale - 1.5
        shapes.append(path("wire", [(left, level), (right, level)]))
    shapes.append(dimension((left, top - 10), (right, top - 10), escaped(f"{_STRIP:g} cm")))
    shapes.append(dimension((left - 12, top), (left - 12, bottom), equation(slab, "h")))
    bars, face = (f"top_{root}", "cover_top") if root else (f"bottom_{way}", "cover")
    notes = bars_label(slab, bars), equation(slab, face), equation(slab, f"d_{root or way}")
    shapes.append(label((left + right) / 2, bottom + 18, " · ".join(filter(None, notes))))
    return Drawing(
        _WIDTH,
        bottom + 26,
        "".join(shapes),
        phrase("root_section" if root else "strip_section", slab.lang, root or way),
    )


def _ribs(slab: Workings, way: str) -> Drawing | None:
    h, hf, bw, spacing, cover = (size(slab, name) for name in ("h", "hf", "bw", "rib_spacing", "cover"))
    if not (hf and bw and spacing):
        return None
    scale = min(270 / (1.7 * spacing + bw), 150 / h)
    half, reach = bw * scale / 2, (0.35 * spacing + bw / 2) * scale
    axes = [(_WIDTH - 20 + side * spacing * scale) / 2 for side in (-1, 1)]
    left, right, top = axes[0] - reach, axes[1] + reach, 28
    soffit, bottom = top + hf * scale, top + h * scale
    outline: list[Point] = [(right, soffit), (right, top), (left, top), (left, soffit)]
    for axis in axes:
        outline += [(axis - half, soffit), (axis - half, bottom), (axis + half, bottom), (axis + half, soffit)]
    shapes = [path("filler", corners(left, soffit, right, bottom), closed=True)] if size(slab, "filler_weight") else []
    shapes.append(path("concrete", outline, closed=True))
    if bars_label(slab, "mesh"):
        shapes.append(path("wire", [(left, (top + soffit) / 2), (right, (top + soffit) / 2)]))
    truss, inset, level = slab.content("truss"), min(cover * scale, half / 2), bottom - cover * scale
    for axis in axes:
        shapes += _bars(slab.content(f"bars_{way}"), axis - half + inset, axis + half - inset, level, -scale)
        if isinstance(truss, Truss) and truss.height:
            apex = axis, level - truss.height * _CM * scale
            shapes += path("wire", [(axis - half + inset, level), apex, (axis + half - inset, level)]), dot(*apex, 0)
    shapes += [
        dimension((axes[0], top - 10), (axes[1], top - 10), equation(slab, "rib_spacing")),
        dimension((left - 12, top), (left - 12, bottom), equation(slab, "h")),
        dimension((right + 8, top), (right + 8, soffit), ""),
        label(right + 15, (top + soffit) / 2 + 4, equation(slab, "hf"), "start"),
        dimension((axes[0] - half, bottom + 8), (axes[0] + half, bottom + 8), ""),
        label(axes[0], bottom + 24, equation(slab, "bw")),
        label(
            axes[1], bottom + 24, " + ".join(filter(None, (bars_label(slab, n) for n in (f"bottom_{way}", "truss"))))
        ),
    ]
    mesh = bars_label(slab, "mesh")
    notes = mesh and phrase("mesh", slab.lang, mesh), equation(slab, "cover"), equation(slab, f"d_{way}")
    shapes.append(label(_WIDTH / 2, bottom + 42, " · ".join(filter(None, notes))))
    return Drawing(_WIDTH, bottom + 50, "".join(shapes), phrase("rib_section", slab.lang, way))


def beam_sections(beam: Workings) -> Drawing | None:
    h, bw = size(beam, "h"), size(beam, "bw")
    if not (h and bw):
        return None
    flange = max(size(beam, "bf"), bw) if size(beam, "hf") else bw
    places = [place for place in ("1", "span", "2") if place == "span" or bars_label(beam, f"top_{place}")]
    column = (_WIDTH - 40) / len(places)
    scale, top = min((column - 24) / flange, 150 / h), 38
    bottom = top + h * scale
    shapes: list[str] = []
    for index, place in enumerate(places):
        axis = 40 + column * (index + 0.5)
        shapes += _beam_section(beam, place, (axis, top), scale, flange)
        shapes.append(label(axis, 12, phrase("mid_span" if place == "span" else "end", beam.lang, place)))
    first = 40 + (column - flange * scale) / 2 - 14
    shapes.append(dimension((first, top), (first, bottom), equation(beam, "h")))
    stirrups = bars_label(beam, "stirrups")
    notes = [equation(beam, name) for name in (("bw", "bf", "hf", "cover") if flange > bw else ("bw", "cover"))]
    notes.append(stirrups and phrase("stirrups", beam.lang, stirrups))
    shapes.append(label(_WIDTH / 2, bottom + 36, " · ".join(filter(None, notes))))
    return Drawing(_WIDTH, bottom + 44, "".join(shapes), phrase("beam_sections", beam.lang))


def _beam_section(beam: Workings, place: str, origin: Point, scale: float, flange: float) -> Iterator[str]:
    (axis, top), half, wing = origin, size(beam, "bw") * scale / 2, flange * scale / 2
    bottom, soffit = top + size(beam, "h") * scale, top + size(beam, "hf") * scale
    side = (
        [(wing, top), (wing, soffit), (half, soffit), (half, bottom)] if wing > half else [(half, top), (half, bottom)]
    )
    yield path("concrete", [*((axis + x, y) for x, y in side), *((axis - x, y) for x, y in side[::-1])], closed=True)
    inset = size(beam, "cover") * scale
    if bars_label(beam, "stirrups"):
        yield path("wire", corners(axis - half + inset, top + inset, axis + half - inset, bottom - inset), closed=True)
    inset += size(beam, "phi_stirrup") / 10 * scale
    left, right = axis - half + inset, axis + half - inset
    if place == "span":
        yield from _bars(beam.content("bottom"), left, right, bottom - inset, -scale)
        yield label(axis, bottom + 15, bars_label(beam, "bottom"), "bar")
    else:
        yield from _bars(beam.content(f"top_{place}"), left, right, top + inset, scale)
        yield label(axis, top - 7, bars_label(beam, f"top_{place}"), "top")


def _bars(bars: Bars | None, left: float, right: float, face: float, inward: float) -> Iterator[str]:
    """Layers from `face`; `inward` is the scale, negative upwards. An area with no diameter is drawn as a line."""
    scale = abs(inward)
    for layer in bars.layers if bars else ():
        sizes = [diameter * _CM for group in layer for diameter in _diameters(group, (right - left) / scale)]
        if not sizes:
            yield path("wire", [(left, face), (right, face)])
            continue
        radius, spread = max(sizes) * scale / 2, any(group.spacing for group in layer)
        pitch = (right - left) / len(sizes) if spread else (right - left - 2 * radius) / max(len(sizes) - 1, 1)
        if len(layer) == 1 and layer[0].spacing:
            pitch = layer[0].spacing * _CM * scale
        ordered = sorted(sizes, reverse=True)
        for index, diameter in enumerate(ordered[::2] + ordered[1::2][::-1]):
            x = (left + right) / 2 + (index - (len(sizes) - 1) / 2) * pitch
            yield dot(x, face + diameter / 2 * inward, diameter * scale / 2)
        face += (max(sizes) + max(2, *sizes)) * inward


def _diameters(group: BarGroup, width: float) -> list[float]:
    count = max(1, round(width / (group.spacing * _CM))) if group.spacing else group.count or 0
    return [group.diameter] * min(count, _MOST_BARS) if group.diameter else []
