"""Access to the data files that ship with the package."""

from functools import cache
from importlib import resources
from pathlib import Path
from typing import Any

import yaml

# The base loaders keep every scalar as text, so the clause 20.10 and the word "no" survive.
TextLoader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@cache
def data_folder(package: str) -> Path:
    """The folder of a sub-package, such as `rules` or `reports`."""
    return Path(str(resources.files(f"lajecheck.{package}")))


def load_data(package: str, name: str) -> Any:
    """A shipped YAML file, with every scalar as text."""
    return _plain(yaml.compose((data_folder(package) / name).read_text(encoding="utf-8"), Loader=TextLoader))


def _plain(node: Any) -> Any:
    """Twice as fast as PyYAML's constructor, which every command would wait for."""
    if isinstance(node, yaml.MappingNode):
        return {key.value: _plain(value) for key, value in node.value}
    return [_plain(item) for item in node.value] if isinstance(node, yaml.SequenceNode) else node.value
