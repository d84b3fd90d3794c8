"""Writes docs/fields.md from the field files: `python -m tests.docs.field_list`."""

from lajecheck.model.fields import FIELDS, SECTIONS, model_data
from tests.docs.pages import ROOT

PAGE = ROOT / "docs" / "fields.md"
OPENING = """# Fields

Every field of [a design file](design-file.md). The Portuguese name is a spreadsheet's heading, and also works as a key.
`python -m tests.docs.field_list` writes this page from `checker/model/data/`."""
FORMS = {"flag": "yes/no", "bars": "bars", "position": "m", "outline": "m", "outlines": "m"}


def row(*cells):
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def field_row(field):
    choices = ", ".join(f"`{word}`" for word in field.choices) if field.type == "word" and field.name != "use" else ""
    meaning = f"{field.note.en} One of {choices}." if choices else field.note.en
    return row(f"`{field.name}`", field.title.pt, FORMS.get(field.type, field.unit.label), meaning)


def table(heading, titles, rows):
    return "\n".join([f"## {heading}\n", row(*titles), "|" + "---|" * len(titles), *rows])


def field_list():
    titles = "Field", "In Portuguese", "Unit", "Meaning"
    tables = [
        table(name.capitalize(), titles, map(field_row, FIELDS[kind].values())) for kind, name in SECTIONS.items()
    ]
    uses = model_data("words")["words"][FIELDS["slab"]["use"].words]
    rows = (row(f"`{use}`", *names[:2]) for use, names in uses.items())
    return "\n\n".join([OPENING, *tables, table("Uses", ("`use`", "In Portuguese", "In English"), rows)]) + "\n"


if __name__ == "__main__":
    PAGE.write_text(field_list(), encoding="utf-8")
