"""How many slips in the rule files the tests would notice.

Run: python -m tests.mutation.mutate_rules [--sample N] [PART_OF_PATH...]

Each constant and table entry is raised by 10 % (a zero becomes 0.1, and a limit on a count goes up by one) and each
comparison is negated, one at a time and in memory. A mutant that does not load, as where a changed exponent breaks the
units, is not counted.
"""

import argparse
import random
import sys
from collections import Counter

from lajecheck.language.sources import read_sources
from tests.mutation.detectors import Detectors
from tests.mutation.mutants import Compiler, mutants_of
from tests.mutation.suite import with_tests

TARGET = 0.95


def main(parts, sample):
    sources = read_sources()
    compiler = Compiler(sources)
    chosen = [source for source in sources if not parts or any(part in source.file for part in parts)]
    mutants = [mutant for source in chosen for mutant in mutants_of(source)]
    mutants = random.Random(0).sample(mutants, min(sample, len(mutants))) if sample else mutants
    fates = with_tests(
        compiler.rules, lambda tests: list(fates_of(mutants, compiler, Detectors(compiler.rules, tests)))
    )
    if not fates:
        raise SystemExit("No mutant loads in the files chosen.")

    loaded, caught = Counter(folder for folder, _ in fates), Counter(folder for folder, test in fates if test)
    print(*(f"{folder}: {caught[folder]} of {count}" for folder, count in sorted(loaded.items())), sep="\n")
    print("first noticed by:", dict(Counter(test for _, test in fates if test).most_common()))
    share = caught.total() / len(fates)
    print(f"caught {caught.total()} of {len(fates)} ({share:.1%}); {len(mutants) - len(fates)} more did not load")
    return int(share < TARGET)


def fates_of(mutants, compiler, detectors):
    """For each that loads, its folder and the kind of test that notices it."""
    for mutant in mutants:
        if (rules := compiler.compile(mutant)) is not None:
            if not (test := detectors.first_to_notice(rules)):
                print("survived", mutant, flush=True)
            yield mutant.source.name.split("/")[0], test


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*")
    parser.add_argument("--sample", type=int, help="try only so many, chosen with a fixed seed")
    sys.exit(main(**vars(parser.parse_args())))
