"""The report in headless Chromium."""

import pytest

from tests.browsers import browser, needs_browser  # noqa: F401
from tests.designs import slab
from tests.output.report.reading import HOSTILE, report_of, varied_members

pytestmark = needs_browser
A4_TEXT_WIDTH = round(177 / 25.4 * 96)
OPEN_ALL = "document.querySelectorAll('details').forEach(part => part.open = true)"


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    members = [*varied_members(), slab(id="<i>x</i>", floor="A")]
    file = tmp_path_factory.mktemp("report") / "report.html"
    file.write_text(report_of(*members, project={"name": HOSTILE}, suggest=False), "utf-8")
    return file.as_uri()


@pytest.fixture
def visit(browser, report):  # noqa: F811
    """Opens the report, and afterwards requires that it logged nothing and asked for nothing else."""
    pages, events = [], []

    def opened(width=1200, **options):
        page = browser.new_page(viewport={"width": width, "height": 800}, **options)
        page.on("console", lambda message: events.append(message.text))
        page.on("pageerror", events.append)
        page.on("request", lambda request: request.url == report or events.append(request.url))
        page.goto(report)
        pages.append(page)
        return page

    yield opened
    for page in pages:
        page.close()
    assert events == []


def members_shown(page):
    return sorted(page.locator("#by-member tbody th:visible").all_inner_texts())


def test_markup_in_a_name_is_shown_as_text(visit):
    page = visit()
    assert page.inner_text("h1") == HOSTILE and "A/<i>x</i>" in members_shown(page)


def test_filters_and_search(visit):
    page = visit()
    page.select_option("#filter-verdict", "undetermined")
    assert members_shown(page) == ["B/L5"]
    page.select_option("#filter-verdict", "")
    page.select_option("#filter-floor", label="A")
    assert members_shown(page) == ["A/<i>x</i>", "A/L1", "A/L2", "A/L3"]
    page.fill("#filter-text", "lattice.topping")
    assert members_shown(page) == ["A/L3"]
    page.fill("#filter-text", "l2")
    assert members_shown(page) == ["A/L2"]
    page.fill("#filter-text", "no such thing")
    assert members_shown(page) == [] and page.is_visible("#nothing")


def test_the_view_by_rule(visit):
    page = visit()
    page.check("#view-rules")
    page.fill("#filter-text", "flexure.bottom")
    page.select_option("#filter-verdict", "undetermined")
    assert not page.is_visible("#by-member")
    assert page.locator(".rule li:visible").all_inner_texts() == ["B/L5 ?"]


def test_the_keyboard_leads_from_a_cell_to_its_check_and_down_to_an_input(visit):
    page = visit()
    page.locator("#by-member tr", has_text="B/L6").locator("td a").first.press("Enter")
    check = page.locator("details:target")
    check.locator("math").first.wait_for()
    assert "12 ≥ 8 cm" in check.inner_text() and 0 <= check.bounding_box()["y"] < 800
    check.locator(".trial button").first.press("Enter")
    assert "Thickness" in check.locator(".unfolded").inner_text() and "input" in check.inner_text()
    check.locator(".trial button").first.press("Enter")
    assert check.locator(".unfolded").count() == 0


def test_a_beams_working_unfolds_into_the_slabs_that_it_carries(visit):
    page = visit()
    page.click('#plans [data-member="B/V1"]')
    check = page.locator(".member:target .checks > details", has_text="Bending (span)")
    check.evaluate("check => check.open = true")
    check.locator(".data button", has_text="Reaction").first.click()
    check.locator(".unfolded button").first.click()
    assert check.locator(".unfolded .unfolded").inner_text().startswith("L6 Reaction")


def test_the_script_writes_a_step_as_the_program_does(visit):
    same = """steps => steps.map(step => {
        const again = Object.assign(document.createElement("li"), {innerHTML: stepMarkup(step.dataset.step)});
        return again.innerHTML === step.closest("li").innerHTML })"""
    agreed = visit().locator(".troubled > .worked li:not(.trial) [data-step]").evaluate_all(same)
    assert len(agreed) > 20 and all(agreed)


def test_the_plan_switches_its_labels_shades_and_legend_without_javascript(visit):
    plan = visit(java_script_enabled=False).locator(".plan").first
    piece = plan.locator('[data-member="B/L6"] path')
    seen = set()
    for view in ("verdicts", "moments", "deflection", "steel"):
        plan.locator(f"[value={view}]").check()
        assert [part.get_attribute("class") for part in plan.locator("figcaption > div:visible").all()] == [view]
        assert plan.locator("g[class]:visible").get_attribute("class") == view
        seen.add(piece.screenshot())
    assert len(seen) == 4


def test_it_reads_without_javascript(visit):
    page = visit(java_script_enabled=False)
    assert page.is_visible(".finding") and not page.is_visible("#filters")
    page.check("#view-rules")
    assert page.is_visible("#by-rule")
    assert page.locator("#m1 .steps li math").first.is_visible()


def test_a_phone_does_not_scroll_sideways(visit):
    page = visit(width=360)
    page.evaluate(OPEN_ALL)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


@pytest.mark.parametrize("choice", ["findings", "members", "all"])
def test_print_leaves_nothing_folded_filtered_or_cut_off(visit, choice):
    page = visit(width=A4_TEXT_WIDTH)
    page.check(f"#print-{choice}")
    page.fill("#filter-text", "L2")
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    shown = "selector => [...new Set([...document.querySelectorAll(selector)].map(part => part.checkVisibility()))]"
    always = ".matrix tr, .plan svg, #materials li:not(.spare), .troubled > .worked .trial"
    assert page.evaluate(shown, always) == [True]
    assert page.evaluate(shown, ".passed summary") == [choice != "findings"]
    assert (page.evaluate(shown, ".passed .trial, .why > *") == [True]) == (choice == "all")
    beyond = """width => [...document.querySelectorAll('math > *, td, svg, summary > *')]
        .filter(part => part.checkVisibility() && part.getBoundingClientRect().right > width + 1)
        .map(part => part.textContent)"""
    assert page.evaluate(beyond, A4_TEXT_WIDTH) == []
