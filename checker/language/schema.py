"""The shape of a rule file."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, FiniteFloat

from ..base.text import Text
from .ruleset import Mark, Role


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def _conditions(value: Any) -> Any:
    return [item if isinstance(item, dict) else {"that": item} for item in _listed(value)]


class Part(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Words(Part):
    pt: str
    en: str

    @property
    def text(self) -> Text:
        return Text(self.pt, self.en)


class Cited(Part):
    """Where a figure comes from, and the editions in which it holds."""

    standard: str | None = None
    clause: str | dict[int, str] | None = None
    source: Words | None = None
    confirmed: Mark | None = None
    since: int | None = Field(None, alias="from")
    until: int | None = None


class Definition(Cited):
    kinds: Annotated[list[str], BeforeValidator(_listed)] | None = Field(None, alias="for")
    note: Words | None = None
    replaces: bool = False


class ExamplePart(Part):
    kind: str | None = Field(None, alias="for")
    like: str | None = None
    given: dict[str, Any] = {}
    at: str | None = None
    edition: int | None = None
    verdict: Literal["pass", "warn", "fail", "undetermined", "not_applicable"] | None = None
    value: str | None = None


class CasePart(Cited):
    when: str | None = None
    value: str | None = None
    undetermined: Words | None = None
    lacks: str | None = None
    assumes_none: str | None = None


class QuantityPart(Definition):
    title: Words | None = None
    symbol: str | None = None
    unit: str | None = None
    choices: dict[str, Words] = {}
    when: str | None = None
    value: str | None = None
    cases: list[CasePart] = []
    givable: bool = False
    gives: dict[str, str] = {}
    public: bool = False
    remark: bool = False
    confirm: bool = False
    safer: Literal["larger", "smaller"] | None = None
    examples: list[ExamplePart] = []


class TablePart(Definition):
    title: Words
    unit: str = ""
    by: Annotated[list[str], BeforeValidator(_listed)] = []
    rows: dict[str, FiniteFloat] = {}
    points: dict[FiniteFloat, FiniteFloat | dict[FiniteFloat, FiniteFloat]] = {}
    marks: dict[str, Mark] = {}


class ConditionPart(Cited):
    when: str | None = None
    that: str


class RoutePart(Cited):
    title: Words | None = None
    only: str | None = None
    when: str | None = None
    require: Annotated[list[ConditionPart], BeforeValidator(_conditions), Field(min_length=1)]


class RulePart(Definition):
    title: Words
    group: str | None = None
    advisory: bool = False
    at: str | None = None
    applies: str | None = None
    require: Annotated[list[ConditionPart], BeforeValidator(_conditions), Field(min_length=1)]
    otherwise: Annotated[list[RoutePart], BeforeValidator(_listed)] = []
    examples: list[ExamplePart] = []


class LetPart(Definition):
    when: str | None = None
    value: str


class OptionPart(Part):
    title: Words | None = None
    let: dict[str, Annotated[list[LetPart], BeforeValidator(_listed)]] = {}


class AlternativePart(OptionPart):
    title: Words
    each: list[Annotated[list[OptionPart], Field(min_length=1)]] = Field([], max_length=3)


class SuppositionPart(Part):
    title: Words
    passes: list[str] = []
    fails: list[str] = []
    explains: list[str] = []
    exhaustive: bool = False
    alternatives: list[AlternativePart] = Field(min_length=1)


class HintPart(Part):
    rules: Annotated[list[str], BeforeValidator(_listed)]
    at: str | None = None
    when: str | None = None
    text: Words


class AnalysisPart(Cited):
    title: Words
    groups: list[str] = Field(min_length=1)


class StandardPart(Part):
    name: str
    editions: list[int] = Field(min_length=1)
    note: Words | None = None


class PlacePart(BaseModel):
    """Its other keys are attributes, read as `<axis.attribute>`."""

    model_config = ConfigDict(extra="allow")
    title: Words | None = None
    symbol: str | None = None


class RuleFile(Part):
    format: Literal["1"] = "1"
    standard: str | None = None
    kinds: Annotated[list[str], BeforeValidator(_listed)] = Field(["slab"], alias="for")
    group: str | None = None
    standards: dict[str, StandardPart] = {}
    groups: dict[str, Words] = {}
    places: dict[str, PlacePart] = {}
    axes: dict[str, list[str]] = {}
    samples: dict[str, dict[str, Any]] = {}
    tables: dict[str, TablePart] = {}
    defaults: dict[str, QuantityPart] = {}
    quantities: dict[str, QuantityPart] = {}
    rules: dict[str, RulePart] = {}
    suppositions: dict[str, SuppositionPart] = {}
    methods: dict[str, SuppositionPart] = {}
    hints: list[HintPart] = []
    where: str | None = None
    first_cases: dict[str, QuantityPart] = {}
    skips: list[str] = []
    analyses: dict[str, AnalysisPart] = {}
    workings: dict[Role, list[str]] = {}
