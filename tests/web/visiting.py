"""A reviewer who uses the page through Flask's test client."""

import io
from pathlib import Path

import yaml

import lajecheck
from lajecheck.web.app import Site
from tests.designs import design_of

ORIGIN = "http://127.0.0.1:8000"
ROOT = Path(__file__).parents[2]
UNSIGNED = dict.fromkeys(("name", "designer", "reviewer", "crea", "art", "date"), "")


def verdicts_of(design):
    return {
        (member.label, check.label): (check.verdict, check.utilisation and round(check.utilisation, 6))
        for member in design.members
        for check in member.checks
    }


class Visitor:
    def __init__(self, lang="en"):
        self.site = Site(lang, 8000)
        self.client = self.site.app.test_client()
        self.key = None

    @property
    def review(self):
        (review := self.site.reviews[self.key]).wait()
        return review

    @property
    def verdicts(self):
        return {member.id: member.verdict for member in self.review.overview.design.members}

    def get(self, address="", **options):
        return self.client.get(self.site.root + address, **{"base_url": ORIGIN, **options})

    def post(self, address, headers=None, **form):
        return self.client.post(self.site.root + address, base_url=ORIGIN, data=form, headers=headers)

    def drop(self, name, content, **form):
        self.key = self.post("open", file=(io.BytesIO(content), name), **form).location.split("/")[-2]
        return self.page()

    def drop_file(self, path, **form):
        return self.drop(path.name, path.read_bytes(), **form)

    def drop_members(self, *members, **form):
        return self.drop("design.yaml", yaml.safe_dump(design_of(*members)).encode(), **form)

    def page(self):
        self.review.wait()
        answer = self.get(f"{self.key}/")
        assert answer.status_code == 200, answer.text
        return answer.text

    def do(self, action, **form):
        answer = self.post(f"{self.key}/do/{action}?version={self.review.version}", **form)
        assert answer.status_code == 303, answer.text
        return self.page()

    def checked_apart(self, folder):
        """The result of the downloaded files, with no page."""
        for what in ("design", "waivers"):
            (folder / f"{what}.yaml").write_bytes(self.get(f"{self.key}/file/{what}").data)
        result = lajecheck.check(folder / "design.yaml", waivers=folder / "waivers.yaml", lang="en", suggest=False)
        return result.designs[0]
