"""What the report shows of a member in full: its inputs, drawings, checks and steps."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from ...results.records import Member
from ...results.result import DesignResult
from .checks import CheckWriter, not_applicable
from .envelopes import envelope_drawing
from .findings import Mention
from .ledger import Ledger, Sheet
from .phrases import escaped, phrase, valued
from .plan import plan_drawing
from .sections import beam_sections, slab_section

_SPANS_NAMED = 30


@dataclass(frozen=True)
class Detail:
    member: Member
    sheet: Sheet
    inputs: Markup
    drawings: Markup
    chain: list[Mention]
    troubled: Markup
    passed: Markup
    inapplicable: Markup

    @property
    def steps(self) -> Markup:
        """Read last, since a later member may need a step of this one."""
        return Markup("".join(self.sheet.lines))


def details_of(design: DesignResult, members: Sequence[Member], anchors: Mapping[str, str]) -> list[Detail]:
    ledger = Ledger([member.label for member in members])
    writer = CheckWriter(ledger, design.groups, design.lang)
    details = []
    for member, sheet in zip(members, ledger.sheets, strict=True):
        own = member.workings
        spans = [span.label for span, _ in own.linked("chain")] if member.kind == "beam" else []
        chain = [Mention(span, anchors.get(span)) for span in spans] if 1 < len(spans) <= _SPANS_NAMED else []
        checked = {(check.rule, check.at) for check in member.checks}
        inapplicable = not_applicable([own.check(*rule) for rule in own.rules() if rule not in checked], own)
        inputs, drawings = Markup("".join(_inputs(member))), Markup(_drawings(member))
        details.append(Detail(member, sheet, inputs, drawings, chain, *writer.checks(member, sheet), inapplicable))
    return details


def _drawings(member: Member) -> str:
    drawings = (envelope_drawing, beam_sections) if member.kind == "beam" else (plan_drawing, slab_section)
    return "".join(draw(member.workings) for draw in drawings)


def _inputs(member: Member) -> Iterator[str]:
    own = member.workings
    missing = sorted({name for check in member.checks for name in check.missing if "." not in name})
    for name in dict.fromkeys([*own.stated(), *member.assumptions, *member.given, *missing]):
        step = own.step(name)
        value = escaped(own.named_by(name) or valued(step))
        if name in missing:
            value = f"<mark>{phrase('explain.missing', own.lang)}</mark>"
        elif step.origin == "given":
            value += f" <mark>{phrase('explain.given', own.lang)}</mark>"
        elif name in member.assumptions:
            value += f" <small>{phrase('assumed', own.lang)}</small>"
        title = f"{step.title} ({name})" if step.origin == "given" else step.title
        yield f"<li>{escaped(title)}<b>{value}</b>"
