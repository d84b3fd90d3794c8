"""What an import hands on to the file that it writes: that it is one, what it could not use, and its guesses."""

from ...base.text import LANGS, Text, printable
from ...model.vocabulary import fold, key_label
from .cells import unescaped
from .findings import Findings
from .grid import Grid


def take_carried(grid: Grid, findings: Findings) -> bool:
    """Blanks those rows, whose text would look like data. Returns whether the sheet says that it was imported."""
    labels = {key_label("sections", key)[lang]: key for key in ("imported", "unused", "notices") for lang in LANGS}
    imported = False
    for row, cells in enumerate(grid.rows):
        if cells and cells[0] in labels and grid.text(row, 1) and not "".join(cells[2:]).strip():
            if labels[cells[0]] == "imported":
                imported = fold(cells[1]) in ("sim", "yes")
            else:
                listed = findings.unused if labels[cells[0]] == "unused" else findings.notes
                listed.append(Text.same(printable(unescaped([grid.text(row, 1)])[0])))
            grid.rows[row] = []
    return imported
