"""What is wrong with a plan, by member."""

from typing import NamedTuple

from ...base.text import Text


class Fault(NamedTuple):
    kind: str
    name: str
    field: str
    cause: Text
