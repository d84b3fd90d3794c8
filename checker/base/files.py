"""Bounded reading, decoding and atomic writing."""

import codecs
import errno
import os
import re
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .errors import InputError, Problem, at_line
from .text import Text, say

MEGABYTE = 1 << 20

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Small accented letters and φ in UTF-8. No text in Windows-1252 has these pairs.
_SURELY_UTF8 = re.compile(rb"\xc3[\xa1-\xba]|\xcf\x86")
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
        raise InputError(Problem(say("files.cannot_read", cause=cause_of(error)), str(path))) from None
    if len(content) > limit:
        raise InputError(Problem(say("files.too_large", limit=limit // MEGABYTE), str(path)))
    return content


def decode(content: bytes, file: str) -> str:
    """Text by its byte-order mark; failing that UTF-16 by its zero bytes, UTF-8, or Windows-1252."""
    encodings = [name for mark, name in _MARKS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content[:64]:
        encodings = ["utf-16-be" if content[:64:2].count(0) > content[1:64:2].count(0) else "utf-16-le"]
    if encodings in ([], ["utf-8-sig"]) and b"\0" not in content:
        _refuse_stray_byte(content, file)
    for encoding in encodings or ["utf-8", "cp1252"]:
        with suppress(UnicodeDecodeError):
            text = content.decode(encoding)
            if "\0" not in text:
                return text
    raise InputError(Problem(say("files.not_text"), file))


def _refuse_stray_byte(content: bytes, file: str) -> None:
    """UTF-8 with a bad byte, if read as Windows-1252, would have every accent garbled."""
    try:
        content.decode("utf-8")
    except UnicodeDecodeError as error:
        readable = content.decode("utf-8", "ignore")
        strays = len(content) - len(readable.encode("utf-8"))
        accents = len(readable) - len(readable.encode("ascii", "ignore"))
        if accents >= strays or content.startswith(codecs.BOM_UTF8) or _SURELY_UTF8.search(content):
            line = at_line(content.count(b"\n", 0, error.start) + 1)
            raise InputError(Problem(say("files.stray_byte", byte=f"{content[error.start]:02X}"), file, line)) from None


def is_stream(path: Path) -> bool:
    """A pipe, a device, or the file that standard output already goes to: it is written to, never replaced."""
    with suppress(OSError):
        if path.exists() and not path.is_file():
            return not path.is_dir()
        return os.path.samestat(path.stat(), os.fstat(1))
    return False


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file that takes the place of `path`, or of what it links to, once the block has written it."""
    target = Path(os.path.realpath(path))
    scratch = target.parent / f".{target.name[:100]}.{os.getpid()}.tmp"
    try:
        if is_stream(path):
            yield path
            return
        if target.is_file():
            if not os.access(target, os.W_OK):
                raise PermissionError(errno.EACCES, "")
            scratch.touch(0o600)  # What replaces a private file is private from its first byte.
        yield scratch
        if target.is_file():
            shutil.copymode(target, scratch)
        scratch.replace(target)
    except OSError as error:
        raise InputError(Problem(say("files.cannot_write", cause=cause_of(error)), str(path))) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_text(path: Path, pieces: str | Iterable[str], encoding: str = "utf-8") -> None:
    """Write text atomically, piece by piece."""
    with replacing(path) as scratch, scratch.open("w", encoding=encoding, errors="replace", newline="") as file:
        file.writelines([pieces] if isinstance(pieces, str) else pieces)


def write_bytes(path: Path, content: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content)


class TakenFiles:
    """The inputs of a run, and the outputs claimed so far, under any name."""

    def __init__(self, inputs: Iterable[Path]) -> None:
        self._taken = {_identity(path): "files.is_input" for path in inputs}

    def claim(self, output: Path) -> None:
        identity = _identity(output)
        if identity in self._taken:
            raise InputError(Problem(say(self._taken[identity]), str(output)))
        if not is_stream(output):
            self._taken[identity] = "files.is_output"


def refuse_overwriting(outputs: Iterable[Path], inputs: Iterable[Path]) -> None:
    """Stop before any work if an output is one of the inputs, or another output."""
    taken = TakenFiles(inputs)
    for output in outputs:
        taken.claim(output)


def _identity(path: Path) -> object:
    with suppress(OSError):
        status = path.stat()
        if status.st_ino:
            return status.st_dev, status.st_ino
    return os.path.normcase(os.path.realpath(path))


def cause_of(error: Exception) -> Text:
    known = _SYSTEM_CAUSES.get(getattr(error, "errno", 0))
    return say(known) if known else Text.same(getattr(error, "strerror", None) or type(error).__name__)
