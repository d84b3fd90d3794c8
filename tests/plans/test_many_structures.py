"""A building with many separate structures solves each as often as it would alone."""

from lajecheck.mechanics.floor.structure import Structure
from tests.plans.generated import DEFAULTS
from tests.plans.results import members_of


def portals(spans):
    beams = [{"id": f"V{n}", "start": [0, 3 * n], "end": [span, 3 * n], "dead": 5} for n, span in enumerate(spans)]
    columns = [{"id": f"{beam['id']}-{end}", "at": beam[end]} for beam in beams for end in ("start", "end")]
    return {"defaults": DEFAULTS, "beams": beams, "columns": columns}


def test_sixty_structures_are_each_solved_as_often_as_one(monkeypatch):
    built, build = [], Structure.__init__
    monkeypatch.setattr(Structure, "__init__", lambda *arguments: built.append(build(*arguments)))
    members_of(portals([3.005]))
    alone = len(built)
    members_of(portals([3.015 + n / 100 for n in range(60)]))
    assert 60 <= len(built) - alone <= 60 * alone
