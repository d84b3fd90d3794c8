"""The functions behind anchorage, bar lengths, punching and openings."""

from ..language.types import Function

DETAILING_FUNCTIONS: dict[str, Function] = {}
