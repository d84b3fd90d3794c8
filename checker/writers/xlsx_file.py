"""A design as a workbook that explains itself: units, notes, drop-down lists and a sheet of help."""

import io
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.utility import quote_sheetname, xl_range_abs

from ..base.files import replacing
from ..base.text import say
from ..model.fields import FIELDS, Field
from ..model.vocabulary import key_label, word_label
from .rows import Content, Table, as_text, column_heading, remark_heading, setting_label, spelt

_SPARE_ROWS = 2000
_HELP = ("rows", "blanks", "units", "edges", "axes", "bars", "loads", "plan", "figures", "sheets", "run")
_HEADING = {
    "bold": True,
    "text_wrap": True,
    "align": "center",
    "valign": "vcenter",
    "border": 1,
    "border_color": "white",
}
# Excel leaves a cell in the text format "@" alone, where it would make a date of 8/15.
_STYLES: dict[str, dict[str, Any]] = {
    "heading": _HEADING | {"bg_color": "#1F3A5F", "font_color": "white"},
    "optional": _HEADING | {"bg_color": "#DCE3EC"},
    "number": {"align": "center"},
    "text": {"num_format": "@", "align": "left", "indent": 1},
    "wanted number": {"align": "center", "bg_color": "#FFF2A8", "border": 1, "border_color": "#D9C45A"},
    "wanted text": {"num_format": "@", "bg_color": "#FFF2A8", "border": 1, "border_color": "#D9C45A"},
    "setting number": {"align": "left", "border": 1, "border_color": "#BBBBBB"},
    "setting text": {"num_format": "@", "border": 1, "border_color": "#BBBBBB"},
    "prose": {"text_wrap": True, "valign": "top"},
}
_MAX_TITLE, _MAX_MESSAGE, _MAX_TEXT = 32, 255, 32767


def write_xlsx(path: Path, content: Content) -> None:
    packed = io.BytesIO()
    with xlsxwriter.Workbook(packed, {"in_memory": True}) as book:
        _Writer(book, content).write()
    with replacing(path) as scratch:
        scratch.write_bytes(packed.getvalue())


