import subprocess
import sys

from tests.designs import beam, slab, write_design

HEAVY = ("scipy", "shapely", "flask", "ifcopenshell", "lajecheck.mechanics.floor", "lajecheck.web")
SCRIPT = "import sys; from lajecheck.cli.main import main; main(sys.argv[1:]); print(*sys.modules)"


def test_a_design_in_the_panel_form_does_not_import_the_floor_model_or_the_page(tmp_path):
    members = slab(edge_x2="L2", top_x2="φ10 c/22"), slab(id="L2", edge_x1="L1", use="garage", live=3), beam(bw=9)
    design, report = write_design(tmp_path / "a.yaml", *members), tmp_path / "a.html"
    command = [sys.executable, "-c", SCRIPT, "check", design, "-o", report, "--json", tmp_path / "a.json"]
    modules = subprocess.run(command, capture_output=True, check=True).stdout.decode(errors="replace").split()
    assert report.exists()
    assert "lajecheck.review.suggestions" in modules
    assert not [module for module in modules if module.startswith(HEAVY)]
