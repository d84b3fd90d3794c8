"""A model's floors in plan as a design file for the reviewer to complete, and a summary for the terminal."""

from collections import Counter
from pathlib import Path, PurePath

from ..base.text import Lang, Text, printable, say
from ..model.fields import FIELDS, SECTIONS
from ..readers.ifc.plan.read import ImportedPlan
from ..readers.ifc.plan.rows import Row
from .imported import counted
from .rows import Content, Table
from .workbook import write_content

_MATERIALS = ("fck", "exposure", "cover")
_NEEDED = {
    "slab": ("type", "use", "h", *_MATERIALS, "finishes", "live", "walls", "bottom_x", "bottom_y"),
    "beam": ("bw", "h", *_MATERIALS, "bottom", "top_1", "top_2", "stirrups"),
}
_RIBS = ("spanning", "hf", "bw", "rib_spacing", "mesh")


def write_imported_plan(plan: ImportedPlan, path: Path, lang: Lang) -> list[Text]:
    """Write `.xlsx`, `.csv` or `.yaml`, and return the lines of the summary."""
    design = plan.design
    headings = [say(f"imported.column_{name}")[lang] for name in ("notes", "global_id")]
    tables = []
    for kind in SECTIONS:
        if rows := [row for row in plan.rows if row.kind == kind]:
            remarks = [(Text.join(" ", plan.account.about(row.element))[lang], row.element.global_id) for row in rows]
            cells = [row.values | dict(zip(headings, own, strict=True)) for row, own in zip(rows, remarks, strict=True)]
            tables.append(Table(kind, cells, headings, list(map(_wanted, rows))))

    origin = say("imported.origin", file=printable(PurePath(design.file).name))
    settings = {"project": {**design.project, "notes": origin[lang]}}
    write_content(path, Content(tables, lang, settings, imported=True, unused=design.unused, notices=design.notes))

    blanks = Counter(FIELDS[row.kind][name].title for row in plan.rows for name in _wanted(row))
    return [
        *design.unused,
        *design.notes,
        *([say("imported.to_fill_plan", fields=counted(blanks.items()))] if blanks else []),
        say("imported.written", path=printable(str(path))),
    ]


def _wanted(row: Row) -> list[str]:
    """The blank fields that a full check needs."""
    if row.kind == "load":
        return [] if row.values.keys() & {"dead", "live"} else ["dead", "live"]
    needed = (*_NEEDED.get(row.kind, ()), *(_RIBS if row.values.get("type") in ("ribbed", "lattice") else ()))
    return [name for name in needed if name not in row.values]
