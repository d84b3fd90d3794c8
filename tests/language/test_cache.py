import hashlib
import pickle
import sys

import pytest

from lajecheck.language import cache
from lajecheck.language.sources import digest_of, read_sources
from tests.toy import TITLE, rules_of

RULES = f"quantities:\n  x: {{{TITLE}, unit: m, value: 2 * a}}\n"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("LAJECHECK_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_what_is_remembered_is_recalled_under_its_own_key_alone(folder):
    cache.remember("key", rules := rules_of(RULES))
    assert cache.recall("key") == rules
    (folder / "key.rules").rename(folder / "other.rules")
    assert cache.recall("key") is cache.recall("other") is None


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-9], lambda data: data.replace(b"toy", b"boy")]
)
def test_a_damaged_entry_is_ignored(folder, damage):
    cache.remember("key", rules_of(RULES))
    (folder / "key.rules").write_bytes(damage((folder / "key.rules").read_bytes()))
    assert cache.recall("key") is None


def test_an_entry_cannot_call_python(folder, tmp_path):
    class Maker:
        def __reduce__(self):
            return (tmp_path / "made").mkdir, ()

    content = pickle.dumps(Maker())
    folder.mkdir()
    (folder / "key.rules").write_bytes(hashlib.sha256(b"key" + content).digest() + content)
    assert cache.recall("key") is None
    assert not (tmp_path / "made").exists()


def test_a_cache_that_cannot_be_written_is_harmless(folder):
    folder.write_text("a file in the folder's way", encoding="utf-8")
    cache.remember("key", rules_of(RULES))
    assert cache.recall("key") is None


def test_old_entries_are_dropped(folder):
    rules = rules_of(RULES)
    for number in range(cache.KEPT_ENTRIES + 3):
        cache.remember(f"{number:03}", rules)
    assert len(list(folder.iterdir())) == cache.KEPT_ENTRIES


def test_line_ends_encoding_and_folder_do_not_change_the_digest(tmp_path):
    for name, content in {"unix": RULES.encode(), "escritório": RULES.replace("\n", "\r\n").encode("utf-16")}.items():
        (tmp_path / name).mkdir()
        (tmp_path / name / "a.yaml").write_bytes(content)
    assert digest_of(read_sources([tmp_path / "unix"])) == digest_of(read_sources([tmp_path / "escritório"]))


@pytest.mark.skipif(sys.platform == "win32", reason="needs modes")
@pytest.mark.parametrize(("name", "mode"), [(".", 0o777), (".", 0o770), ("key.rules", 0o666)])
def test_what_others_can_write_is_not_used(folder, name, mode):
    cache.remember("key", rules_of(RULES))
    (folder / name).chmod(mode)
    assert cache.recall("key") is None


@pytest.mark.skipif(sys.platform == "win32", reason="needs owners")
def test_the_folder_of_another_user_is_neither_read_nor_written(folder, monkeypatch):
    cache.remember("key", rules_of(RULES))
    monkeypatch.setattr("os.getuid", lambda: folder.stat().st_uid + 1)
    cache.remember("other", rules_of(RULES))
    assert (cache.recall("key"), [path.name for path in folder.iterdir()]) == (None, ["key.rules"])
