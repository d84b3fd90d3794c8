"""Checks reinforced-concrete floors against ABNT NBR 6118, 6120 and 14859.

The names in `__all__` are the public API. Everything in the sub-packages may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .base.version import VERSION as __version__

if TYPE_CHECKING:
    from .api import check
    from .base.errors import InputError
    from .results.records import Check, Claim, Member
    from .results.result import DesignResult, Result

__all__ = ["Check", "Claim", "DesignResult", "InputError", "Member", "Result", "__version__", "check"]

# Imported on first use, so that the command can set numpy up, and answer Ctrl-C, before the heavy imports.
_HOMES = {
    "check": "api",
    "InputError": "base.errors",
    **dict.fromkeys(("Check", "Claim", "Member"), "results.records"),
    **dict.fromkeys(("DesignResult", "Result"), "results.result"),
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(name)
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return list(__all__)
