import math

import pytest

from lajecheck.base.errors import BadValueError
from lajecheck.model.cells.bars import BarGroup, Bars, Truss
from lajecheck.model.cells.notation import read_bars, read_truss
from lajecheck.model.fields import model_data


@pytest.mark.parametrize(
    "written",
    [
        "φ8 c/15",
        "34 N1 Ø8.0 C/15",
        "φ8 c/15 2R",
        "2x20 φ8 c/15",
        "N1 - 34 ø8 c/15 C=VAR",
        "Ø 8 mm c/ 15 cm",
        "8c15",
        "8,0 c/15",
        "⌀8@150mm",
        "%%c8 c.15",
        "f8 c/15",
        "?8 c/15",
        "fi 8 a cada 15",
        "ϕ8/15",
        "2 N3 Φ8 c/15",
    ],
)
def test_spaced_bars_as_drawings_write_them(written):
    assert read_bars(written) == Bars(((BarGroup(0.008, spacing=0.15),),))


@pytest.mark.parametrize(
    ("written", "notation"),
    [
        ("2 Ø 10 + 1ø8", "2φ10 + 1φ8"),
        ("2φ12,5|2φ10", "2φ12.5 | 2φ10"),
        ("2 N4 φ10 C=520", "2φ10 C=520"),
        ("34 N1 Ø8.0 C/15 C=428", "φ8 c/15 C=428"),
        ("2φ10 L=5,2 + 1φ8 c=3000mm", "2φ10 C=520 + 1φ8 C=300"),
        ("2φ10 C=5200", "2φ10"),
        ("2φ10 C=15 m", "2φ10 C=1500 cm"),
        ("4 B 16.0mm", "4φ16"),
        ("2B  8.0mm", "2φ8"),
        ("φ8 c/15 4R", "φ8 c/15 4R"),
        ("20 N2 φ8 c/12 (4 ramos) C=130 CA-50A", "φ8 c/12 4R C=130 CA-50"),
        ("φ8 c/12,5 - 12 legs", "φ8 c/12.5 12R"),
        ("2φ10 c/nerv", "2φ10"),
        ("φ5 c/15 (ca50)", "φ5 c/15 CA-50"),
        ("tela Q-92", "Q92"),
        ("Q150", "1.5 cm²/m CA-60"),
        ("4,2 cm2/m", "4.2 cm²/m"),
        ("420 mm²", "4.2 cm²"),
        ("φ10 c/110 cm", "φ10 c/110 cm"),
        ("Nenhuma", "none"),
    ],
)
def test_the_notation_is_read_back(written, notation):
    assert str(read_bars(written)) == notation
    assert read_bars(notation) == read_bars(written)


@pytest.mark.parametrize("written", ["2x3 φ8", "2 X  3 B  8.0mm", "2×3 N5 ø8"])
def test_a_product_is_equal_layers(written):
    assert read_bars(written) == Bars(read_bars("3φ8 | 3φ8").layers, multiplied=True)


def test_a_bare_number_is_an_area_only_under_a_heading_that_says_so():
    assert read_bars(4.2, "cm²/m").groups == (BarGroup(area=4.2e-4, per_metre=True),)
    with pytest.raises(BadValueError, match="diameter or an area"):
        read_bars(4.2)


def test_each_mesh_has_the_area_of_its_wires():
    for name in model_data("catalogue")["meshes"]:
        (mesh,) = read_bars(name).groups
        assert mesh.area == pytest.approx(math.pi * mesh.diameter**2 / 4 / mesh.spacing, rel=0.01)
        assert (mesh.per_metre, mesh.grade) == (True, "CA-60")


@pytest.mark.parametrize(
    ("written", "says"),
    [
        ("φ10", "lacks a count"),
        ("2φ8 c/15", "could be all the bars"),
        ("φ8 c/150", "looks like mm"),
        ("φ8 c/0.15", "closer than their diameter"),
        ("φ0.8 c/15", "diameter"),
        ("0φ8", "number of bars"),
        ('φ3/8" c/15', "inches"),
        ("φ5/16", "inches"),
        ("φ8 c/15 CA-40", "CA-25, CA-50 or CA-60"),
        ("Q92 CA-50", "meshes are CA-60"),
        ("2φ10 +", "cannot read"),
        ("2x10", "cannot read"),
        ("8/15", "cannot read"),
        ("φ5 c/15 0R", "number of legs"),
        ("φ5 c/154R", "cannot read"),
        ("2x3φ8 + 1φ10", "cannot read"),
        ("-", "none or not known"),
    ],
)
def test_bad_bars(written, says):
    with pytest.raises(BadValueError, match=says):
        read_bars(written)


def test_trusses():
    assert read_truss("TR08644") == read_truss("tr 8644") == Truss("TR08644", 0.08, 0.006, 0.0042, 0.0042)
    assert read_truss("TR-12645").bottom == 0.005
    assert read_truss("none") == Truss("none", 0, 0, 0, 0)
    for written in ("TR12", "TB 8L", "TR00644", "TR12640"):
        with pytest.raises(BadValueError, match="TR08644"):
            read_truss(written)
