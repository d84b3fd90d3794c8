"""Section capacity, as the rule files compute it, against the structuralcodes library."""

import pytest

from tests.designs import beam, judged

geometry = pytest.importorskip("structuralcodes.geometry")
from shapely import Polygon  # noqa: E402
from structuralcodes import sections  # noqa: E402
from structuralcodes.materials.basic import GenericMaterial  # noqa: E402
from structuralcodes.materials.constitutive_laws import ElasticPlastic, UserDefined  # noqa: E402

# structuralcodes renamed this class.
Section = getattr(sections, "BeamSection", None) or sections.GenericSection
ULTIMATE = 0.0035
HEIGHT, WEB, TO_BARS = 500, 200, 35  # mm


def stress_block(fck):
    """0.85 fcd over the top 80 % of the compressed depth, as a law of strain."""
    stress, start = 0.85 * fck / 1.4, 0.2 * ULTIMATE
    strains = [-ULTIMATE, -start * 1.0001, -start, 0, 1]
    return GenericMaterial(2500, UserDefined(strains, [-stress, -stress, 0, 0, 0], eps_u=(-ULTIMATE, 1)))


def resistance(fck, flange, thickness, bars):
    """In kN·m. `bars` holds a count, a diameter and a yield strength for each group, all at one depth."""
    half = [(WEB / 2, 0), (WEB / 2, HEIGHT - thickness), (flange / 2, HEIGHT - thickness), (flange / 2, HEIGHT)]
    shape = geometry.SurfaceGeometry(Polygon([*half, *((-x, y) for x, y in reversed(half))]), stress_block(fck))
    height = TO_BARS + max(diameter for _, diameter, _ in bars) / 2
    for count, diameter, strength in bars:
        steel = GenericMaterial(7850, ElasticPlastic(210_000, strength / 1.15, eps_su=0.5))
        shape = geometry.add_reinforcement(shape, (0, height), diameter * count**0.5, steel)
    return abs(Section(shape).section_calculator.calculate_bending_strength().m_y) / 1e6


@pytest.mark.parametrize(
    ("fck", "flange", "thickness", "written", "bars"),
    [
        pytest.param(25, WEB, 50, "3φ16", [(3, 16, 500)], id="rectangle"),
        pytest.param(20, WEB, 50, "4φ32", [(4, 32, 500)], id="steel that does not yield"),
        pytest.param(30, 800, 100, "4φ20", [(4, 20, 500)], id="axis in the flange"),
        pytest.param(25, 450, 40, "4φ20", [(4, 20, 500)], id="axis in the web"),
        pytest.param(25, WEB, 50, "2φ10 + 2φ6", [(2, 10, 500), (2, 6, 600)], id="two grades"),
        pytest.param(20, WEB, 50, "3φ25 + 2φ9.5", [(3, 25, 500), (2, 9.5, 600)], id="two grades, elastic"),
        pytest.param(20, WEB, 50, "3φ25 CA-25 + 3φ25", [(3, 25, 250), (3, 25, 500)], id="one grade yields"),
    ],
)
def test_moment_of_resistance(fck, flange, thickness, written, bars):
    member = judged(beam(fck=fck, bw=20, bf=flange / 10, hf=thickness / 10, bottom=written), suggest=False)["V1"]
    assert member.values["mrd_span"] == pytest.approx(resistance(fck, flange, thickness, bars), rel=2e-3)
