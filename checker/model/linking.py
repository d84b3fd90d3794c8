"""Links the members of a design: by the names that they give each other, and by where they lie in plan."""

import numpy as np

from ..base.arrays import Floats
from ..base.text import Text, say
from .design import Link
from .fields import KINDS
from .findings import BARE_AGE, as_columns, bare_ages
from .geometry import check_beams
from .links.carriers import carrier_links
from .links.joint_bars import JointList
from .links.joints import PLACES, find_joints
from .links.link_tables import carried_link, chain_link, find_chains, neighbour_links
from .links.listed_joints import share_slab_bars
from .links.slab_rows import row_links
from .links.stability import check_beam_supports, check_slab_supports
from .links.top_bars import share_top_bars
from .plan.entries import Cells, has_plan, in_plan
from .plan.placed import Placed


def link_members(
    cells: Cells, placed: Placed, notes: list[Text], tolerant: bool, found: dict[str, dict[str, Floats]] | None = None
) -> dict[str, dict[str, Link]]:
    """`found` receives, by kind, the columns of `findings`."""
    slabs, beams, indexes = cells["slab"], cells["beam"], placed.indexes
    named = {kind: find_joints(indexes[kind]) for kind in PLACES}
    chains = find_chains(beams, named["beam"])
    carried = carried_link(indexes["beam"], indexes["slab"])
    beams.report(np.unique(carried.source[in_plan(slabs)[carried.target]]).tolist(), "slabs", say("plan.carries_plan"))
    check_slab_supports(slabs, named["slab"], notes)
    check_beam_supports(beams, chains)

    joint_list = JointList(cells["joint"], indexes["slab"])
    adjoining = set(zip(named["slab"].source.tolist(), named["slab"].target.tolist(), strict=True))
    if has_plan(cells):
        slabs.problems.raise_any()  # Geometry cannot be worked out from cells that were refused.
        from .plan.build import place_members  # With shapely, which the panel form does without.

        adjoining |= place_members(cells, placed, joint_list.bars, tolerant)
        notes += placed.notes
        check_beams(beams)  # Now that their spans are known.
    if not slabs.problems.found and not tolerant:
        joint_list.check_adjoining(adjoining)

    joints = {kind: placed.joints(kind, named[kind]) for kind in PLACES}
    varying = share_slab_bars(slabs, named["slab"], joint_list.bars)
    if found is not None:
        found["slab"] = as_columns({BARE_AGE: bare_ages(slabs), **varying})
        found["beam"] = as_columns({BARE_AGE: bare_ages(beams)})
    share_top_bars(beams, (named if tolerant else joints)["beam"])
    links = {kind: placed.links(kind) for kind in (*KINDS, "load")}
    for kind in PLACES:
        links[kind] |= neighbour_links(kind, joints[kind])
    links["beam"] |= {"chain": chain_link(chains), "slabs": placed.link("beam", "slabs", "slab", carried)}
    links["beam"] |= row_links(carried, named["slab"])
    links["slab"] |= carrier_links(links["beam"]["slabs"])
    return links
