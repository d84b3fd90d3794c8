"""An imported model as a design file for the reviewer to complete, and a summary of it for the terminal."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from ..base.text import Lang, Text, printable, say
from ..model.fields import EDGES, FIELDS
from ..readers.ifc.model import ImportedModel, ImportedSlab
from .workbook import write_design_file

_MOST_NAMED = 6
_EVERY_SLAB = (
    *("type", "use", "clear_x", "clear_y", "support_width", "h", "fck", "exposure", "cover"),
    *("finishes", "live", "walls", "bottom_x", "bottom_y"),
    *(f"edge_{edge}" for edge in EDGES),
)
_RIBS = ("spanning", "hf", "bw", "rib_spacing", "mesh")
_BY_TYPE = {"ribbed": _RIBS, "lattice": (*_RIBS, "filler_weight", "truss")}


def write_imported(model: ImportedModel, path: Path, lang: Lang) -> list[Text]:
    """Write `.xlsx`, `.csv` or `.yaml`, and return the lines of the summary."""
    remarks = [_remarks(slab, lang) for slab in model.slabs]
    rows = [{**slab.values, **own} for slab, own in zip(model.slabs, remarks, strict=True)]
    wanted = [_wanted(slab) for slab in model.slabs]
    project = {"name": model.project} if model.project else {}
    project["notes"] = say("imported.origin", file=printable(model.file))[lang]
    write_design_file(path, rows, project=project, lang=lang, extra_columns=list(remarks[0]), wanted=wanted)
    return [*_counts(model), *_findings(model.slabs), *_next_steps(wanted, path)]


def _remarks(slab: ImportedSlab, lang: Lang) -> dict[str, str | None]:
    columns = {
        "flags": Text.join(" ", (flag.detail for flag in slab.flags)),
        "sizes": Text.join(" ", slab.sizes),
        "units": Text.join("; ", slab.inferred_units),
        "notes": Text.join(" ", slab.notes),
        "global_id": Text.same(slab.global_id),
    }
    return {say(f"imported.column_{name}")[lang]: text[lang] or None for name, text in columns.items()}


def _wanted(slab: ImportedSlab) -> list[str]:
    """The blank fields that a full check of this slab needs."""
    needed = {*_EVERY_SLAB, *_BY_TYPE.get(str(slab.values.get("type")), ())}
    return [name for name in FIELDS["slab"] if name in needed and name not in slab.values]


def _counts(model: ImportedModel) -> Iterable[Text]:
    floors = {slab.values["floor"] for slab in model.slabs if "floor" in slab.values}
    yield say(
        "imported.read",
        file=printable(model.file),
        schema=model.schema,
        unit=model.length_unit,
        slabs=len(model.slabs),
        floors=len(floors),
    )
    yield say("imported.footings", count=model.footings)
    if model.left_out:
        yield say("imported.left_out", elements=counted((Text.same(kind), n) for kind, n in model.left_out.items()))
    if model.faults:
        yield say("imported.faults", count=model.faults)


def _findings(slabs: Sequence[ImportedSlab]) -> Iterable[Text]:
    yield say("imported.sizes")
    yield from _grouped(slabs, lambda slab: [say(f"imported.basis_{slab.basis}")])
    if units := dict.fromkeys(unit for slab in slabs for unit in slab.inferred_units):
        yield say("imported.units")
        yield from (say("imported.item", what=unit) for unit in units)
    if any(slab.flags for slab in slabs):
        yield say("imported.flags")
        yield from _grouped(slabs, lambda slab: [flag.title for flag in slab.flags])


def _next_steps(wanted: Sequence[Sequence[str]], path: Path) -> Iterable[Text]:
    blanks = Counter(name for names in wanted for name in names)
    fields = counted((field.title, blanks[name]) for name, field in FIELDS["slab"].items() if name in blanks)
    yield say("imported.to_fill", fields=fields)
    yield say("imported.not_in_model")
    yield say("imported.written", path=printable(str(path)))


def _grouped(slabs: Sequence[ImportedSlab], topics: Callable[[ImportedSlab], list[Text]]) -> Iterable[Text]:
    """A line for each topic, with the first few slabs that it concerns."""
    groups: dict[Text, list[str]] = defaultdict(list)
    for slab in slabs:
        floor = slab.values.get("floor")
        for topic in dict.fromkeys(topics(slab)):
            groups[topic].append(f"{slab.values['id']} ({floor})" if floor else str(slab.values["id"]))
    for topic, names in groups.items():
        named = ", ".join(names[:_MOST_NAMED]) + (", …" if len(names) > _MOST_NAMED else "")
        yield say("imported.group", what=topic, count=len(names), slabs=named)


def counted(counts: Iterable[tuple[Text, int]]) -> Text:
    return Text.join(", ", (say("imported.counted", what=what, count=count) for what, count in counts))
