"""What an IFC model yields: one row a slab, with all that a reviewer should know about it."""

from dataclasses import dataclass, field

from ...base.text import Text, say


@dataclass(frozen=True)
class Flag:
    """A reason to look at a slab before trusting its check. `topic` groups it with its like."""

    topic: str
    detail: Text

    @property
    def title(self) -> Text:
        return say(f"ifc_flags.{self.topic}_title")


@dataclass(kw_only=True)
class Remarks:
    """What the reviewer should know about how one element was read."""

    flags: list[Flag] = field(default_factory=list)
    inferred_units: list[Text] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)

    def flag(self, topic: str, **values: object) -> None:
        self.flags.append(Flag(topic, say(f"ifc_flags.{topic}", **values)))

    def infer_unit(self, statement: Text) -> None:
        if statement not in self.inferred_units:
            self.inferred_units.append(statement)


@dataclass
class ImportedSlab(Remarks):
    """`values` holds design fields, in the design file's units and words; a field that is not known is absent.

    `basis` is what the plan sizes are: `clear` between supports found on all edges, `partly` on some, `assumed` on
    none; `outer` sizes that are no span; or `none`. `sizes` says so in words.
    """

    global_id: str
    values: dict[str, str | float] = field(default_factory=dict)
    basis: str = "none"
    sizes: list[Text] = field(default_factory=list)


@dataclass(frozen=True)
class ImportedModel:
    """`left_out` counts, by IFC class, other elements that may be floors. `faults` counts the parser's errors."""

    file: str
    schema: str
    project: str | None
    length_unit: Text
    slabs: tuple[ImportedSlab, ...]
    footings: int
    left_out: dict[str, int]
    faults: int
