"""Reports of small designs, and a reader of their markup that shares no code with the writer."""

import json
import re
from functools import cache
from html.parser import HTMLParser

import lajecheck
from lajecheck.output.report.page import render_report
from tests.designs import beam, design_of, slab

HOSTILE = "<img src=x onerror=alert(1)>&\"'"


def report_of(*members, detail=(), project=None, **options):
    result = lajecheck.check({**design_of(*members), "project": project or {}}, **{"lang": "en", **options})
    return render_report(result, result.designs[0], detail)


def varied_members():
    """One of each kind, on two floors. L1 and E1 fail, L5 lacks its live load, and L6 passes."""
    ribs = {"type": "ribbed", "spanning": "xy", "h": 26, "hf": 5, "bw": 10, "rib_spacing": 60, "mesh": "Q138"}
    lattice = {"type": "lattice", "spanning": "x", "hf": 4, "bw": 9, "rib_spacing": 42, "filler_weight": 0.3}
    free_sides = {"edge_y1": "free", "edge_y2": "free"}
    return [
        slab(floor="A", bottom_x="φ5 c/20", claims={"self_weight": 2, "g": 3}),
        slab(id="L2", floor="A", **ribs, lx=5.5, ly=6, bottom_x="2φ10", bottom_y="2φ10", given={"md_x": 5}),
        slab(id="L3", floor="A", **lattice, truss="TR08645", bottom_x="1φ6.3", bottom_y=None, mesh="φ5 c/20"),
        slab(id="L4", floor="B", **free_sides, lx=1.5, edge_x1="fixed", edge_x2="free", top_x1="φ10 c/10"),
        slab(id="L5", floor="B", live=None),
        slab(id="L6", floor="B"),
        slab(id="E1", floor="B", **free_sides, type="stair", lx=4.4, ly=1.2, riser=17.5, tread=28, flight=2.24),
        beam(floor="B", end_2="V2", top_2="2φ16", slabs="L6.x1", point_loads=[{"at": 1, "dead": 10}]),
        beam(id="V2", floor="B", end_1="V1", top_1="2φ16"),
    ]


@cache
def varied_report():
    return report_of(*varied_members())


class Page(HTMLParser):
    def __init__(self, markup):
        super().__init__()
        self.tags, self.ids, self.links, self._pieces = set(), [], [], []
        self.feed(markup)
        self.text = " ".join("".join(self._pieces).split())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.ids += [value for name, value in attributes if name == "id"]
        self.links += [value for name, value in attributes if name in ("href", "src")]

    def handle_data(self, data):
        if self.lasttag not in ("style", "script"):
            self._pieces.append(data)

    @property
    def broken_links(self):
        return {link[1:] for link in self.links if link.startswith("#")} - set(self.ids)


def all_steps(markup):
    """Every step that the page can unfold, filled in from its data."""
    stored = json.loads(re.search(r'id="steps">(.*?)</script>', markup, re.DOTALL)[1])
    for form, value, parts, *_ in stored["nodes"]:
        step = stored["forms"][form][0].replace("<@n>", "0").replace("<@0>", value)
        for slot, text in enumerate((stored["nodes"][part][1] for part in parts), 1):
            step = step.replace(f"<@{slot}>", f"({text})" if text.startswith("−") else text)
        yield step


def worked(markup):
    """The markup of each finding that is written out."""
    return re.findall(r'<details id=c[\d.]+ class="\w+ worked" open>.*?</details>', markup, re.DOTALL)


def part_of(markup, section):
    """The text of one section."""
    start = markup.index(f'<section id="{section}">')
    return Page(markup[start : markup.index("</section>", start)]).text
