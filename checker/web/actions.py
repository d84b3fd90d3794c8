"""What each form of the page does to a review. A form that makes no sense raises InputError or LookupError."""

from collections.abc import Callable, Iterator

from werkzeug.datastructures import MultiDict

from ..base.errors import InputError, Problem
from ..base.text import say
from ..model.fields import FIELDS
from ..model.vocabulary import keys_of
from ..output.findings import Entry, Finding
from ..results.records import Suggestion
from ..results.workings import Workings
from ..writers.completed import standing_alone
from .edits import Edit
from .overview import Overview
from .review import Review
from .rows import Row, Rows

Form = MultiDict[str, str]

SIGNATURE = ("name", "designer", "reviewer", "crea", "art", "date")


def fill(review: Review, form: Form) -> None:
    """Each value goes to the picked rows that lack it; with none picked, to all that do."""
    picked = set(_picked(review.rows, form))
    cells = {
        (row, lack.field): text
        for lack in _overview(review).lacks
        if (text := form.get(f"{lack.kind}.{lack.field}", "").strip())
        for row in lack.rows
        if row in picked or not picked
    }
    _add(review, Edit(cells, fills=True))


def change(review: Review, form: Form) -> None:
    rows, (kind, _, name) = review.rows, form["field"].partition(".")
    field = FIELDS[kind][name].name
    _add(review, Edit({(row, field): form["value"].strip() for row in _picked(rows, form) if rows.kind(row) == kind}))


def correct(review: Review, form: Form) -> None:
    """The cells of bad input are typed in the unit of their heading."""
    rows, cells = review.rows, {}
    for key, text in form.items():
        row, name = rows.of_key(key.partition(":")[0]), key.partition(":")[2]
        if name not in FIELDS[rows.kind(row)] and not rows.text(row, name):
            raise KeyError(name)
        if text.strip() != rows.text(row, name):
            unit = rows.unit(row, name)
            cells[row, name] = str(standing_alone(rows.kind(row), name, text.strip(), unit)) if unit else text.strip()
    _add(review, Edit(cells, fills=True))


def try_suggestion(review: Review, form: Form) -> None:
    entry = _finding(review, form).entries[int(form["side"])]
    suggestion, rows = (entry.check.suggestions or ())[int(form["suggestion"])], review.rows
    cells = {}
    for workings, name in _places_of(entry, suggestion):
        floor = entry.member.floor
        if row := rows.find(workings.kind, workings.id, floor):
            cells[row, name] = f"{suggestion.new:.10g}" if isinstance(suggestion.new, float) else str(suggestion.new)
    _add(review, Edit(cells))


def waive(review: Review, form: Form) -> None:
    reason, author = form["reason"].strip(), form["author"].strip()
    if not reason or not author:
        raise InputError(Problem(say("web.waiver_needs")))
    for member, check in _finding(review, form).entries:
        accepted = None if check.utilisation is None else min(max(round(check.utilisation, 2), 1), 99.99)
        named = {"member": member.id, "floor": member.floor, "rule": check.rule, "at": check.at}
        entry = {**named, "utilisation": accepted, "reason": reason, "author": author}
        review.waivers = [old for old in review.waivers if any(old.get(key) != named[key] for key in named)]
        review.waivers.append({key: value for key, value in entry.items() if value is not None})


def sign(review: Review, form: Form) -> None:
    """Only what differs from the file, so that a resubmission keeps its own name and designer."""
    stated = _overview(review).design.project
    review.project |= {key: form[key].strip() for key in SIGNATURE if form[key].strip() != stated.get(key, "")}
    used = _overview(review).design.standards
    if editions := {key: form[key] for key in keys_of("standards") if form.get(key, str(used[key])) != str(used[key])}:
        review.edits.append(Edit(standards=editions))


def settle(review: Review, form: Form) -> None:
    review.edits.append(Edit(settled=review.current.unused[int(form["number"])]))


def undo(review: Review, form: Form) -> None:
    del review.edits[int(form["number"])]


def withdraw(review: Review, form: Form) -> None:
    del review.waivers[int(form["number"])]


def _overview(review: Review) -> Overview:
    if review.overview is None:
        raise LookupError
    return review.overview


def _finding(review: Review, form: Form) -> Finding:
    return _overview(review).findings[int(form["finding"])]


def _picked(rows: Rows, form: Form) -> list[Row]:
    return [rows.of_key(key) for key in form.get("picked", "").split()]


def _add(review: Review, edit: Edit) -> None:
    if not edit.cells:
        raise InputError(Problem(say("web.nothing_to_apply")))
    review.edits.append(edit)


def _places_of(entry: Entry, suggestion: Suggestion) -> Iterator[tuple[Workings, str]]:
    """Top bars change on every side of their joint."""
    own = entry.member.workings
    if not suggestion.shared_with:
        yield own, suggestion.field
        return
    sides: list[tuple[Workings, str | None]] = [(own, suggestion.field.removeprefix("top_"))]
    for workings, place in sides:
        yield workings, f"top_{place}"
        for other, at in (*workings.linked(f"edge_{place}"), *workings.linked(f"end_{place}")):
            if other.kind == own.kind and all((other.row, at) != (seen.row, side) for seen, side in sides):
                sides.append((other, at))


ACTIONS: dict[str, Callable[[Review, Form], None]] = {
    "fill": fill,
    "change": change,
    "correct": correct,
    "try": try_suggestion,
    "waive": waive,
    "sign": sign,
    "settle": settle,
    "undo": undo,
    "withdraw": withdraw,
}
