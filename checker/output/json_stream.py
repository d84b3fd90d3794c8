"""The JSON result, a member at a time, so that a large one is never held whole."""

import json
from collections.abc import Iterator
from typing import Any

from ..results.plain import plain_member
from ..results.result import Result

OPENING = '{"format": 1, "version": '
"""How every result starts, which tells one from a design."""

# ASCII alone passes through a pipe in any code page.
_encode = json.JSONEncoder(allow_nan=False, ensure_ascii=True, check_circular=False).encode


def json_pieces(result: Result, values: bool) -> Iterator[str]:
    yield _opened(result.heading(), "designs")
    for number, design in enumerate(result.designs):
        yield ("," if number else "") + "\n" + _opened(design.heading(), "members")
        for index, member in enumerate(design.members):
            yield ("," if index else "") + "\n" + _encode(plain_member(member, values))
        yield "\n]}"
    yield "\n]}\n"


def _opened(heading: dict[str, Any], key: str) -> str:
    return f'{_encode(heading)[:-1]}, "{key}": ['
