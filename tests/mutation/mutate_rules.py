"""How many slips in the rule files the tests would notice.

Run: python -m tests.mutation.mutate_rules [--sample N] [PART_OF_PATH...]

Each constant and table entry is raised by 10 % (a zero becomes 0.1) and each comparison is negated, one at a time and
in memory. A mutant that does not load, as where a changed exponent breaks the units, is not counted.
"""

import argparse
import random
import sys
from collections import Counter

from lajecheck.language.sources import read_sources
from tests.mutation.detectors import Detectors
from tests.mutation.mutants import Compiler, mutants_of

TARGET = 0.95


def main(parts, sample):
    sources = read_sources()
    compiler = Compiler(sources)
    detectors = Detectors(compiler.rules)
    chosen = [source for source in sources if not parts or any(part in source.file for part in parts)]
    loaded, caught, noticed_by, unloadable = Counter(), Counter(), Counter(), 0
    mutants = [mutant for source in chosen for mutant in mutants_of(source)]
    print(len(mutants), "mutants in the files chosen")
    for mutant in random.Random(0).sample(mutants, min(sample, len(mutants))) if sample else mutants:
        if (rules := compiler.compile(mutant)) is None:
            unloadable += 1
            continue
        loaded[mutant.sort] += 1
        if test := detectors.first_to_notice(rules):
            caught[mutant.sort] += 1
            noticed_by[test] += 1
        else:
            print("survived", mutant, flush=True)
    if not loaded:
        raise SystemExit("No mutant loads in the files chosen.")

    share = caught.total() / loaded.total()
    print(*(f"{sort}: {caught[sort]} of {count}" for sort, count in sorted(loaded.items())), sep="\n")
    print("first noticed by:", ", ".join(f"{test} {count}" for test, count in noticed_by.most_common()))
    print(f"caught {caught.total()} of {loaded.total()} ({share:.1%}); {unloadable} more did not load")
    return int(share < TARGET)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*")
    parser.add_argument("--sample", type=int, help="try only so many, chosen with a fixed seed")
    sys.exit(main(**vars(parser.parse_args())))
