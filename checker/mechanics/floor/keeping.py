"""Caches bounded by the size of the meshes that they hold.

Rules ask each question of every structure in turn, so a cache that holds fewer than all of them solves each again at
every question. A building has few large structures, but may have hundreds of small ones.
"""

from collections.abc import Callable
from typing import Any, ParamSpec, TypeVar

from cachetools import LRUCache, cached

FLOORS = 16
"""How many large floors that all differ are solved at full speed."""
_LARGE, _SMALL = 10_000, 50  # nodes
_LEFT_OVER = 0.25  # of each cache: enough for a design that is edited and checked again

Arguments = ParamSpec("Arguments")
Kept = TypeVar("Kept")

_caches: list[LRUCache[Any, Any]] = []


def kept(build: Callable[Arguments, Kept], large: int, nodes_of: Callable[[Kept], int]) -> Callable[Arguments, Kept]:
    """Keeps the latest answers of `build`: `large` of them for large meshes, and more for smaller ones."""
    cache: LRUCache[Any, Kept] = LRUCache(large * _LARGE, lambda one: min(max(nodes_of(one), _SMALL), _LARGE))
    _caches.append(cache)
    return cached(cache)(build)


def forget_older() -> None:
    """Between designs, or a folder of small ones would take all the memory that one tall building may."""
    for cache in _caches:
        while cache.currsize > _LEFT_OVER * cache.maxsize:
            cache.popitem()
