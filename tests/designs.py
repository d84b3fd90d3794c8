"""Small designs, and short ways to check them."""

import yaml

import lajecheck
from lajecheck.cli.main import main

EDGES = ("x1", "x2", "y1", "y2")
MATERIALS = {"use": "residential", "fck": 25, "exposure": "II"}


def slab(**changes):
    """A simply supported strip that passes: pd = 1.4 (3 + 1 + 1.5) = 7.7 kN/m², Md = 7.7 · 3²/8 = 8.6625 kN·m."""
    fields = {"id": "L1", "type": "solid", **MATERIALS, "cover": 2.5, "lx": 3, "ly": 7, "h": 12}
    fields |= {f"edge_{edge}": "simple" for edge in EDGES}
    fields |= {"finishes": 1, "live": 1.5, "bottom_x": "φ8 c/15", "bottom_y": "φ6.3 c/20"}
    return _changed(fields, changes)


def beam(**changes):
    """A simply supported span that passes: pd = 1.4 (1.75 + 8.25 + 5) = 21 kN/m, Md = 21 · 4²/8 = 42 kN·m."""
    fields = {"id": "V1", **MATERIALS, "cover": 3, "span": 4, "bw": 14, "h": 50, "end_1": "simple", "end_2": "simple"}
    return _changed(fields | {"dead": 8.25, "live": 5, "bottom": "2φ16", "stirrups": "φ5 c/20"}, changes)


def _changed(fields, changes):
    return {name: value for name, value in (fields | changes).items() if value is not None}


def design_of(*members):
    sections = {"slabs": [m for m in members if "span" not in m], "beams": [m for m in members if "span" in m]}
    return {name: listed for name, listed in sections.items() if listed}


def judged(*members, **options):
    """The members' results by id, in English."""
    result = lajecheck.check(design_of(*members), **{"lang": "en", **options})
    return {member.id: member for member in result.designs[0].members}


def checks_of(member):
    return {check.label: check for check in member.checks}


def write_yaml(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(yaml.safe_dump(content, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


def write_design(path, *members, **sections):
    return write_yaml(path, {**sections, **design_of(*members)})


def run(capsys, *arguments):
    """The exit status, standard output and standard error of a command, in English."""
    status = main([*map(str, arguments), "--lang", "en"])
    return status, *capsys.readouterr()
