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
        self._printed: set[int] = set()

    def outline(self, trials: Sequence[Trial], owner: Workings, after: Sequence[Outline] = ()) -> Outline:
        """Without the steps of the outlines that it comes `after`."""
        known = {index for earlier in after for index in (*earlier.data, *earlier.steps)}
        roots = [self.graph.trial(trial, owner) for trial in trials]
        outline = outline_of(roots, _governing(roots, trials), self.graph.nodes, known)
        self._printed.update(outline.common)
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
            self._outlines.append(outline_of(roots, _governing(roots, trials), self.graph.nodes))
            self._common.update(self._outlines[-1].common)
        return self._kept[roots]

    def materials(self) -> Markup:
        """The `common` steps of all the workings so far, each once. Those that no written working reads are `spare`."""
        nodes, rows = self.graph.nodes, dict[str, dict[str, int]]()
        for index in common_steps(self._common | self._printed, nodes):
            rows.setdefault(nodes[index].form.name, {}).setdefault(nodes[index].value, index)
        read = {(nodes[index].form.name, nodes[index].value) for index in common_steps(self._printed, nodes)}
        return Markup(
            "".join(
                f"<li{'' if (name, value) in read else ' class=spare'}>{self.graph.markup(index)}"
                for name, values in rows.items()
                for value, index in values.items()
            )
        )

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


def _governing(roots: Sequence[int], trials: Sequence[Trial]) -> int:
    pairs = zip(roots, trials, strict=True)
    ranked = {root: (trial.holds is not True, trial.utilisation or 0) for root, trial in pairs}
    return max(ranked, key=ranked.__getitem__, default=-1)
