"""Prints the speed targets as ratios measured in one run: `python -m tests.benchmarks.run`. Linux and macOS only."""

import csv
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import yaml

from tests.benchmarks.archive import slabs, write_csv
from tests.benchmarks.plates import plate_speed_ratio

STACK = "import numpy, networkx, pyparsing, jinja2, yaml, pydantic"
MEMORY_UNIT = 1 if sys.platform == "darwin" else 1024


def measure(*arguments, cache):
    """The seconds and the peak bytes of one Python process."""
    environment = {**os.environ, "LAJECHECK_CACHE": str(cache)}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) == 2:
        raise SystemExit(f"{arguments} was refused")
    return time.perf_counter() - start, usage.ru_maxrss * MEMORY_UNIT


def small_floor(folder, name, mixed):
    design = folder / "floor.yaml"
    design.write_text(yaml.safe_dump({"slabs": list(slabs(30, mixed))}, allow_unicode=True), encoding="utf-8")
    command = ("-m", "lajecheck", "check", design, "-o", folder / "report.html")
    measure(*command, cache=folder / "cache")
    pairs = [(measure(*command, cache=folder / "cache")[0], measure("-c", STACK, cache=folder)[0]) for _ in range(15)]
    ours, imports = map(median, zip(*pairs, strict=True))
    yield f"30 {name} slabs to HTML / the imports", ours / imports, "<= 2.5", f"{ours:.2f} s / {imports:.2f} s"
    first, _ = measure(*command, cache=folder / name)
    yield "  with no cache of the rules", first / imports, "", f"{first:.2f} s"


def archive(folder):
    figures = {}
    for count in (10_000, 100_000):
        write_csv(path := folder / f"{count}.csv", count)
        runs = [measure("-m", "lajecheck", "check", path, cache=folder / "cache") for _ in range(3)]
        figures[count] = [median(column) for column in zip(*runs, strict=True)]
    reading = median(_read_plainly(path) for _ in range(5))
    (small, small_peak), (large, peak) = figures.values()
    yield "100,000 slabs / csv.DictReader", large / reading, "<= 20", f"{large:.2f} s / {reading:.2f} s"
    yield "100,000 slabs, GB", peak / 1e9, "<= 2", ""
    yield "10,000 to 100,000, time", large / small, "<= 11", f"{large:.2f} s / {small:.2f} s"
    yield "10,000 to 100,000, memory", peak / small_peak, "<= 11", f"{peak / 1e6:.0f} MB / {small_peak / 1e6:.0f} MB"


def _read_plainly(path):
    start = time.perf_counter()
    with path.open(encoding="utf-8", newline="") as file:
        list(csv.DictReader(file))
    return time.perf_counter() - start


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        rows = [*small_floor(folder, "solid", False), *small_floor(folder, "mixed", True), *archive(folder)]
    rows.append(("scikit-fem / one plate of a batch", plate_speed_ratio(), ">= 1000", ""))
    for work, ratio, target, detail in rows:
        print(f"{work:42}{ratio:12.2f}  {target:9}{detail}")


if __name__ == "__main__":
    main()
