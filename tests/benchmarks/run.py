"""Prints the speed targets as ratios of processor time, measured in one run. Linux and macOS only.

python -m tests.benchmarks.run [small medium archive linked comparisons plates floors] [MODEL.ifc ...]
"""

import csv
import os
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path
from statistics import median

import yaml

from tests.benchmarks.archive import failing_floor, slabs, write_csv

IMPORTS = ("-c", "import numpy, networkx, pyparsing, jinja2, yaml, pydantic")
MEMORY_UNIT = 1 if sys.platform == "darwin" else 1024


def measure(folder, *arguments, cache="cache"):
    """The seconds and the peak bytes of one Python process."""
    environment = {**os.environ, "LAJECHECK_CACHE": str(folder / cache)}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    process = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) == 2:
        raise SystemExit(f"{arguments} was refused")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * MEMORY_UNIT


def medians(folder, *commands, times=3):
    """The seconds of each command. They take turns, so that a busy machine slows them alike."""
    rounds = [[measure(folder, *command)[0] for command in commands] for _ in range(times)]
    return list(map(median, zip(*rounds, strict=True)))


def lajecheck(*arguments):
    return "-m", "lajecheck", *arguments


def ratio(work, ours, theirs, target=""):
    return work, ours / theirs, target, f"{ours:.2f} s / {theirs:.2f} s"


def sheet(folder, name, rows):
    write_csv(path := folder / f"{name}.csv", rows)
    return path


def small(folder):
    design = folder / "floor.yaml"
    design.write_text(yaml.safe_dump({"slabs": list(slabs(30))}, allow_unicode=True), encoding="utf-8")
    command = lajecheck("check", design, "-o", folder / "report.html")
    ours, imports = medians(folder, command, IMPORTS, times=7)
    yield ratio("30 slabs to HTML / the imports", ours, imports, "<= 2.5")
    yield ratio("  with an empty cache", measure(folder, *command, cache="empty")[0], imports)


def medium(folder):
    command = lajecheck("check", sheet(folder, "medium", slabs(900)))
    ours, bare, imports = medians(folder, command, (*command, "--no-suggest"), IMPORTS)
    yield ratio("900 slabs / the imports", ours, imports, "<= 8")
    yield ratio("  without suggestions", bare, imports)


def archive(folder):
    tenth, whole = (sheet(folder, str(count), slabs(count)) for count in (10_000, 100_000))
    (smaller, smaller_peak), (larger, peak) = (measure(folder, *lajecheck("check", path)) for path in (tenth, whole))
    yield ratio("100,000 slabs / csv.DictReader", larger, median(_read_plainly(whole) for _ in range(5)), "<= 12")
    yield "100,000 slabs, GB", peak / 1e9, "<= 2", ""
    yield ratio("10,000 to 100,000, time", larger, smaller, "<= 11")
    yield "10,000 to 100,000, memory", peak / smaller_peak, "<= 11", f"{peak / 1e6:.0f} / {smaller_peak / 1e6:.0f} MB"


def _read_plainly(path):
    start = time.process_time()
    with path.open(encoding="utf-8", newline="") as file:
        list(csv.DictReader(file))
    return time.process_time() - start


def linked(folder):
    command = lajecheck("check", sheet(folder, "linked", failing_floor(10)))
    yield ratio("100 linked slabs, suggestions / none", *medians(folder, command, (*command, "--no-suggest")), "<= 4")


def comparisons(folder):
    old = sheet(folder, "old", slabs(3000))
    new = sheet(folder, "new", (slab | {"h": slab["h"] + 2 * (n % 10 == 0)} for n, slab in enumerate(slabs(3000))))
    commands = lajecheck("check", old), lajecheck("diff", old, new), lajecheck("editions", old)
    check, diff, editions = medians(folder, *commands)
    yield ratio("diff / check, 3,000 slabs", diff, check, "<= 3")
    yield ratio("editions / check, 3,000 slabs", editions, check, "<= 6")


def plates(_):
    from tests.benchmarks.plates import plate_speed_ratio

    yield "scikit-fem / one plate of a batch", plate_speed_ratio(), ">= 1000", ""


def floors(_):
    from tests.benchmarks.floors import rows

    yield from rows()


def model(path, folder):
    command = lajecheck("check", path, "--set", "use=roof", "-o", folder / "model.html")
    meshing = [sys.executable, "-m", "tests.benchmarks.meshing", path]
    rounds = [(measure(folder, *command), float(subprocess.check_output(meshing))) for _ in range(5)]
    ours, theirs = median(own[0] for own, _ in rounds), median(seconds for _, seconds in rounds)
    yield ratio(f"{Path(path).name} to HTML / meshing", ours, theirs, "<= 4")
    yield "  GB", rounds[0][0][1] / 1e9, "", ""


def main(names):
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # As the command does.
    parts = {part.__name__: part for part in (small, medium, archive, linked, comparisons, plates, floors)}
    with tempfile.TemporaryDirectory() as name:
        measure(folder := Path(name), *lajecheck("check", sheet(folder, "first", slabs(1))))
        for part in names or parts:
            for work, found, target, detail in (parts.get(part) or partial(model, part))(folder):
                print(f"{work:42}{found:12.2f}  {target:9}{detail}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
