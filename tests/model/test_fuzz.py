"""Whatever is written gets a value or a clear error. LAJECHECK_FUZZ sets how many examples each test tries."""

import os

import numpy as np
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from lajecheck.base.errors import BadValueError, InputError
from lajecheck.model.cells.notation import read_bars
from lajecheck.model.cells.values import field_adapter, validate_cells
from lajecheck.model.fields import FIELDS
from lajecheck.readers.load import load_design
from tests.model.designs import OFFER, beam, load, ribbed, slab

fuzz = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=int(os.environ.get("LAJECHECK_FUZZ", "60")),
    suppress_health_check=list(HealthCheck),
)


def pieces(words, most=8):
    piece = st.sampled_from([*words.split("~"), " "])
    return st.lists(st.one_of(piece, piece, piece, piece, st.text(max_size=2)), max_size=most).map("".join)


NUMBERS = pieces("0~1~25~000~.~,~-~e~999~m~cm~kN~kg~/~²~^~C~%~nan~#REF!~x=~g=~|~;~\ud800~٣")
BARS = pieces("φ~Ø~0~2~8~6,3~15~ c/~c~@~N1~C=~+~|~Q~92~CA-50~cm2~/m~mm~TR~08644~none~2φ10~φ8 c/15")
NAMES = ["L1", "L2", "L1, L2", "V1", "V2", "L1.x2", "free", "fixed", "simple", "A"]
WORDS = st.sampled_from([*NAMES, "x", "y", "xy", "stair", "lattice", "2φ10", "φ8 c/10", "none", "x=1 g=2", "2 kN/m"])
SCALARS = st.one_of(WORDS, WORDS, st.none(), st.booleans(), st.integers(), st.floats(), NUMBERS, BARS)
KEYS = st.sampled_from(sorted({*FIELDS["slab"], *FIELDS["beam"], "given", "given.md_x", "md_x", "at", "name", "beams"}))
CELLS = st.one_of(SCALARS, st.lists(SCALARS, max_size=2), st.dictionaries(KEYS, SCALARS, max_size=2))
DOCUMENTS = pieces(
    'slabs:~beams:~defaults:~project:~format:~\n~\n- ~\n  ~id: L1~h: ~12~,~5~{~}~[~]~"~:~&a ~*a~<<: ~\t~---~"slabs":'
    '~"id":~"L1"~NaN~"\\ud800"~{"slabs":[{"id":"L1",~}]}~"h":~given: ~null',
    most=14,
).map(lambda text: text.encode("utf-8", "replace"))


def changes(kind):
    return st.dictionaries(st.sampled_from([*FIELDS[kind], "given", "claims.md_x"]), CELLS, max_size=1)


@fuzz
@given(st.lists(st.one_of(NUMBERS, BARS, CELLS), max_size=4), st.sampled_from(["slab", "beam"]))
def test_any_cell_in_any_field(cells, kind):
    for field in FIELDS[kind].values():
        values, faults = validate_cells(field_adapter(field), cells)
        assert not any("invalid value" in cause.en for cause in faults.values())
        assert all(np.isfinite(value) for value in values if isinstance(value, float))


@fuzz
@given(BARS)
def test_bars_that_are_read_are_read_back(written):
    try:
        bars = read_bars(written)
    except BadValueError:
        return
    assert read_bars(str(bars)) == bars


@fuzz
@given(changes("slab"), changes("slab"), changes("beam"), changes("beam"), st.dictionaries(KEYS, CELLS, max_size=1))
def test_any_change_to_a_floor(first, second, third, fourth, defaults):
    slabs = slab(edge_x2="L2") | first, ribbed("L2", edge_x1="L1", top_x1="2φ10") | second
    beams = beam(ends="simple V2", slabs="L1.x2") | third, beam("V2", "V1 free", top_1="2φ10") | fourth
    try:
        design = load(*slabs, *beams, defaults=defaults)
    except InputError as error:
        assert str(error).encode("utf-8")
    else:
        assert not any(np.isinf(column).any() for kind in design.members.values() for column in kind.columns.values())


@fuzz
@given(content=DOCUMENTS, suffix=st.sampled_from([".yaml", ".json"]))
def test_any_document(tmp_path, content, suffix):
    path = tmp_path / f"floor{suffix}"
    path.write_bytes(content)
    try:
        assert any(map(len, load_design(path, OFFER).members.values()))
    except InputError as error:
        assert {problem.file for problem in error.problems} == {str(path)}
