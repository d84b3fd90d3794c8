"""Redoes the printed workings from their MathML alone, as a designer would with a calculator."""

import json
import math
import re
from xml.etree import ElementTree

import pytest

from lajecheck.bindings.rulebook import load_rules
from lajecheck.language.syntax import GATHERS
from lajecheck.language.typecheck import BUILT_IN
from lajecheck.language.units import parse_unit
from lajecheck.output.functions import function_titles
from tests.designs import beam, slab, write_yaml
from tests.output.report.reading import Page, all_steps, report_of, varied_report, worked

SIGNS = {"+": "+", "−": "-", "×": "*", "(": "(", ")": ")", ",": ",", "min": "min", "max": "max", "ln": "log"}
SHAPES = {"mfrac": "(({})/({}))", "msup": "(({})**({}))"}
SPELT_OUT = {"°": "deg"}
OTHERS = ([], [slab(id="L2")], [slab(id="L2", lx=3.1)])


def arithmetic(element):
    """Raises KeyError for what is not plain arithmetic on figures."""
    if element.tag == "mn":
        if " + " in element.text or not re.match(r"\(?−?\d", element.text):
            raise KeyError(element.text)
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
    for formula in re.findall("<div>(<math>.*?</math>)", markup):
        if "<@" in formula:
            continue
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


def symbols_worked(finding):
    """The symbol that each step of a finding's first working defines, in order."""
    steps = finding[finding.index("<ol class=steps>") : finding.index("<li class=trial>")]
    return [Page(symbol).text for symbol in re.findall("<div><math>(.*?)<mo>=</mo>", steps)]


def test_every_sum_gives_its_printed_result():
    written, unfolded = (list(sums_in(text)) for text in (varied_report(), "".join(all_steps(varied_report()))))
    assert len(written) > 30 and len(unfolded) > 300
    for worked_out, result, formula in (*written, *unfolded):
        assert worked_out == pytest.approx(result, rel=0.01, abs=1e-12), formula


def test_a_check_is_typeset_in_symbols_and_with_numbers():
    # Md = 21 · 4²/8 = 42 kN·m.
    symbols = "<msub><mi>M</mi><mi>d,m</mi></msub><mo>≤</mo><msub><mi>M</mi><mi>Rd,m</mi></msub>"
    assert f"{symbols}<mo>⇒</mo><mn>42 kN·m</mn><mo>&gt;</mo>" in report_of(beam(bottom="2φ8"))


def test_bending_is_worked_in_a_textbooks_steps_and_order():
    (bending,) = (found for found in worked(report_of(slab(bottom_x="φ6.3 c/16"))) if "Bending in the span" in found)
    symbols = symbols_worked(bending)
    textbook = ["g", "pd", "Md,x", "As,x", "βx,x", "yx", "MRd,x"]
    assert len(symbols) <= 12 and [symbol for symbol in symbols if symbol in textbook] == textbook
    assert "<mn>3 kN/m²</mn><mo>+</mo><mn>1 kN/m²</mn><mo>+</mo><mn>0 kN/m²</mn><mo>=</mo><mn>4 kN/m²</mn>" in bending


def test_no_working_is_longer_than_a_dozen_steps():
    stored = json.loads(re.search('id="steps">(.*?)</script>', varied_report())[1])
    assert max(len(steps) for _, steps, _ in stored["workings"]) == 12


def test_materials_and_factors_are_stated_once():
    markup = report_of(slab(bottom_x="φ6.3 c/16"), slab(id="L2", bottom_x="φ5 c/20"), beam(bottom="2φ8"))
    shown = markup[: markup.index('id="steps"')]
    assert shown.count("Design compressive strength") == shown.count("Partial factor for concrete") == 1
    assert "<mfrac><mn>25 MPa</mn><mn>1.4</mn></mfrac><mo>=</mo><mn>17.86 MPa</mn>" in shown


