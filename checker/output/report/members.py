"""What the report shows of a member in full: its inputs, drawings, checks and steps."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from ...results.records import Member
from ...results.result import DesignResult
from .checks import CheckWriter
from .envelopes import envelope_drawing
from .findings import Mention
from .ledger import Ledger, Sheet
from .phrases import escaped, phrase, valued
from .plan import plan_drawing
from .profile import stair_profile
from .sections import beam_sections, slab_section

_DRAWINGS = {"slab": (plan_drawing, stair_profile, slab_section), "beam": (envelope_drawing, beam_sections)}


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
    ledger = Ledger([member.label for member in members], design.lang)
    writer = CheckWriter(ledger, design.groups, design.lang)
    drawn: dict[str, int] = {}
    details = []
    for member, sheet in zip(members, ledger.sheets, strict=True):
        spans = [span.label for span, _ in member.workings.linked("chain")] if member.kind == "beam" else []
        chain = [Mention(span, anchors.get(span)) for span in spans] if len(spans) > 1 else []
        inputs, drawings = Markup("".join(_inputs(member))), Markup("".join(_drawings(member, drawn)))
        troubled, passed = writer.checks(member, sheet)
        details.append(Detail(member, sheet, inputs, drawings, chain, troubled, passed, writer.unused(member, sheet)))
    return details


def _drawings(member: Member, drawn: dict[str, int]) -> Iterator[str]:
    """Shapes that are already `drawn` for another member are used again."""
    for draw in _DRAWINGS.get(member.kind, ()):
        if drawing := draw(member.workings):
            is_new = drawing.shapes not in drawn
            name = f"d{drawn.setdefault(drawing.shapes, len(drawn))}"
            shapes = f"<g id={name}>{drawing.shapes}</g>" if is_new else f'<use href="#{name}"/>'
            yield drawing._replace(shapes=shapes).figure()


def _inputs(member: Member) -> Iterator[str]:
    own = member.workings
    missing = sorted({name for check in member.checks for name in check.missing if "." not in name})
    for name in dict.fromkeys([*own.stated(), *member.assumptions, *member.given, *missing]):
        step = own.step(name)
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
