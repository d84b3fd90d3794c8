"""Damaged files give an InputError or a design, and nothing else. Set LAJECHECK_FUZZ for a longer run."""

import os
import random
import re
from contextlib import suppress

import pytest

from lajecheck.base.errors import InputError
from lajecheck.model.design import Offer
from lajecheck.readers.load import load_design
from tests.readers.sheets.support import SAMPLES, repack

ROUNDS = int(os.environ.get("LAJECHECK_FUZZ", "60"))
PIECES = [b"", b"0", b"-1", b"1e999", b"NaN", b"4294967296", b"XFD1048576", b"A0", b'"', b";", b"\n", b"e", b"\xff\xff"]


def mutated(content, chance):
    for _ in range(chance.randint(1, 3)):
        words = list(re.finditer(rb'(?<=[">;])[\w.:]+(?=["<;])', content))
        if words and chance.random() < 0.7:
            start, end = chance.choice(words).span()
            piece = chance.choice([*PIECES, chance.choice(words)[0]])
        else:
            start, piece = chance.randrange(len(content) + 1), chance.randbytes(chance.randint(1, 4))
            end = start + len(piece)
        content = content[:start] + piece + content[end:]
    return content


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "xls", "ods"])
def test_mutated_files(tmp_path, capfd, suffix):
    chance, source, path = random.Random(suffix), SAMPLES / f"floor.{suffix}", tmp_path / f"design.{suffix}"
    refused = ROUNDS
    for _ in range(ROUNDS):
        if suffix in ("xlsx", "ods") and chance.random() < 0.85:
            part = (
                chance.choice(["sheet1", "sheet1", "workbook", "Strings", "styles"]) if suffix == "xlsx" else "content"
            )
            repack(source, path, lambda name, content, part=part: mutated(content, chance) if part in name else content)
        else:
            path.write_bytes(mutated(source.read_bytes(), chance))
        with suppress(InputError):
            load_design(path, Offer({}, {}))
            refused -= 1
    assert 0 < refused < ROUNDS
    assert capfd.readouterr() == ("", "")  # A panic in calamine would print.
