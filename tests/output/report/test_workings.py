"""Redoes the printed workings from their MathML alone, as a designer would with a calculator."""

import math
import re
from xml.etree import ElementTree

import pytest

from lajecheck.language.units import parse_unit
from tests.designs import beam, slab
from tests.output.report.reading import Page, report_of, varied_report

SIGNS = {"+": "+", "−": "-", "×": "*", "(": "(", ")": ")", ",": ",", "min": "min", "max": "max", "ln": "log"}
SHAPES = {"mfrac": "(({})/({}))", "msup": "(({})**({}))"}
SPELT_OUT = {"month(s)": "month", "°": "deg"}


def arithmetic(element):
    """Raises KeyError for what is not plain arithmetic on figures."""
    if element.tag == "mn":
        figure, unit = re.fullmatch(r"([\d.]+) ?(.*)", re.sub(r"^\(−(.*)\)$|^−", r"\1", element.text)).groups()
        factor = parse_unit(SPELT_OUT.get(unit, unit)).factor if unit else 1
        return f"({'-' if '−' in element.text else ''}{figure} * {factor})"
    if element.tag in ("mo", "mi", "mtext"):
        return SIGNS[element.text]
    parts = [arithmetic(child) for child in element]
    if element.tag in SHAPES:
        return SHAPES[element.tag].format(*parts)
    return {"mrow": "({})", "msqrt": "sqrt({})"}[element.tag].format(" ".join(parts))


def sums_in(markup):
    """The value of each formula with numbers, and the result printed after it."""
    for formula in re.findall("<math>.*?</math>", markup):
        forms = [[]]
        for child in ElementTree.fromstring(formula.replace(" fence=true", "").replace("&nbsp;", " ")):
            forms.append([]) if child.text == "=" else forms[-1].append(child)
        try:
            worked, result = (" ".join(map(arithmetic, form)) for form in [[], *forms][-2:])
        except KeyError:
            continue
        if worked:
            names = {"sqrt": math.sqrt, "log": math.log}
            # A call's brackets are a row of their own, and so come out doubled.
            names |= {f.__name__: lambda *a, f=f: f(a[0] if len(a) == 1 else a) for f in (min, max)}
            yield eval(worked, names), eval(result), formula


def test_every_printed_sum_gives_its_printed_result():
    sums = list(sums_in(varied_report()))
    assert len(sums) > 300
    for worked, result, formula in sums:
        assert worked == pytest.approx(result, rel=0.01, abs=1e-12), formula


def test_a_check_is_typeset_in_symbols_and_with_numbers():
    # Md = 21 · 4²/8 = 42 kN·m.
    symbols = "<msub><mi>M</mi><mi>d,m</mi></msub><mo>≤</mo><msub><mi>M</mi><mi>Rd,m</mi></msub>"
    assert f"{symbols}<mo>⇒</mo><mn>42 kN·m</mn><mo>≤</mo>" in report_of(beam())


def test_a_failed_check_has_all_its_steps_and_its_graph_under_its_own_member():
    markup = report_of(slab(bottom_x="φ5 c/20", lx=3.2), slab(id="L2", bottom_x="φ5 c/20"))
    second = markup[markup.index("id=m2") :]
    findings = second[second.index("checks troubled") : second.index("checks passed")]
    assert "<figure class=graph>" in findings and not Page(findings).broken_links
    assert "<mn>3 kN/m²</mn><mo>+</mo><mn>1 kN/m²</mn><mo>+</mo><mn>0 kN/m²</mn><mo>=</mo><mn>4 kN/m²</mn>" in findings


def test_findings_hold_all_their_steps_beside_checks_left_open():
    markup = report_of(slab(cover=2, bottom_y=None, lx=3.9, ly=4, edge_x1="fixed", top_x1="φ8 c/30"))
    findings = markup[markup.index("checks troubled") : markup.index("checks passed")]
    warned_or_failed = "".join(re.findall("<details id=c[^>]+ open>.*?(?=<details id=c|$)", findings, re.DOTALL))
    assert "class=undetermined" in findings and not Page(warned_or_failed).broken_links


def test_the_other_route_is_worked_where_it_was_used():
    markup = report_of(beam(bw=11))
    route = Page(re.search("<div class=route>.*?</div>", markup)[0]).text
    assert route.startswith("Another route") and "11 cm≥10 cm✓ pass" in route


def test_equal_members_share_their_steps_and_unequal_ones_do_not():
    twins, unlike = report_of(slab(), slab(id="L2")), report_of(slab(), slab(id="L2", lx=3.1))
    assert "<li id=2." not in twins and "Worked as in L1" in twins
    assert "<li id=2." in unlike and "<mn>9.25 kN·m</mn>" in unlike  # 7.7 · 3.1²/8


def test_the_plan_is_to_scale():
    outline = re.search(r'<path class="slab" d="M([^z]+)z', report_of(slab(lx=3, ly=7)))[1]
    left, top, _, _, right, bottom, _, _ = map(float, outline.split())
    assert (right - left) / (bottom - top) == pytest.approx(3 / 7, rel=0.01)


def test_each_kind_of_member_has_its_drawings():
    captions = set(re.findall("<figcaption>([^,.<]+)", varied_report()))
    assert captions >= {"Plan", "Section in the span", "Section of the ribs along x", "Section at the root"}
    assert captions >= {"Profile of the stair", "Design envelopes", "Sections"}
