"""The examples that definitions carry, each with the sample that it starts from."""

from collections.abc import Iterator

from ..base.errors import BadValueError
from ..base.text import say, with_suggestion
from .documents import Spot
from .expansion import Expander
from .ruleset import Basis, Example
from .schema import Cited, ExamplePart, QuantityPart, RulePart


class Examples:
    def __init__(self, expander: Expander) -> None:
        self._expander, self._declared = expander, expander.declared

    def examples(self, subject: str, part: QuantityPart | RulePart, spot: Spot) -> Iterator[Example]:
        kinds = self._declared.kinds_of(part, spot)
        for index, example in enumerate(part.examples):
            with self._expander.faults.at(inner := spot / "examples" / index):
                wanted = "verdict" if isinstance(part, RulePart) else "value"
                if getattr(example, wanted) is None:
                    raise BadValueError(say("files.missing_key", key=wanted))
                if example.kind and example.kind not in kinds:
                    raise BadValueError(say("files.not_a_choice", value=example.kind, choices=", ".join(kinds)))
                yield self._example(example.kind or kinds[0], subject, example, self._expander.basis(part, spot), inner)

    def _example(self, kind: str, subject: str, part: ExamplePart, basis: Basis, spot: Spot) -> Example:
        samples = self._declared.samples[None] | self._declared.samples[spot.source.pack]
        if part.like is not None and part.like not in samples:
            raise BadValueError(with_suggestion(say("language.unknown_name", name=part.like), part.like, samples))
        self._declared.basis_of(Cited.model_validate({"until": part.edition}), basis)
        editions = {basis.standard: part.edition} if basis.standard and part.edition else {}
        given = _plain({**samples.get(part.like or "", {}), **part.given})
        given = {self._declared.scope(spot).own(name, kind): value for name, value in given.items()}
        stated = _plain({**({"like": part.like} if part.like else {}), **part.given})
        return Example(kind, subject, part.at, given, stated, editions, part.verdict, part.value, spot.origin)


def _plain(tree: dict[str, object]) -> dict[str, object]:
    """The same content without the line numbers."""

    def strip(value: object) -> object:
        if isinstance(value, dict):
            return _plain(value)
        return [strip(item) for item in value] if isinstance(value, list) else value

    return {key: strip(value) for key, value in tree.items()}
