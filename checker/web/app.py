"""The addresses of the page."""

import io
import secrets
from collections.abc import Callable
from pathlib import PureWindowsPath

from flask import Blueprint, Flask, abort, redirect, request, send_file
from flask.typing import ResponseReturnValue as Reply
from werkzeug.exceptions import HTTPException

from ..base.data import data_folder
from ..base.errors import InputError, problems_of
from ..base.files import MEGABYTE
from ..base.text import LANGS, Lang, printable, say
from ..readers.load import DESIGN_SUFFIXES, FOREIGN_SUFFIXES
from ..review.diff import SORTS
from ..writers.schema import shipped_editions
from .actions import ACTIONS, SIGNATURE
from .bad_input import bad_input_of
from .checking import read_uploaded_waivers
from .downloads import EXAMPLES, MEDIA_TYPES, content_of, example_file, template_workbook
from .guards import MAX_FORM, MAX_REVIEWS, MAX_UPLOAD, is_own, with_protections
from .overview import MOST_FINDINGS
from .pages import render
from .review import ENGINE, Review

_PATIENCE = 1.5
"""Seconds for which a page waits for its check before it shows progress instead."""
_ASSETS = {"page.css": "web/page.css", "page.js": "web/page.js", "plan.css": "plan.css"}


class Site:
    """The reviews of one run of `serve`. They live in memory, and only as long as it does."""

    def __init__(self, lang: Lang, port: int) -> None:
        self.lang: Lang = lang
        self.token = secrets.token_urlsafe(12)
        self.root = f"/{self.token}/"
        self.reviews: dict[str, Review] = {}
        self.app = Flask(__name__, static_folder=None)
        self.app.config.update(MAX_CONTENT_LENGTH=MAX_UPLOAD, MAX_FORM_MEMORY_SIZE=MAX_FORM)
        self.app.before_request(lambda: None if is_own(request, port, self.token) else self.refused())
        self.app.after_request(with_protections)
        self.app.register_error_handler(Exception, self.failed)
        routes = Blueprint("page", __name__, url_prefix=self.root)
        views: dict[str, Callable[..., Reply]] = {
            "": self.home,
            "assets/<name>": self.asset,
            "template": self.template,
            "<key>/": self.review,
            "<key>/progress": self.progress,
            "<key>/member/<row>": self.member,
            "<key>/file/<what>": self.download,
        }
        actions: dict[str, Callable[..., Reply]] = {
            "open": self.open,
            "language": self.language,
            "<key>/close": self.close,
            "<key>/waivers": self.add_waivers,
            "<key>/do/<name>": self.act,
        }
        for method, handlers in (("GET", views), ("POST", actions)):
            for address, handler in handlers.items():
                routes.add_url_rule(address, view_func=handler, methods=[method])
        self.app.register_blueprint(routes)

    def page(self, template: str, **context: object) -> str:
        accepted = ",".join((*DESIGN_SUFFIXES, *FOREIGN_SUFFIXES))
        return render(template, self.lang, root=self.root, accepted=accepted, limit=MAX_UPLOAD // MEGABYTE, **context)

    def home(self) -> Reply:
        return self.page("home.j2", reviews=self.reviews, examples=EXAMPLES, key="")

    def asset(self, name: str) -> Reply:
        kind = "text/css" if name.endswith(".css") else "text/javascript"  # Windows' registry may say otherwise.
        return send_file(data_folder("reports") / (_ASSETS.get(name) or abort(404)), kind)

    def template(self) -> Reply:
        with ENGINE:
            content = io.BytesIO(template_workbook(self.lang))
        return send_file(content, as_attachment=True, download_name=say("web.file_template")[self.lang])

    def open(self) -> Reply:
        if len(self.reviews) >= MAX_REVIEWS:
            return self.told([say("web.too_many", limit=MAX_REVIEWS)[self.lang]], 409)
        if example := request.form.get("example"):
            path = example_file(example) if example in EXAMPLES else abort(404)
            name, content = path.name, path.read_bytes()
        else:
            name, content = _upload()
        key = secrets.token_hex(4)
        self.reviews[key] = Review(name, content, self.reviews.get(request.form.get("earlier", "")))
        return self.rechecked(key)

    def language(self) -> Reply:
        self.lang = next((lang for lang in LANGS if lang == request.form["lang"]), self.lang)
        key = request.form.get("key")
        return redirect(f"{self.root}{key}/" if key in self.reviews else self.root, 303)

    def close(self, key: str) -> Reply:
        self.reviews.pop(key, None)
        return redirect(self.root, 303)

    def review(self, key: str) -> Reply:
        review = self.found(key)
        if review.lang != self.lang:
            review.recheck(self.lang)
        if not review.wait(_PATIENCE):
            return self.page("progress.j2", key=key, review=review)
        rows = review.rows if review.raw else None
        if review.overview is None:
            return self.page("bad_input.j2", key=key, review=review, rows=rows, bad=bad_input_of(review.problems, rows))
        shown = {"signature": SIGNATURE, "sorts": SORTS, "most_findings": MOST_FINDINGS}
        return self.page("review.j2", key=key, review=review, rows=rows, editions=shipped_editions(), **shown)

    def progress(self, key: str) -> Reply:
        review = self.found(key)
        finished = review.wait(0.4)
        stage, done, total = review.progress
        return {"finished": finished, "stage": stage[self.lang], "done": done, "total": total}

    def member(self, key: str, row: str) -> Reply:
        overview = self.settled(key).overview or abort(404)
        member = next((entry.member for entry in overview.members if entry.row and entry.row.key == row), None)
        with ENGINE:
            return self.page("member.j2", member=member or abort(404))

    def download(self, key: str, what: str) -> Reply:
        review, kind = self.settled(key), MEDIA_TYPES.get(what) or abort(404)
        if review.checked is None:
            raise InputError(review.problems)
        with ENGINE:
            content = io.BytesIO(content_of(what, review.checked))
        name = review.file_name(what, self.lang)
        response = send_file(content, kind, as_attachment="view" not in request.args, download_name=name)
        response.headers["Content-Security-Policy"] = "frame-ancestors 'none'"  # The report brings its own policy.
        return response

    def add_waivers(self, key: str) -> Reply:
        review = self.settled(key)
        with ENGINE:
            added = read_uploaded_waivers(*_upload(), review.name)
        if not added:
            return self.told([say("web.no_waivers_here")[self.lang]], 400)
        review.waivers += [waiver for waiver in added if waiver not in review.waivers]
        return self.rechecked(key)

    def act(self, key: str, name: str) -> Reply:
        """Forms name findings and edits by position, so one from an outdated page must not be obeyed."""
        review, action = self.settled(key), ACTIONS.get(name) or abort(404)
        try:
            if request.args.get("version") != str(review.version):
                raise LookupError
            with ENGINE:
                action(review, request.form)
        except (LookupError, ValueError):
            return self.told([say("web.outdated")[self.lang]], 409)
        return self.rechecked(key)

    def found(self, key: str) -> Review:
        return self.reviews.get(key) or abort(404)

    def settled(self, key: str) -> Review:
        (review := self.found(key)).wait()
        return review

    def rechecked(self, key: str) -> Reply:
        self.reviews[key].recheck(self.lang)
        return redirect(f"{self.root}{key}/", 303)

    def refused(self) -> Reply:
        """It tells nothing of the address, not even in a link."""
        return say("web.refused")[self.lang], 403, {"Content-Type": "text/plain; charset=utf-8"}

    def failed(self, error: Exception) -> Reply:
        if not isinstance(error, HTTPException):
            lines = [problem.describe(self.lang) for problem in problems_of(error)]
            return self.told(lines, 400 if isinstance(error, InputError) else 500)
        message = {404: "web.not_found", 413: "web.too_large"}.get(error.code or 0, "web.outdated")
        return self.told([say(message, limit=MAX_UPLOAD // MEGABYTE)[self.lang]], error.code or 400)

    def told(self, lines: list[str], status: int) -> Reply:
        key = (request.view_args or {}).get("key")
        return self.page("message.j2", lines=lines, key=key if key in self.reviews else ""), status


def _upload() -> tuple[str, bytes]:
    file = request.files["file"]
    return printable(PureWindowsPath(file.filename or "").name)[-150:] or abort(400), file.read()