def test_nothing_of_the_rule_language_appears_by_name():
    rules = load_rules()
    names = {*rules.functions, *rules.tables, *(name for _, name in rules.quantities), *GATHERS}
    words = set(re.findall(r"\w+", Page("".join(all_steps(varied_report()))).text))
    assert {name for name in names & words if "_" in name} == set()


def test_every_function_has_wording():
    assert {*BUILT_IN, *load_rules().functions} - {"not"} - function_titles().keys() == set()


def test_a_function_with_no_wording_is_still_not_named(monkeypatch):
    monkeypatch.delitem(function_titles(), "bar_area")
    text = Page("".join(all_steps(report_of(slab())))).text
    assert "The program's calculation" in text and not re.search("bar.area", text)


def office_steps(folder, **keys):
    """The steps shown for a rule that ends a chain of 14 doublings, beside a side branch."""
    title = {"pt": "Passo", "en": "Step"}
    chain = {f"k{n}": {"title": title, "symbol": f"k_{n}", "value": f"2 * k{n - 1}"} for n in range(1, 15)}
    chain["k0"] = {"title": title, "symbol": "k_0", "value": "h / 1 cm"}
    chain["side"] = {"title": title, "symbol": "z", "value": "lx / ly"}
    examples = [{"given": {"k14": k, "side": 1}, "verdict": verdict} for k, verdict in ((0, "pass"), (9, "fail"))]
    rule = {"title": title, "require": "k14 <= side", "examples": examples}
    write_yaml(folder / "pack" / "chain.yaml", {"quantities": chain, "rules": {"office.chain": rule}, **keys})
    (finding,) = worked(report_of(slab(), rules=folder / "pack", suggest=False))
    return symbols_worked(finding)


def test_a_pack_that_says_nothing_shows_its_nearest_steps(tmp_path):
    assert office_steps(tmp_path) == [*(f"k{n}" for n in range(4, 15)), "z"]


def test_a_pack_chooses_its_steps(tmp_path):
    roles = {"main": ["k1"], "folded": [f"k{n}" for n in range(2, 14)], "common": ["k0"]}
    assert office_steps(tmp_path, workings=roles) == ["k1", "k14", "z"]


def test_the_other_route_is_worked_where_it_was_used():
    (finding,) = (found for found in worked(report_of(beam(bw=11))) if "Least width" in found)
    route = Page(finding[finding.index("<div class=route>") :]).text
    assert route.startswith("Another route") and "11 cm≥10 cm✓ pass" in route


def test_routes_closed_for_one_reason_are_named_together():
    balcony = {"edge_x1": "fixed", "edge_x2": "free", "edge_y1": "free", "edge_y2": "free", "top_x1": "φ5 c/20"}
    bending = next(found for found in worked(report_of(slab(lx=2, **balcony))) if "Bending at the support" in found)
    reasons = re.findall("Why – (.*?)</p>", bending)
    assert reasons and len(reasons) == len(set(reasons))


def test_equal_members_share_their_steps_and_unequal_ones_do_not():
    alone, twins, unlike = (list(all_steps(report_of(slab(), *more))) for more in OTHERS)
    assert twins == alone
    assert any("<mn>9.25 kN·m</mn>" in step for step in unlike)  # 7.7 · 3.1²/8


def test_a_panel_is_drawn_to_scale():
    outline = re.search(r'<path class="slab" d="M([^z]+)z', report_of(slab(lx=3, ly=7)))[1]
    left, top, _, _, right, bottom, _, _ = map(float, outline.split())
    assert (right - left) / (bottom - top) == pytest.approx(3 / 7, rel=0.01)


def test_each_kind_of_member_has_its_drawings():
    captions = set(re.findall("<figcaption>([^,.<]+)", varied_report()))
    assert captions >= {"Plan", "Section in the span", "Section of the ribs along x", "Section at the root"}
    assert captions >= {"Profile of the stair", "Design envelopes", "Sections"}
