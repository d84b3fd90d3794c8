"""The report's beams as the rows of a design, one for each span."""

from itertools import pairwise
from string import ascii_lowercase

from ...base.errors import at_line
from ...base.text import say
from .records import ZERO, Beam, Report, Span, Support
from .sections import Row, bending, figure, sizes
from .stirrups import stirrups

_CM = 100
_MOST_NAMED = 8


def rows_of(report: Report) -> list[tuple[int, Row]]:
    """Each row with its line. What a beam lacks, or a row cannot hold, is added to the report's remarks."""
    rows, taken = [], set[str]()
    for beam in report.beams:
        _name_apart(beam, taken)
        supports = _supports(beam, report)
        own = [_row(beam, number, supports[number], report) for number in range(len(beam.spans))]
        for before, after in pairwise(own):
            # The two sides of a support may be printed with different bars, which linked spans cannot have.
            if before.get("end_2") == after.get("end_1") == "fixed" and before.get("top_2") == after.get("top_1"):
                before["end_2"], after["end_1"] = after["id"], before["id"]
        rows += [(span.line, row) for span, row in zip(beam.spans, own, strict=True)]
    spans = [span for beam in report.beams for span in beam.spans]
    left_out = {
        "tqs.hangers": [any(zone.hangers for zone in span.zones) for span in spans],
        "tqs.redistributed": [span.redistributed for span in spans],
    }
    for message, marks in left_out.items():
        if names := [row["id"] for (_, row), marked in zip(rows, marks, strict=True) if marked]:
            listed = ", ".join(names[:_MOST_NAMED]) + (", …" if len(names) > _MOST_NAMED else "")
            report.notes.append(say(message, names=listed))
    return rows


def _name_apart(beam: Beam, taken: set[str]) -> None:
    """Reports of several floors repeat their names, and a span of V1 may be called as a beam V1A is."""
    printed, copy = beam.name, 1
    while not taken.isdisjoint(ids := [_span_id(beam, number).casefold() for number in range(len(beam.spans))]):
        copy += 1
        beam.name = f"{printed}_{copy}"
    taken.update(ids)


def _span_id(beam: Beam, number: int) -> str:
    letter = ascii_lowercase[number] if number < len(ascii_lowercase) else f"-{number + 1}"
    return beam.name + (letter if len(beam.spans) > 1 else "")


def _row(beam: Beam, number: int, supports: dict[str, Support], report: Report) -> Row:
    span = beam.spans[number]
    row = {"id": _span_id(beam, number), **sizes(span), **_ends(span)}
    stated = {"fck": beam.fck and f"{figure(beam.fck)} kgf/cm2", "cover": beam.cover and figure(beam.cover)}
    row |= {field: cell for field, cell in {**stated, "steel": beam.steel}.items() if cell}
    for end, support in supports.items():
        row[f"support_width_{end}"] = "0" if support.on_beam else figure(support.width_m * _CM)
        if support.least_reaction < 0:
            row[f"given.uplift_{end}"] = f"{-support.least_reaction} tf"
    faces = {end: max(ZERO, support.width_m / 2 - support.offset_m) * _CM for end, support in supports.items()}
    zones, unchecked = stirrups(span, faces)
    where = {"place": at_line(span.line), "name": row["id"]}
    for zone in unchecked:
        report.unused.append(say("tqs.zone_unchecked", **where, start=figure(zone.start), end=figure(zone.end)))
    for block, found in (("FLEXAO", span.sections), ("CISALHAMENTO", span.zones)):
        if not found:
            report.unused.append(say("tqs.block_missing", **where, block=block))
    return row | bending(beam, span) | zones


def _ends(span: Span) -> Row:
    """An end that hogs is fixed, whatever `Eng.E` and `Eng.D` say: the moments come from a frame."""
    ends = {end: span.sections[end].moment for end in "12" if end in span.sections}
    row = {f"end_{end}": "fixed" if moment or span.free_end else "simple" for end, moment in ends.items()}
    return row | ({f"end_{span.free_end}": "free"} if span.free_end else {})


def _supports(beam: Beam, report: Report) -> list[dict[str, Support]]:
    """For each span, by end. The report lists the supports in order, and none at a free end."""
    first = int(bool(beam.spans) and beam.spans[0].free_end == "1")
    last = len(beam.spans) - int(bool(beam.spans) and beam.spans[-1].free_end == "2")
    if not beam.spans or len(beam.supports) != last - first + 1:
        message = "tqs.supports_differ" if beam.spans else "tqs.no_spans"
        report.unused.append(say(message, place=at_line(beam.line), name=beam.name))
        return [{} for _ in beam.spans]
    at_nodes = dict(enumerate(beam.supports, first))
    return [
        {end: at_nodes[node] for end, node in (("1", number), ("2", number + 1)) if node in at_nodes}
        for number in range(len(beam.spans))
    ]
