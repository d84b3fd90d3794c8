"""Bounded reading, decoding and atomic writing."""

import codecs
import errno
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .errors import InputError, Problem
from .text import Text, say

MEGABYTE = 1 << 20

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SYSTEM_CAUSES = {
    errno.ENOENT: "files.not_found",
    errno.ENOTDIR: "files.not_found",
    errno.EISDIR: "files.is_folder",
    errno.EACCES: "files.denied",
    errno.EPERM: "files.denied",
    errno.EROFS: "files.denied",
    errno.ENOSPC: "files.disk_full",
}


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of a file of at most `limit` bytes."""
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise InputError(Problem(say("files.cannot_read", cause=_cause(error)), str(path))) from None
    if len(content) > limit:
        raise InputError(Problem(say("files.too_large", limit=limit // MEGABYTE), str(path)))
    return content


def decode(content: bytes, file: str) -> str:
    """Text by its byte-order mark; failing that UTF-16 by its zero bytes, UTF-8, or Windows-1252."""
    encodings = [name for mark, name in _MARKS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content[:64]:
        encodings = ["utf-16-be" if content[:64:2].count(0) > content[1:64:2].count(0) else "utf-16-le"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        with suppress(UnicodeDecodeError):
            text = content.decode(encoding)
            if "\0" not in text:
                return text
    raise InputError(Problem(say("files.not_text"), file))


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file that takes the place of `path` only once the block has finished writing it."""
    scratch = path.parent / f".{path.name}.{os.getpid()}.tmp"
    try:
        if path.exists() and not path.is_file() and not path.is_dir():
            yield path  # A device or a pipe is written to, never replaced.
            return
        if path.exists() and not os.access(path, os.W_OK):
            raise PermissionError(errno.EACCES, "")
        yield scratch
        scratch.replace(path)
    except OSError as error:
        raise InputError(Problem(say("files.cannot_write", cause=_cause(error)), str(path))) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_text(path: Path, pieces: str | Iterable[str], encoding: str = "utf-8") -> None:
    """Write text atomically, piece by piece."""
    with replacing(path) as scratch, scratch.open("w", encoding=encoding, errors="replace", newline="") as file:
        file.writelines([pieces] if isinstance(pieces, str) else pieces)


def refuse_overwriting(outputs: Iterable[Path], inputs: Iterable[Path]) -> None:
    """Stop before any work if an output is one of the inputs, or another output, under any name."""
    taken = {_identity(path): "files.is_input" for path in inputs}
    for output in outputs:
        identity = _identity(output)
        if identity in taken:
            raise InputError(Problem(say(taken[identity]), str(output)))
        taken[identity] = "files.is_output"


def _identity(path: Path) -> object:
    with suppress(OSError):
        status = path.stat()
        if status.st_ino:
            return status.st_dev, status.st_ino
    return os.path.normcase(os.path.realpath(path))


def _cause(error: OSError) -> Text:
    known = _SYSTEM_CAUSES.get(error.errno or 0)
    return say(known) if known else Text.same(error.strerror or type(error).__name__)
