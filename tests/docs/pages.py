"""Reads the manual: its pages, their links, and the commands in their fenced blocks."""

import re
import shlex
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
ELLIPSIS = "…"

_FENCE = re.compile(r"^ *```(\w*)\n(.*?)^ *```$", re.DOTALL | re.MULTILINE)
_PROMPTS = ("$ ", "> ")
_COMMAND = re.compile(r"(?:[$>] )?(?:\S*/)?lajecheck (.+)")
_SHELL_OPERATORS = ("|", ">", "2>", "&&", "||")


@dataclass
class Command:
    """`quoted` holds the lines of output shown under it in a console block."""

    written: str
    quoted: list[str] = field(default_factory=list)

    @property
    def arguments(self):
        words = shlex.split(self.written, comments=True)
        return words[: next((at for at, word in enumerate(words) if word in _SHELL_OPERATORS), None)]


def commands_in(text):
    commands = []
    for language, block in _FENCE.findall(text):
        current = None
        for line in map(plain, block.replace("\\\n", " ").splitlines()):
            prompted = line.startswith(_PROMPTS)
            if language == "console" and not prompted:
                if current and line:
                    current.quoted.append(line)
            elif found := _COMMAND.fullmatch(line):
                commands.append(current := Command(found[1]))
            else:
                current = None
    return commands


def designs_in(text):
    """The blocks that are whole designs: they list members, and state their materials."""
    blocks = (block for language, block in _FENCE.findall(text) if language == "yaml")
    return [block for block in blocks if re.search(r"^(slabs|beams|columns):$", block, re.MULTILINE) and "fck" in block]


def plain(line):
    """The same on every system, and however its columns are padded."""
    return " ".join(line.replace("\\", "/").split())


def first_missing(quoted, output):
    """The first quoted line that the output lacks, in order. An ellipsis stands for lines, or part of one, left out."""
    remaining = map(plain, output.splitlines())
    for line in quoted:
        pattern = re.compile(".*".join(map(re.escape, line.split(ELLIPSIS))))
        if line != ELLIPSIS and not any(map(pattern.fullmatch, remaining)):
            return line
    return None


def relative_links(text):
    prose = re.sub(r"`[^`\n]*`", "", _FENCE.sub("", text))
    return [target for target in re.findall(r"\]\(([^)\s]+)\)", prose) if not re.match(r"[a-z]+:", target)]


def anchors(text):
    """As GitHub makes them from headings."""
    headings = re.findall(r"^#+ (.+)", _FENCE.sub("", text), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}
