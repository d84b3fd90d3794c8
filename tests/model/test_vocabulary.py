import pytest

from lajecheck.base.errors import BadValueError
from lajecheck.base.text import LANGS
from lajecheck.model.fields import FIELDS, KINDS, model_data
from lajecheck.model.vocabulary import (
    field_of,
    figure_of,
    heading_of,
    key_of,
    keys_of,
    known_word,
    refusal_of,
    word_label,
    word_of,
)


@pytest.mark.parametrize("kind", KINDS)
def test_no_name_stands_for_two_fields(kind):
    others = model_data("headings")["fields"]
    for field in FIELDS[kind]:
        headings = [heading_of(kind, field, lang) for lang in LANGS]
        for name in [
            field,
            *headings,
            *others["any"].get(field, ()),
            *others.get(kind, {}).get(field, ()),
            *FIELDS[kind][field].names,
        ]:
            meant = name if name in FIELDS[kind] else field  # `level`, which older_names.py settles.
            assert (field_of(kind, name.upper()), refusal_of(kind, name)) == (meant, None), name
    assert set(others.get(kind, ())) <= set(FIELDS[kind])


def test_no_name_stands_for_two_words_or_keys():
    for field in (field for kind in KINDS for field in FIELDS[kind].values() if field.words):
        for word, names in model_data("words")["words"][field.words].items():
            assert {known_word(field, name.upper()) for name in names} == {word}
            assert {word_of(field, word_label(field, word)[lang]) for lang in LANGS} == {word}
        for entry in model_data("words")["several"].get(field.words, ()):
            assert not any(known_word(field, name) for name in entry["names"])
            assert set(entry["could_be"]) <= set(field.choices)
    for group in model_data("headings")["keys"]:
        for key, names in keys_of(group).items():
            assert {key_of(group, name) for name in names} == {key}


@pytest.mark.parametrize(
    ("heading", "field"),
    [
        ("ESPESSURA", "h"),
        ("Arm. Inf. X", "bottom_x"),
        ("armadura_negativa_y2", "top_y2"),
        ("Vao Lx", "lx"),
        ("classe-de-agressividade", "exposure"),
        ("As x-", None),
        ("As'x", None),
        ("ly/lx", None),
    ],
)
def test_headings(heading, field):
    assert field_of("slab", heading) == field


def test_figure_headings_are_read_back():
    for field in ("given.md_x", "claims.p_d"):
        assert {figure_of(heading_of("slab", field, lang)) for lang in LANGS} == {field}
    assert figure_of("Arm. inf") is None


@pytest.mark.parametrize("heading", ["carga permanente", "G", "Carga total", "g + q"])
def test_a_load_with_self_weight_is_not_finishes(heading):
    assert field_of("slab", heading) is None
    assert "self-weight" in refusal_of("slab", heading).cause.en


@pytest.mark.parametrize(
    ("field", "written", "says"),
    [("use", "Sala", "residential, office, classroom"), ("type", "tipo 3", "edges"), ("type", "macisa", "“Maciça”")],
)
def test_nothing_is_guessed(field, written, says):
    with pytest.raises(BadValueError, match=says):
        word_of(field, written)
