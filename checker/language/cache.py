"""Keeps compiled rule sets between runs, keyed by content. A missing, corrupt or read-only cache only costs time."""

import hashlib
import io
import os
import pickle
import stat
import sys
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..base.errors import InputError
from ..base.files import replacing
from ..base.text import Text
from . import ruleset, syntax, types
from .ruleset import RuleSet
from .units import Unit

KEPT_ENTRIES = 16
_CHECKSUM_SIZE = hashlib.sha256().digest_size
_RECORDS = {
    (record.__module__, record.__name__): record
    for record in (Text, Unit, *vars(ruleset).values(), *vars(syntax).values(), *vars(types).values())
    if isinstance(record, type) and hasattr(record, "__dataclass_fields__")
}


class _RecordsOnly(pickle.Unpickler):
    """Builds the rule set's own records and nothing else, so that a cache file cannot run code."""

    def find_class(self, module: str, name: str) -> Any:
        return _RECORDS[module, name]


def recall(key: str) -> RuleSet | None:
    with suppress(Exception):
        with (_folder() / f"{key}.rules").open("rb") as file:
            if not (_is_own(_folder().stat()) and _is_own(os.fstat(file.fileno()))):
                return None
            stored = file.read()
        content = stored[_CHECKSUM_SIZE:]
        if stored[:_CHECKSUM_SIZE] == _checksum(key, content):
            found = _RecordsOnly(io.BytesIO(content)).load()
            return found if isinstance(found, RuleSet) else None
    return None


def remember(key: str, rules: RuleSet) -> None:
    with suppress(OSError, InputError, RuntimeError):
        folder = _folder()
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        if not _is_own(folder.stat()):
            return
        content = pickle.dumps(replace(rules, functions={}), protocol=5)
        (entry := folder / f"{key}.rules").unlink(missing_ok=True)
        with replacing(entry) as scratch:
            scratch.touch(0o600)
            scratch.write_bytes(_checksum(key, content) + content)
        entries = folder.glob("?" * len(key) + ".rules")
        for stale in sorted(entries, key=lambda path: path.stat().st_mtime)[:-KEPT_ENTRIES]:
            stale.unlink()


def _is_own(status: os.stat_result) -> bool:
    """The cached rules decide verdicts, so nobody else may be able to write them."""
    if sys.platform == "win32":  # There the status tells no owner, but a profile is private to its user.
        return _folder().resolve().is_relative_to(Path.home().resolve())
    return status.st_uid == os.getuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


def _checksum(key: str, content: bytes) -> bytes:
    return hashlib.sha256(key.encode() + content).digest()


def _folder() -> Path:
    if chosen := os.environ.get("LAJECHECK_CACHE"):
        return Path(chosen)
    return Path(
        os.environ.get("LOCALAPPDATA") or os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "lajecheck"
    )
