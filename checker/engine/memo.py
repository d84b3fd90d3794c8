"""Values that are computed when first asked for, however long the chain of others that they ask for in turn."""

import sys
from collections.abc import Callable, Hashable
from typing import Any, Generic, TypeVar

KeyT = TypeVar("KeyT", bound=Hashable)
ValueT = TypeVar("ValueT")

_DEEPEST_STACK = 350
"""Leaves room under Python's limit for the deepest formula, and for a solver's imports."""


class _TooDeepError(Exception):
    def __init__(self, memo: object, key: Any) -> None:
        self.memo, self.key = memo, key


class Memo(Generic[KeyT, ValueT]):
    """It does not keep `compute`, so that its owner is freed without waiting for the garbage collector."""

    def __init__(self) -> None:
        self.known: dict[KeyT, ValueT] = {}
        self._busy = False

    def get(self, key: KeyT, compute: Callable[[KeyT], ValueT]) -> ValueT:
        if key in self.known:
            return self.known[key]
        if not self._busy:
            self._work_through([key], compute)
        elif _stack_is_deep():
            raise _TooDeepError(self, key)
        else:
            self.known[key] = compute(key)
        return self.known[key]

    def _work_through(self, pending: list[KeyT], compute: Callable[[KeyT], ValueT]) -> None:
        """What lies too deep is computed from here, and what asked for it starts again."""
        self._busy = True
        try:
            while pending:
                try:
                    self.known[pending[-1]] = compute(pending[-1])
                    pending.pop()
                except _TooDeepError as deferred:
                    if deferred.memo is not self:
                        raise
                    pending.append(deferred.key)
        finally:
            self._busy = False


def _stack_is_deep() -> bool:
    try:
        sys._getframe(_DEEPEST_STACK)
    except ValueError:
        return False
    return True
