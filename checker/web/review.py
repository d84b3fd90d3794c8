"""One file under review: what was handed over, what the reviewer has done to it, and its latest result."""

import threading
from pathlib import PurePath

from ..base.errors import InputError, Problem, problems_of
from ..base.text import Lang, Text, say, some
from ..model.header import MAX_PROJECT_TEXT
from ..model.raw import RawDesign
from ..model.vocabulary import key_of
from ..review.diff import Diff, compare
from .checking import Checked, WaiverEntry, check_design, read_upload
from .edits import Edit, carried_over, edit_lines, edited
from .overview import Overview, overview_of
from .rows import Rows

_MOST_RECORDED = 30
ENGINE = threading.Lock()
"""The engine's caches serve one thread at a time."""


class Review:
    """After each change, `recheck` leaves either `overview` or `problems` to show. Edits outlive a failed check."""

    def __init__(self, name: str, content: bytes, earlier: "Review | None" = None) -> None:
        self.name = name
        self.earlier: Review | None = earlier if earlier is None or earlier.raw else earlier.earlier
        self.raw: RawDesign | None = None
        self.edits: list[Edit] = []
        self.waivers: list[WaiverEntry] = list(self.earlier.waivers) if self.earlier else []
        self.project: dict[str, str] = dict(self.earlier.project) if self.earlier else {}
        self.checked: Checked | None = None
        self.overview: Overview | None = None
        self.diff: Diff | None = None
        self.problems: tuple[Problem, ...] = ()
        self.progress: tuple[Text, int, int] = say("cli.reading", file=name), 0, 0
        self.lang: Lang | None = None
        self.version = 0
        self._content = content
        self._verdicts: dict[str, str] = {}
        self._pending = 0
        self._idle = threading.Condition()

    @property
    def current(self) -> RawDesign:
        if self.raw is None:
            raise InputError(self.problems)
        return edited(self.raw, list(self.edits), self.project)

    @property
    def rows(self) -> Rows:
        return Rows(self.current)

    def file_name(self, what: str, lang: Lang) -> str:
        return say(f"web.file_{what}", stem=PurePath(self.name).stem)[lang]

    def recheck(self, lang: Lang) -> None:
        """Returns at once. The work goes on in the background."""
        with self._idle:
            self._pending += 1
            self.version += 1
            self.lang = lang
        threading.Thread(target=self._work, args=(lang,), daemon=True).start()

    def wait(self, seconds: float | None = None) -> bool:
        """Whether the work is done."""
        with self._idle:
            return self._idle.wait_for(lambda: not self._pending, seconds)

    def _work(self, lang: Lang) -> None:
        try:
            with ENGINE:
                self._check(lang)
        except Exception as error:
            self.checked = self.overview = self.diff = None
            self.problems = problems_of(error)
        finally:
            with self._idle:
                self._pending -= 1
                self._idle.notify_all()

    def _tell(self, stage: Text, done: int, total: int) -> None:
        self.progress = stage, done, total

    def _check(self, lang: Lang) -> None:
        if self.raw is None:
            self.raw = read_upload(self.name, self._content, self._tell)
            self._content = b""
            if self.earlier and self.earlier.raw:
                self.edits = carried_over(self.earlier.edits, self.earlier.raw, self.raw)
        name = self.file_name("design", lang) if self.edits or self.project else None
        checked = check_design(self._with_record(lang), name, list(self.waivers), lang, self._tell)
        self._tell(say("web.drawing"), 0, 0)
        overview = overview_of(checked.result.designs[0], self.rows, self._verdicts)
        self.diff = self._compared(checked, lang)
        self.checked, self.overview, self.problems, self._verdicts = checked, overview, (), overview.verdicts

    def _with_record(self, lang: Lang) -> RawDesign:
        """The project's notes tell of the edits, or the report would pass off a tried change as the designer's."""
        raw, rows = self.current, self.rows
        if not self.edits:
            return raw
        lines = some([line for edit in self.edits for line in edit_lines(edit, rows, lang)], _MOST_RECORDED, "; ")
        notes = [str(cell) for key, cell in raw.project.items() if key_of("project", key) == "notes" and cell]
        notes.append(say("web.edited_by_reviewer", file=self.name, edits=lines)[lang])
        return edited(raw, (), {"notes": "\n".join(notes)[-MAX_PROJECT_TEXT:]})

    def _compared(self, checked: Checked, lang: Lang) -> Diff | None:
        """With the earlier submission as its designer sent it, but for what had to be filled in."""
        if not (self.earlier and self.earlier.raw):
            return None
        kept = [edit for edit in self.earlier.edits if edit.fills or not edit.cells]
        for edits in (kept, self.earlier.edits):  # It may need its corrections to be readable at all.
            try:
                old = check_design(edited(self.earlier.raw, edits, {}), None, self.waivers, lang, self._tell)
            except InputError:
                continue
            return compare(old.result.designs[0], checked.result.designs[0])
        return None
