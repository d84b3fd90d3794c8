"""What became of each element, and every guess made on the way, for the report."""

from collections import defaultdict

from ....base.text import Text, say, some
from ..model import Remarks
from .solids import Element

_MOST_NAMED = 12
_MOST_LISTED = 500


class Account:
    """Statements, each with the elements that it concerns. A doubt keeps the design from passing; a guess does not."""

    def __init__(self) -> None:
        self.guesses: dict[Text, dict[Element, None]] = defaultdict(dict)
        self.doubts: dict[Text, dict[Element, None]] = defaultdict(dict)
        self.outside: dict[Text, dict[Element, None]] = defaultdict(dict)
        self.used: set[Element] = set()

    def guess(self, element: Element, topic: str, **values: object) -> None:
        self.guesses[say(f"ifc_plan.{topic}", **values)][element] = None

    def doubt(self, element: Element, topic: str, **values: object) -> None:
        self.doubts[say(f"ifc_plan.{topic}", **values)][element] = None

    def set_aside(self, element: Element, topic: str, **values: object) -> None:
        """For what is no part of a concrete floor, such as a footing."""
        self.outside[say(f"ifc_plan.{topic}", **values)][element] = None

    def take(self, element: Element, remarks: Remarks) -> None:
        """Adopt what was remarked while its properties were read."""
        for unit in remarks.inferred_units:
            self.guess(element, "unit", unit=unit)
        for statement in (*(flag.detail for flag in remarks.flags), *remarks.notes):
            self.guesses[statement][element] = None

    def explained(self) -> set[Element]:
        """The elements that are in the plan, or whose absence from it has a reason."""
        return self.used.union(*self.doubts.values(), *self.outside.values())

    def about(self, element: Element) -> list[Text]:
        return [text for topics in (self.doubts, self.guesses) for text, named in topics.items() if element in named]

    def notes(self) -> list[Text]:
        return [*_statements(self.outside, _MOST_LISTED), *_statements(self.guesses, _MOST_NAMED)]

    def unused(self) -> list[Text]:
        return _statements(self.doubts, _MOST_LISTED)


def _statements(topics: dict[Text, dict[Element, None]], most: int) -> list[Text]:
    return [
        say("ifc_plan.concerning", what=what, count=len(elements), names=_names(list(elements), most))
        for what, elements in topics.items()
    ]


def _names(elements: list[Element], most: int) -> str:
    """By storey, as in "T1: V1, V2; T2: V1"."""
    storeys: dict[str | None, dict[str, None]] = defaultdict(dict)
    for element in elements:
        storeys[element.storey][element.name or element.global_id] = None
    listed = [(f"{storey}: " if storey else "") + some(list(names), most) for storey, names in storeys.items()]
    return some(listed, most, "; ")
