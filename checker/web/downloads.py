"""The files that a review hands out, and the examples that it may start from."""

from pathlib import Path
from tempfile import TemporaryDirectory

from ..base.data import data_folder
from ..base.text import Lang
from ..output.report.page import render_report
from ..writers.template import write_template
from .checking import Checked

EXAMPLES = {
    "plan": "apartment-plan.yaml",
    "apartment": "apartment.yaml",
    "flat": "flat-slab.yaml",
    "sheet": "planilha.csv",
    "ribbed": "ribbed.yaml",
    "lattice": "lattice.yaml",
    "garage": "garage.yaml",
    "audit": "old-calculation.yaml",
}
MEDIA_TYPES = {"report": "text/html", "pdf": "application/pdf", "design": "text/yaml", "waivers": "text/yaml"}


def example_file(name: str) -> Path:
    return data_folder("examples") / EXAMPLES[name]


def content_of(what: str, checked: Checked) -> bytes:
    if what in ("design", "waivers"):
        return (checked.design_text if what == "design" else checked.waivers_text).encode("utf-8")
    report = render_report(checked.result, checked.result.designs[0])
    if what == "pdf":
        from ..output.pdf import pdf_of

        return pdf_of(report)
    return report.encode("utf-8", "replace")


def template_workbook(lang: Lang) -> bytes:
    with TemporaryDirectory(prefix="lajecheck-") as folder:
        write_template(path := Path(folder, "template.xlsx"), lang)
        return path.read_bytes()
