import pytest

from lajecheck.base.errors import InputError
from lajecheck.base.files import decode, refuse_overwriting, write_text
from lajecheck.base.text import number, numbers_apart, printable
from lajecheck.base.yaml_tree import read_yaml


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_text_is_decoded_as_it_was_saved(encoding):
    assert decode("laje maciça, Ø8".encode(encoding), "a.csv") == "laje maciça, Ø8"


def test_a_failed_write_leaves_the_old_file_and_no_scratch(tmp_path):
    def pieces():
        yield "half"
        raise KeyboardInterrupt

    write_text(path := tmp_path / "result.json", "old")
    with pytest.raises(KeyboardInterrupt):
        write_text(path, pieces())
    assert [(file.name, file.read_text("utf-8")) for file in tmp_path.iterdir()] == [("result.json", "old")]


def test_a_locked_file_gets_a_clear_message(tmp_path, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "in use")

    monkeypatch.setattr("pathlib.Path.replace", locked)
    with pytest.raises(InputError, match=r"report\.html.*close it"):
        write_text(tmp_path / "report.html", "new")


def test_an_input_is_known_under_another_name(tmp_path):
    write_text(design := tmp_path / "design.yaml", "slabs: []")
    (tmp_path / "link.html").hardlink_to(design)
    with pytest.raises(InputError, match="one of the inputs"):
        refuse_overwriting([tmp_path / "link.html"], [design])


def test_yaml_scalars_stay_as_written():
    assert read_yaml("{a: 20.10, b: no, c: 010, d: , e: ''}", "f")[0] == {
        "a": "20.10",
        "b": "no",
        "c": "010",
        "d": None,
        "e": "",
    }


def test_yaml_aliases_cannot_multiply_without_bound():
    text = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(28))
    with pytest.raises(InputError, match="aliases"):
        read_yaml(text, "f")


def test_numbers_as_engineers_write_them():
    assert [number(value, "pt") for value in (12.5, 0.000123456, 164025.3, 3.0)] == ["12,5", "0,0001235", "164025", "3"]
    assert numbers_apart(10.0004, 10.0, "en") == ("10.0004", "10")
    assert printable("L\x1b[2J1\n") == "L\\x1b[2J1\\n"


@pytest.mark.parametrize("text", ["autor: João\nmotivo: ", "\ufeffautor: A\nmotivo: ", "autor: JOÃO\nmotivo: "])
def test_a_stray_byte_in_utf8_is_named_and_garbles_nothing(text):
    with pytest.raises(InputError, match=r"w\.yaml, line 2.*\(E9\)"):
        decode(text.encode() + b"\xe9", "w.yaml")
