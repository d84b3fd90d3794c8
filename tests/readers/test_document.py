import hashlib
from decimal import Decimal
from pathlib import Path
from types import MappingProxyType

import numpy as np
import pytest

from lajecheck.base.errors import InputError
from lajecheck.model.fields import FIELDS
from lajecheck.readers.load import load_design
from tests.model.designs import OFFER, objects


@pytest.fixture
def read(tmp_path):
    def read(text, name="floor.yaml", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return load_design(tmp_path / name, OFFER)

    return read


def faults(read, *arguments):
    with pytest.raises(InputError) as raised:
        read(*arguments)
    return raised.value.problems


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_design_in_portuguese(read, encoding):
    text = "projeto: {obra: Edifício}\r\nlajes:\r\n- laje: 1.10\r\n  tipo: Maciça\r\n  espessura: 12,5\r\n"
    design = read(text, "TIPO.YML", encoding)
    assert (design.project, design.members["slab"].ids) == ({"name": "Edifício"}, ["1.10"])
    assert (objects(design, "type"), design.members["slab"].columns["h"][0]) == (["solid"], 0.125)
    assert design.sha256 == hashlib.sha256(text.encode(encoding)).hexdigest()


def test_all_faults_are_placed_at_once(read):
    lines = [
        "defaults: {fck: 250}",
        "slabs:",
        "- id: L1",
        "  wals: 2",
        "  espessura: doze",
        "  given:",
        "    md_x: -1",
        "- {id: L2, lx: 0,6}",
        "- id: L3",
        "  h: 12",
        "  altura: 13",
        "- L4",
        "- h: 12",
    ]
    found = [(problem.place.en, problem.member, problem.field) for problem in faults(read, "\n".join(lines))]
    assert found == [
        ("line 1", None, "fck"),
        ("line 4", "L1", "wals"),
        ("line 5", "L1", "h"),
        ("line 7", "L1", "given.md_x"),
        ("line 8", "L2", "lx"),
        ("line 11", "L3", "altura"),
        ("line 12", None, None),
        ("line 13", None, "id"),
    ]


def test_json_with_tabs_and_surrogate_pairs(read):
    design = read('{\n\t"$schema": "x", "format": 1,\n\t"slabs": [{"id": "L\\ud83d\\ude00", "h": 1.2e1}]}', "a.json")
    assert (design.members["slab"].ids, design.members["slab"].columns["h"][0]) == (["L😀"], 0.12)


def test_json_faults_have_lines(read):
    text = '{"slabs": [\n{"id": "L]1",\n"h": NaN,\n"lx": 4,\n"lx": 5},\n{"id": "\\ud83d"}]}'
    found = [(problem.place.en, problem.member, problem.field) for problem in faults(read, text, "a.json")]
    assert found == [("line 3", "L]1", "h"), ("line 5", "L]1", "lx"), ("line 6", None, "id")]


@pytest.mark.parametrize(
    ("name", "text", "says"),
    [
        ("a.yaml", "", "no slab or beam"),
        ("a.json", "", "no slab or beam"),
        ("a.yaml", "slabs: []\nbeams:", "no slab or beam"),
        ("a.yaml", "- id: L1", "not a design"),
        ("a.yaml", "format: 2\nwalls: []", "Upgrade"),
        ("a.yaml", "format: one", "not a known format"),
        ("a.yaml", "slbas: [{id: L1}]", "“slabs”"),
        ("a.yaml", "slabs: {id: L1}", "must be a list"),
        ("a.yaml", "slabs: [{id: L1}]\nfck: 25", "“defaults”"),
        ("a.yaml", "slabs: [{id: L1, span: 4}]", "field of beams"),
        ("a.yaml", "slabs: [{id: L1, carga permanente: 4}]", "self-weight"),
        ("a.yaml", "beams: [{id: V1, slabs: none, L2.x1}]", "quote a list"),
        ("a.yaml", "slabs: [{id: L1, given: 4}]", "quantity: value"),
        ("a.json", '{"slabs":\n[1,]}', "line 2: JSON syntax"),
        ("a.json", "[" * 100_000, "nested"),
        ("a.yaml", "defaults:\n" + "".join(f" k{n}: 1\n" for n in range(501)), "more than 500"),
        ("a.IFC", "", "IFC"),
        ("a.pdf", "", ".xlsx"),
    ],
    ids=range(18),
)
def test_what_is_not_a_design(read, name, text, says):
    (problem,) = faults(read, text, name)
    assert says in problem.describe("en")


def test_a_flood_of_unknown_keys_is_cut_short(read):
    found = faults(read, "slabs:\n" + "".join(f"- {{id: L{n}, wals: 1}}\n" for n in range(1500)))
    assert len(found) == 201


def test_a_mapping_has_the_digest_of_its_content():
    plain = load_design({"slabs": [{"id": "L1", "h": 12}]}, OFFER)
    other = load_design(MappingProxyType({"slabs": ({"h": np.int64(12), "id": "L1"},)}), OFFER)
    thicker = load_design({"slabs": [{"id": "L1", "h": Decimal("12.5")}]}, OFFER)
    assert (plain.file, plain.sha256) == ("<mapping>", other.sha256)
    assert thicker.sha256 != plain.sha256


def test_faults_of_a_mapping():
    with pytest.raises(InputError, match=r"<mapping>, slabs\[1\], L2, h:"):
        load_design({"slabs": [{"id": "L1"}, {"id": "L2", "h": -1}]}, OFFER)
    with pytest.raises(InputError, match="only text, numbers"):
        load_design({"slabs": [{"id": object()}]}, OFFER)


def test_the_manual_has_every_field_and_an_example_that_loads(read):
    manual = (Path(__file__).parents[2] / "docs" / "design-file.md").read_text(encoding="utf-8")
    pages = "".join(page.read_text(encoding="utf-8") for page in (Path(__file__).parents[2] / "docs").glob("*.md"))
    names = {*(name for fields in FIELDS.values() for name in fields), *FIELDS["slab"]["use"].choices}
    assert {name for name in names if f"`{name}`" not in pages} == set()
    design = read(manual.split("```yaml")[1].split("```")[0])
    assert objects(design, "top_x1") == [None, "φ8 c/10"]
