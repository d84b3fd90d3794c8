"""How the functions of the rule language read. None is ever shown by its name."""

from functools import cache

from ..base.data import data_folder, load_data
from ..base.text import Lang, say
from ..language.ruleset import RuleSet


@cache
def function_titles() -> dict[str, dict[str, str]]:
    files = sorted((data_folder("reports") / "texts").glob("report_functions*.yaml"))
    return {name: texts for file in files for name, texts in load_data("reports", f"texts/{file.name}").items()}


@cache
def function_symbols() -> dict[str, dict[str, str]]:
    symbols: dict[str, dict[str, str]] = load_data("reports", "function_symbols.yaml")
    return symbols


def function_title(operator: str, rules: RuleSet, lang: Lang) -> str:
    """Of a table or a function."""
    if table := rules.tables.get(operator):
        return table.title[lang]
    return function_titles().get(operator, {}).get(lang) or say("explain.function")[lang]
