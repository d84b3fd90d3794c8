"""What the report shows of a member in full: its inputs, drawings and checks."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from ...results.records import Member
from ...results.result import DesignResult
from ..drawings.members import drawings_of
from ..findings import Finding
from ..phrases import escaped, lowered, phrase, valued
from ..workings.writer import WorkingWriter
from .anchors import Anchors, Mention
from .checks import CheckWriter


@dataclass(frozen=True)
class Detail:
    """`printed` says that it is in the shortest printout."""

    member: Member
    anchor: str
    printed: bool
    inputs: Markup
    drawings: Markup
    chain: list[Mention]
    troubled: Markup
    passed: Markup
    inapplicable: Markup


class Annex:
    """The workings of the findings in `worked` are written out."""

    def __init__(
        self, design: DesignResult, members: Sequence[Member], anchors: Anchors, worked: Sequence[Finding]
    ) -> None:
        self._anchors, self._writer = anchors, WorkingWriter()
        self._checks = CheckWriter(self._writer, anchors, worked, design.groups, design.lang)
        self._drawn: dict[str, int] = {}
        self._told: dict[str, str] = {}
        self.details = [self._detail(member) for member in members]
        self.materials, self.data = self._writer.materials(), self._writer.data()

    def _detail(self, member: Member) -> Detail:
        spans = [span.label for span, _ in member.workings.linked("chain")]
        has_origin = any(claim.status == "origin" for claim in member.claims)
        return Detail(
            member=member,
            anchor=self._anchors.members[member.label],
            printed=has_origin or any(map(self._checks.is_worked, member.checks)),
            inputs=Markup("".join(_inputs(member))),
            drawings=Markup("".join(self._drawings(member))),
            chain=[Mention(span, self._anchors.members.get(span)) for span in spans] if len(spans) > 1 else [],
            troubled=self._checks.troubled(member),
            passed=self._checks.passed(member),
            inapplicable=Markup(self._inapplicable(member)),
        )

    def _drawings(self, member: Member) -> Iterator[str]:
        """Shapes that were drawn for another member are used again."""
        for drawing in drawings_of(member.workings):
            is_new = drawing.shapes not in self._drawn
            name = f"d{self._drawn.setdefault(drawing.shapes, len(self._drawn))}"
            shapes = f"<g id={name}>{drawing.shapes}</g>" if is_new else f'<use href="#{name}"/>'
            yield drawing._replace(shapes=shapes).figure()

    def _inapplicable(self, member: Member) -> str:
        """The rules that do not concern a member under each reason, or a link to one of which the same was said."""
        owner, checked = member.workings, {(check.rule, check.at) for check in member.checks}
        reasons: dict[str, dict[str, dict[str, None]]] = {}
        for working in (owner.check(*rule) for rule in owner.rules() if rule not in checked):
            why = self._writer.graph.reason(working.applies, False, owner) if working.applies else ""
            reason = why.replace(escaped(f" ({working.place})"), "") or escaped(lowered(working.skipped or "")[:-1])
            reasons.setdefault(reason, {}).setdefault(working.title, {})[working.place or ""] = None
        told = "".join(
            f"<dt>{reason}<dd>"
            + escaped("; ".join(f"{title} ({', '.join(at)})" if any(at) else title for title, at in rules.items()))
            for reason, rules in reasons.items()
        )
        if told in self._told:
            return self._told[told]
        anchor = f"n{len(self._told)}"
        self._told[told] = f"<a href=#{anchor}>{phrase('same_rules', owner.lang, escaped(member.label))}</a>"
        return f"<dl id={anchor}>{told}</dl>"


def _inputs(member: Member) -> Iterator[str]:
    own = member.workings
    missing = sorted({name for check in member.checks for name in check.missing if "." not in name})
    for name in dict.fromkeys([*own.stated(), *member.assumptions, *member.given, *missing]):
        step = own.step(name)
        if name == "placement" or (step.value is None and name not in missing):
            continue
        value = escaped(own.named_by(name) or valued(step))
        if name in missing and step.origin == "input":
            value += f" <mark>{phrase('incomplete', own.lang)}</mark>"
        elif name in missing:
            value = f"<mark>{phrase('explain.missing', own.lang)}</mark>"
        elif step.origin == "given":
            value += f" <mark>{phrase('explain.given', own.lang)}</mark>"
        elif name in member.assumptions:
            value += f" <small>{phrase('assumed', own.lang)}</small>"
        title = f"{step.title} ({name})" if step.origin == "given" else step.title
        yield f"<li>{escaped(title)}<b>{value}</b>"
