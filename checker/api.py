"""`check`, and the steps that the command line shares with it."""

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from .base.errors import InputError, Problem
from .base.text import LANGS, Lang, default_lang, say
from .bindings.rulebook import load_rules, offer_of
from .model.design import Design
from .readers.load import Progress, load_design
from .results.result import Result
from .review.designs import Options, review
from .review.designs import refuse_given as raise_for_given
from .review.requirements import requiring

PathLike = str | os.PathLike[str]


def check(
    design: PathLike | Mapping[str, Any],
    *,
    nbr6118: int | None = None,
    nbr6120: int | None = None,
    fill: Mapping[str, Any] | None = None,
    rules: PathLike | Iterable[PathLike] = (),
    waivers: PathLike | None = None,
    tolerance: float = 0.0,
    refuse_given: bool = False,
    suggest: bool | None = None,
    lang: Lang | None = None,
    require: str | Iterable[str] = (),
    overlay: PathLike | Iterable[PathLike] = (),
) -> Result:
    """Check a design file, or a mapping with the content of one. Raises InputError for bad input.

    The arguments are the flags of `lajecheck check`: `fill` is `--set`, and `tolerance` is a percentage.
    """
    language = lang or default_lang()
    if language not in LANGS:
        raise InputError(Problem(say("results.bad_lang"), field="lang"))
    try:
        editions = {"nbr6118": nbr6118, "nbr6120": nbr6120}
        required = [require] if isinstance(require, str) else require
        options = options_for(language, _paths(rules), editions, waivers, tolerance, suggest, required)
        fills = {field: str(value) for field, value in (fill or {}).items()}
        return review([read(design, options, fills, refuse_given, _paths(overlay))], options)
    except InputError as error:
        error.lang = language
        raise


def options_for(
    lang: Lang,
    packs: Iterable[PathLike] = (),
    editions: Mapping[str, int | None] | None = None,
    waivers: PathLike | None = None,
    tolerance: float = 0.0,
    suggest: bool | None = None,
    require: Iterable[str] = (),
) -> Options:
    rules = requiring(load_rules([Path(pack) for pack in packs]), require)
    accepted = []
    if waivers is not None:
        from .readers.waivers import read_waivers

        accepted = read_waivers(Path(waivers), rules)
    chosen = {key: year for key, year in (editions or {}).items() if year is not None}
    return Options(rules, lang, chosen, accepted, tolerance, suggest)


def read(
    source: PathLike | Mapping[str, Any],
    options: Options,
    fills: Mapping[str, str],
    refuse_given: bool = False,
    overlays: Sequence[Path] = (),
    progress: Progress | None = None,
) -> Design:
    design = load_design(source, offer_of(options.rules), fills, overlays, progress)
    if refuse_given:
        raise_for_given(design)
    return design


def _paths(one_or_more: PathLike | Iterable[PathLike]) -> list[Path]:
    return [Path(one_or_more)] if isinstance(one_or_more, str | os.PathLike) else list(map(Path, one_or_more))