class _Writer:
    def __init__(self, book: Any, content: Content) -> None:
        self.book, self.content, self.lang = book, content, content.lang
        self.styles = {name: book.add_format(style) for name, style in _STYLES.items()}
        self.help_name = self.say("help_sheet")
        self.lists: dict[str, Field] = {}

    def say(self, name: str, **values: object) -> str:
        return say(f"template.{name}", **values)[self.lang]

    def write(self) -> None:
        for table in self.content.tables:
            self.members(self.sheet(table.title(self.lang)), table)
        if self.content.settings or self.content.carried:
            self.settings(self.sheet(key_label("sections", "project")[self.lang]))
        self.help(self.sheet(self.help_name))

    def sheet(self, name: str) -> Any:
        sheet = self.book.add_worksheet(name)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        return sheet

    def members(self, sheet: Any, table: Table) -> None:
        """The fields in use come first, then the remarks, then every other field under a paler heading."""
        used, fields = table.used, FIELDS[table.kind]
        wanted = [table.wanted_in(position) for position in range(len(table.rows))]
        for column, name in enumerate([*used, *table.remarks, *(name for name in fields if name not in used)]):
            remark, field = name in table.remarks, fields.get(name)
            heading = remark_heading(name, self.lang) if remark else column_heading(table.kind, name, self.lang)
            style = "text" if remark or (field and field.type not in ("number", "load")) else "number"
            values = [spelt(table.kind, name, row.get(name), self.lang) for row in table.rows]
            sheet.write_string(0, column, heading, self.styles["heading" if name in used else "optional"])
            sheet.set_column(column, column, _width(heading, values, field), self.styles[style])
            for position, value in enumerate(values):
                self.put(sheet, position + 1, column, value, f"wanted {style}" if name in wanted[position] else style)
            if field:
                sheet.write_comment(0, column, field.note[self.lang], {"width": 280, "height": 90})
                sheet.data_validation(1, column, len(values) + _SPARE_ROWS, column, self.validation(field, heading))
        sheet.set_row(0, 48)
        sheet.freeze_panes(1, 1)
        sheet.repeat_rows(0)
        sheet.repeat_columns(0)

    def settings(self, sheet: Any) -> None:
        sheet.set_column(0, 1, 38)
        row = 0
        for section, entries in self.content.settings.items():
            sheet.merge_range(row, 0, row, 1, key_label("sections", section)[self.lang], self.styles["heading"])
            sheet.write_comment(row, 0, self.say(f"about_{section}"), {"width": 280, "height": 70})
            for key, value in entries.items():
                row += 1
                field = FIELDS["slab"][key] if section == "defaults" else None
                numeric = field.type == "number" if field else section != "project"
                label = setting_label(section, key, self.lang)
                sheet.write_string(row, 0, label)
                written = spelt("slab", key if numeric or field else "id", value, self.lang)
                self.put(sheet, row, 1, written, "setting number" if numeric else "setting text")
                if field:
                    sheet.data_validation(row, 1, row, 1, self.validation(field, label))
                elif editions := self.content.editions.get(key):
                    sheet.data_validation(row, 1, row, 1, {"validate": "list", "source": list(editions)})
            row += 2
        for position, (label, text) in enumerate(self.content.carried):
            sheet.write_string(row + position, 0, label)
            self.put(sheet, row + position, 1, text, "text")
        if self.content.unused:
            sheet.write_comment(row + self.content.imported, 0, self.say("about_unused"), {"width": 280, "height": 70})

    def help(self, sheet: Any) -> None:
        sheet.hide_gridlines(2)
        sheet.fit_to_pages(1, 0)
        sheet.set_column(0, 0, 110, self.styles["prose"])
        sheet.set_column(1, 1, 3)
        sheet.write_string(0, 0, self.say("help_title"), self.styles["heading"])
        sheet.merge_range(1, 0, 3 * len(_HELP), 0, "", self.styles["prose"])
        sheet.write_string(1, 0, "\n\n".join(f"• {self.say(f'help_{topic}')}" for topic in _HELP), self.styles["prose"])
        for column, field in enumerate(self.lists.values(), 2):
            labels = [word_label(field, word)[self.lang] for word in field.choices]
            sheet.set_column(column, column, max(12, *map(len, labels)))
            sheet.write_string(0, column, self.say("list_of", title=field.title), self.styles["optional"])
            sheet.write_column(1, column, labels)

    def put(self, sheet: Any, row: int, column: int, value: str | float | None, style: str) -> None:
        if isinstance(value, float):
            sheet.write_number(row, column, value, self.styles[style])
        elif value:
            sheet.write_string(row, column, value[:_MAX_TEXT], self.styles[style])
        else:
            sheet.write_blank(row, column, None, self.styles[style])

    def validation(self, field: Field, heading: str) -> dict[str, Any]:
        """A note that shows as the cell is entered, and a list. Nothing is forbidden, since synonyms are read too."""
        rule = {"input_title": heading[:_MAX_TITLE], "input_message": field.note[self.lang][:_MAX_MESSAGE]}
        if not field.choices:
            return rule | {"validate": "any"}
        labels = [word_label(field, word)[self.lang] for word in field.choices]
        source: list[str] | str = labels
        if len(",".join(labels)) > _MAX_MESSAGE:
            self.lists.setdefault(field.words, field)
            column = 2 + list(self.lists).index(field.words)
            source = f"={quote_sheetname(self.help_name)}!{xl_range_abs(1, column, len(labels), column)}"
        alert = {
            "show_error": field.type != "support",
            "error_type": "warning",
            "error_message": self.say("not_listed"),
        }
        return rule | alert | {"validate": "list", "source": source}


def _width(heading: str, values: list[str | float | None], field: Field | None) -> int:
    longest = max((len(as_text(value, "en")) for value in values), default=0)
    least = 8 if field and field.type == "number" else 11
    return min(60, 3 + max(least, longest, *map(len, heading.split())))
