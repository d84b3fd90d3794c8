"""Who may talk to the page, and what it will read."""

import io
import tempfile

import pytest
import yaml

from lajecheck.base.errors import InputError
from lajecheck.web import app
from lajecheck.web.server import Server
from tests.designs import design_of, slab, write_design
from tests.output.report.reading import HOSTILE
from tests.web.visiting import ORIGIN, UNSIGNED, Visitor


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://other.example"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:8001"},
        {"Host": "other.example:8000"},
        {"Host": "127.0.0.1.other.example:8000"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_other_origins_and_host_names_are_refused(headers):
    visitor = Visitor()
    for answer in (visitor.get(headers=headers), visitor.post("open", headers, example="sheet")):
        assert answer.status_code == 403 and visitor.site.token not in answer.text
    assert not visitor.site.reviews


def test_its_own_names_are_let_in_with_the_printed_address_alone():
    visitor = Visitor()
    assert visitor.get(headers={"Origin": ORIGIN, "Sec-Fetch-Site": "same-origin"}).status_code == 200
    assert visitor.get(base_url="http://localhost:8000").status_code == 200
    for address in ("/", "/wrong/", "/é/"):
        assert visitor.client.get(address, base_url=ORIGIN).status_code == 403


def test_it_listens_on_loopback_and_says_when_the_port_is_taken():
    with Server(0, "en") as server:
        assert server.socket.getsockname()[0] == "127.0.0.1"
        assert server.address.startswith(f"http://127.0.0.1:{server.server_port}/")
        with pytest.raises(InputError, match="cannot use port"):
            Server(server.server_port, "en")


def test_uploads_are_limited_in_size_and_number(monkeypatch):
    monkeypatch.setattr(app, "MAX_UPLOAD", 2**20)
    monkeypatch.setattr(app, "MAX_REVIEWS", 1)
    visitor = Visitor()
    answer = visitor.post("open", file=(io.BytesIO(b" " * (2**20 + 1)), "large.csv"))
    assert answer.status_code == 413 and "over the limit of 1 MB" in answer.text and not visitor.site.reviews
    visitor.drop_members(slab())
    assert visitor.post("open", example="sheet").status_code == 409


def test_no_file_is_read_or_written_by_a_name_from_outside(tmp_path, monkeypatch):
    own = write_design(tmp_path / "private.yaml", slab(id="Zq7"))
    before = own.read_bytes()
    (scratch := tmp_path / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    visitor = Visitor()
    assert visitor.post("open", example=str(own)).status_code == 404
    assert visitor.get("assets/report.j2").status_code == visitor.get("assets/..%2Freport.j2").status_code == 404
    for name in (str(own), "../../private.yaml"):
        assert "Zq7" not in visitor.drop(name, yaml.safe_dump(design_of(slab())).encode())
        assert visitor.review.name == "private.yaml"
    assert visitor.get(f"{visitor.key}/file/private.yaml").status_code == 404
    assert own.read_bytes() == before and not list(scratch.iterdir())


def test_users_text_stays_text_and_no_other_script_may_run():
    visitor = Visitor()
    pages = [visitor.drop_members(slab(id="<i>", floor=HOSTILE, live=1))]
    pages.append(visitor.do("waive", finding=0, reason=HOSTILE, author=HOSTILE))
    pages.append(visitor.do("sign", **UNSIGNED | {"name": HOSTILE}))
    pages.append(visitor.do("change", picked="0-0", field="slab.h", value=HOSTILE))
    assert all("<img" not in page and "<i>" not in page for page in pages)
    assert "script-src 'self'" in visitor.get().headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    ("action", "form"),
    [
        ("waive", {"finding": 7, "reason": "r", "author": "a"}),
        ("waive", {"finding": 0, "reason": " ", "author": "a"}),
        ("try", {"finding": 0, "side": 0, "suggestion": "x"}),
        ("change", {"picked": "9-9", "field": "slab.h", "value": 1}),
        ("change", {"picked": "0-0", "field": "slab.nothing", "value": 1}),
        ("undo", {"number": 0}),
        ("fill", {}),
    ],
)
def test_a_form_that_makes_no_sense_changes_nothing(action, form):
    visitor = Visitor()
    visitor.drop_members(slab(live=1))
    answer = visitor.post(f"{visitor.key}/do/{action}?version={visitor.review.version}", **form)
    assert answer.status_code in (400, 409) and not visitor.review.edits and not visitor.review.waivers


def test_a_form_from_an_outdated_page_is_not_obeyed():
    visitor = Visitor()
    visitor.drop_members(slab(live=1), slab(id="L2", live=1.2))
    again = f"{visitor.key}/do/waive?version={visitor.review.version}"
    visitor.do("waive", finding=0, reason="r", author="a")
    assert visitor.post(again, finding=0, reason="r", author="a").status_code == 409
    assert visitor.verdicts == {"L1": "waived", "L2": "fail"}
