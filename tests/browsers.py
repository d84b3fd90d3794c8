"""Headless Chromium for the tests, found as `--pdf` finds it."""

import pytest

import lajecheck
from lajecheck.output.pdf import require_browser


def installed():
    try:
        return require_browser()
    except lajecheck.InputError:
        return None


needs_browser = pytest.mark.skipif(not installed(), reason="no Chromium, Chrome or Edge")


@pytest.fixture(scope="module")
def browser():
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=installed())
