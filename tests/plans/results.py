"""Short ways to check a plan and read its result."""

import lajecheck
from tests.plans.generated import DEFAULTS, SOLID, box


def members_of(design, **options):
    result = lajecheck.check(design, lang="en", suggest=False, **options)
    return {member.id: member for member in result.designs[0].members}


def verdicts(member):
    return {check.label: check.verdict for check in member.checks}


def missing(member):
    return {name for check in member.checks for name in check.missing}


def around(outline, prefix, **fields):
    """A beam or a wall under each side."""
    sides = zip(outline, [*outline[1:], outline[0]], strict=True)
    return [{"id": f"{prefix}{n}", "start": start, "end": end, **fields} for n, (start, end) in enumerate(sides, 1)]


def on_walls(outline=None, **changes):
    """One slab of 4 by 5 m: g = 3.5 + 1 and q = 2 kN/m², so p_d = 9.1 kN/m²."""
    outline = outline or box(0, 0, 4, 5)
    slab = {name: value for name, value in {"id": "L1", **SOLID, "outline": outline, **changes}.items() if value}
    return {"defaults": DEFAULTS, "slabs": [slab], "supports": around(outline, "W", width=14)}


def on_frame(outline=None, **changes):
    """The same slab on four beams and four columns."""
    design = on_walls(outline, **changes)
    corners = design["slabs"][0]["outline"]
    columns = [{"id": f"P{n}", "at": corner} for n, corner in enumerate(corners, 1)]
    return {"defaults": DEFAULTS, "slabs": design["slabs"], "beams": around(corners, "V"), "columns": columns}
