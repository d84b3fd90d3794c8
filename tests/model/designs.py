"""Small designs, and ways to load them, for the tests of the model and the readers."""

import pytest

from lajecheck.base.arrays import object_of
from lajecheck.base.errors import InputError
from lajecheck.language.units import parse_unit
from lajecheck.model.design import Figure, Offer
from lajecheck.readers.load import load_design

UNITS = {
    "kN·m": "md_x md_y md_x1 md_span md_1 md_flange",
    "kN": "vd_x1 vd_1 vd_2 vrd1_x1",
    "kN/m²": "self_weight g p_d p_qp",
    "cm": "d_x d_span a_immediate a_total",
    "cm²": "as_x",
    "cm⁴": "i_ii i_eq",
    "MPa": "ecs fctm",
    "": "psi2 alpha_f",
}
FIGURES = {name: Figure(parse_unit(unit), name != "psi2") for unit, names in UNITS.items() for name in names.split()}
OFFER = Offer({"nbr6118": (2003, 2014, 2023, 2026), "nbr6120": (1980, 2019)}, {"slab": FIGURES, "beam": FIGURES})


def slab(id="L1", edges="simple simple simple simple", **fields):
    supports = dict(zip(("edge_x1", "edge_x2", "edge_y1", "edge_y2"), edges.split(), strict=True))
    return {"id": id, "type": "solid", "lx": 4, "ly": 5, "h": 12, "cover": 2.5, **supports, **fields}


def ribbed(id="L1", **fields):
    return slab(id, **{"type": "ribbed", "spanning": "xy", "h": 25, "hf": 5, "bw": 10, "rib_spacing": 60, **fields})


def beam(id="V1", ends="simple simple", **fields):
    end_1, end_2 = ends.split()
    return {"id": id, "span": 5, "bw": 14, "h": 50, "cover": 3, "end_1": end_1, "end_2": end_2, **fields}


def load(*members, fills=None, **sections):
    slabs = [member for member in members if "end_1" not in member]
    beams = [member for member in members if "end_1" in member]
    return load_design({"slabs": slabs, "beams": beams, **sections}, OFFER, fills or {})


def problems(*members, **sections):
    with pytest.raises(InputError) as raised:
        load(*members, **sections)
    return raised.value.problems


def only_problem(*members, **sections):
    """The English message of a design's one fault."""
    (problem,) = problems(*members, **sections)
    return problem.describe("en")


def objects(design, field, kind="slab"):
    """A coded column as text, with None where it is unknown."""
    values = map(object_of, design.members[kind].columns[field])
    return [None if value is None else str(value) for value in values]
