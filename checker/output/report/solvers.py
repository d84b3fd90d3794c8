"""A call of a solver, told as an analysis with named data, which all the figures taken from it share."""

from functools import cache

from ...base.data import load_data
from ...language.syntax import Apply, Expression, Reference
from ...results.workings import Workings
from .conditions import with_values
from .phrases import escaped, lowered


@cache
def _solvers() -> dict[str, dict[str, str]]:
    solvers: dict[str, dict[str, str]] = load_data("reports", "texts/report_solvers.yaml")
    return solvers


@cache
def _solver_of(operator: str) -> str | None:
    return next((name for name in _solvers() if operator.startswith(f"{name}_")), None)


def analysis_of(formula: Expression | None, owner: Workings) -> tuple[str, str] | None:
    """The title of the analysis and its data, as markup; None for any other formula."""
    if not isinstance(formula, Apply) or not (solver := _solver_of(formula.operator)) or owner.table(formula.operator):
        return None
    title, *names = _solvers()[solver][owner.lang].split("; ")
    arguments = [part for part in formula.arguments if not isinstance(part, Reference)]
    if len(names) != len(arguments):
        return None
    data = (f"{name}: {lowered(with_values(part, owner))}" for name, part in zip(names, arguments, strict=True))
    return title, escaped("; ".join(data))
