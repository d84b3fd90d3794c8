"""Writes workings out, or keeps them as data from which the page writes each when it is opened."""

import json
from collections.abc import Sequence

from markupsafe import Markup

from ...results.steps import Trial
from ...results.workings import Workings
from .forms import Form
from .graph import StepGraph
from .outline import Outline, common_steps, outline_of


class WorkingWriter:
    def __init__(self) -> None:
        self.graph = StepGraph()
        self._kept: dict[tuple[int, ...], int] = {}
        self._outlines: list[Outline] = []
        self._common: set[int] = set()

    def outline(self, trials: Sequence[Trial], owner: Workings, after: Sequence[Outline] = ()) -> Outline:
        """Without the steps of the outlines that it comes `after`."""
        known = {index for earlier in after for index in (*earlier.data, *earlier.steps)}
        outline = outline_of([self.graph.trial(trial, owner) for trial in trials], self.graph.nodes, known)
        self._common.update(outline.common)
        return outline

    def written(self, outline: Outline, verdicts: Sequence[str]) -> str:
        """`verdicts` holds the markup that follows each trial. `workings.js` writes a kept working in the same way."""
        markup = self.graph.markup
        data = "".join(f"<li>{markup(index, brief=True)}" for index in outline.data)
        steps = [f"<li>{markup(index)}" for index in outline.steps]
        steps += [f"<li class=trial>{markup(i)}{told}" for i, told in zip(outline.trials, verdicts, strict=True)]
        return f"<ul class=data>{data}</ul><ol class=steps>{''.join(steps)}</ol>"

    def keep(self, trials: Sequence[Trial], owner: Workings) -> int:
        """The number by which the page finds the working."""
        roots = tuple(self.graph.trial(trial, owner) for trial in trials)
        if roots not in self._kept:
            self._kept[roots] = len(self._outlines)
            self._outlines.append(outline_of(roots, self.graph.nodes))
            self._common.update(self._outlines[-1].common)
        return self._kept[roots]

    def materials(self) -> Markup:
        """The `common` steps of all the workings so far, each once."""
        nodes, rows = self.graph.nodes, dict[str, dict[str, int]]()
        for index in common_steps(self._common, nodes):
            rows.setdefault(nodes[index].form.name, {}).setdefault(nodes[index].value, index)
        steps = (self.graph.markup(index) for values in rows.values() for index in values.values())
        return Markup("".join(f"<li>{step}" for step in steps))

    def data(self) -> Markup:
        """As JSON, for a script element. Text in it is escaped, so it cannot close that."""
        forms: dict[Form, int] = {}
        nodes = [
            (forms.setdefault(form, len(forms)), value, parts, *whose) for form, value, parts, whose in self.graph.nodes
        ]
        content = {
            "forms": [(form.full, form.brief) for form in forms],
            "nodes": nodes,
            "workings": [outline[:3] for outline in self._outlines],
        }
        return Markup(json.dumps(content, ensure_ascii=False, separators=(",", ":"), check_circular=False))
