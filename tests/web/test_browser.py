"""The reviewer's five steps in Chromium, against a server of the test's own."""

import json
import os
import re
import subprocess
import sys
import threading
from urllib.request import ProxyHandler, build_opener

import pytest

from lajecheck.web import app
from lajecheck.web.review import ENGINE
from lajecheck.web.server import Server
from tests.browsers import browser, needs_browser  # noqa: F401
from tests.designs import run
from tests.web.visiting import ROOT

SUBMISSIONS = ROOT / "examples" / "submissions"
DROP = """([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
}"""


@pytest.fixture
def page(browser):  # noqa: F811
    """At the first page. Afterwards it must have logged nothing, and asked for nothing elsewhere."""
    with Server(0, "pt") as server:
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        page, events = browser.new_page(viewport={"width": 1366, "height": 768}), []
        page.on("console", lambda message: events.append(message.text))
        page.on("pageerror", events.append)
        page.on("request", lambda request: request.url.startswith(server.address) or events.append(request.url))
        page.goto(server.address)
        yield page
        page.close()
        server.shutdown()
    assert events == []


def settled(page, act):
    with page.expect_navigation():
        act()
    page.wait_for_selector("main.review, #bad-rows", timeout=120_000)


def click(page, selector):
    settled(page, lambda: page.click(selector))


def drop(page, path, encoding="utf-8"):
    settled(page, lambda: page.evaluate(DROP, [path.name, path.read_text(encoding)]))


def verdicts(page):
    rows = page.locator("#members tbody tr").all()
    return {row.get_attribute("data-label"): row.get_attribute("data-verdict") for row in rows}


def download(page, what, folder):
    with page.expect_download(timeout=120_000) as started:
        page.click(f'#downloads [href="file/{what}"]')
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path


@needs_browser
@pytest.mark.parametrize(("lang", "fails"), [("pt", "não atende"), pytest.param("en", "fail", marks=pytest.mark.slow)])
def test_a_review_from_the_dropped_file_to_the_downloads(page, tmp_path, capsys, lang, fails):
    if lang == "en":
        page.click("[name=lang]")
        page.wait_for_selector("html[lang=en]")
    drop(page, SUBMISSIONS / "revision-a.yaml")
    assert fails in page.text_content("#verdict strong") and page.is_visible('.plan [data-member="L1"]')
    assert verdicts(page) == {"L1": "fail", "L2": "fail", "L3": "fail", "V1": "undetermined"}

    page.click('.plan [data-member="V1"]')
    page.fill('#fill [name="beam.stirrups"]', "φ6.3 c/20")
    page.reload()
    assert page.inner_text("#picked-names") == "V1"
    click(page, "#fill button")
    assert verdicts(page)["V1"] != "undetermined" and "V1" in page.inner_text("#changed")
    click(page, '[data-rule="load.live"] [name=suggestion]')
    assert not page.is_visible('[data-rule="load.live"]')

    cover = page.locator('[data-rule="cover.bottom"]')
    cover.locator("summary").click()
    cover.locator("[name=reason]").fill("Laje já concretada.")
    cover.locator("[name=author]").fill("Revisão")
    click(page, '[data-rule="cover.bottom"] .primary')
    page.fill("#signature [name=crea]", "SP-123")
    click(page, "#signature button")
    drop(page, SUBMISSIONS / "revision-b.yaml")
    assert "revision-a.yaml" in page.inner_text("#diff h2") and "φ8 c/11" in page.inner_text("#diff")
    shown = verdicts(page)
    assert shown["L3"] == "waived" and "fail" not in shown.values()

    report, design, waivers = (download(page, what, tmp_path) for what in ("report", "design", "waivers"))
    assert "SP-123" in report.read_text("utf-8") and "Laje já concretada." in report.read_text("utf-8")
    status, printed, _ = run(capsys, "check", design, "--waivers", waivers, "--json", "-")
    members = json.loads(printed)["designs"][0]["members"]
    assert status == 0 and {member["id"]: member["verdict"] for member in members} == shown


@needs_browser
def test_bad_input_is_corrected_beside_its_row(page):
    settled(page, lambda: page.set_input_files("[type=file]", ROOT / "tests/cases/files/bad_cells.csv"))
    assert re.search(r"L1\s+linha 2.*“doze” não é um número", page.inner_text("#bad-rows tbody tr"), re.DOTALL)
    for cell, text in {"0-0:h": "12", "0-1:lx": "3,5", "0-1:use": "Residencial"}.items():
        page.fill(f'[name="{cell}"]', text)
    click(page, "#bad-rows button")
    assert verdicts(page).keys() == {"L1", "L2"}


@needs_browser
def test_progress_is_shown_until_the_check_is_done(page, monkeypatch):
    monkeypatch.setattr(app, "_PATIENCE", 0)
    with ENGINE:
        page.click("[value=sheet]")
        assert "planilha.csv" in page.inner_text("#progress")
    page.wait_for_selector("main.review")
    page.select_option("#only", "undetermined")
    page.check("#pick-all")
    assert page.inner_text("#picked-names") == "L4" and page.is_visible('#fill [name="slab.cover"]')


@needs_browser
@pytest.mark.slow
def test_a_floor_in_plan_is_mended_and_printed(page, tmp_path):
    click(page, "[value=flat]")
    page.click('.plan [data-member="P7"]')
    page.select_option("#change [name=field]", "column.through_steel")
    page.fill("#change [name=value]", "12")
    page.check(".plan [value=moments_y]")
    click(page, "#change button")
    assert set(verdicts(page).values()) == {"pass"}
    assert page.locator(".plan .along-y .band").first.is_visible()
    assert download(page, "pdf", tmp_path).read_bytes().startswith(b"%PDF")


def test_the_command_prints_its_address_first():
    command = [sys.executable, "-c", "from lajecheck.cli.main import run; run()", "serve", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=os.environ | {"LAJECHECK_LANG": "en"}) as server:
        try:
            address = server.stdout.readline().decode().strip()
            assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\S+/", address)
            with build_opener(ProxyHandler({})).open(address, timeout=30) as answer:
                assert b"Drop a design here" in answer.read()
        finally:
            server.terminate()
