"""A plan with slips of the hand is refused, undetermined or in balance. LAJECHECK_FUZZ sets how many are tried."""

import json
import os
import random
import re
from pathlib import Path

import lajecheck

PLAN = (Path(__file__).parents[1] / "readers/sheets/samples/plan.csv").read_text(encoding="utf-8-sig")
NUMBER = re.compile(r"(?<![\w,/])\d+(?:,\d+)?(?![\w/])")
SLIPS = ("", "0", "-1", "0,001", "0,031", "4,47", "4,531", "5", "8", "1e9", "999", "nan", "(", ") (", "|", "x")
BALANCE = re.compile(r"Design loads: ([\d.]+) kN; reactions: ([\d.]+) kN")
ROUNDING = 0.15  # Both are printed to a tenth.


def damaged(dice):
    text = PLAN
    for _ in range(dice.choice((1, 1, 2, 4))):
        number = dice.choice(list(NUMBER.finditer(text)))
        text = text[: number.start()] + dice.choice(SLIPS) + text[number.end() :]
    lines = text.splitlines()
    if dice.random() < 0.3:
        del lines[dice.randrange(len(lines))]
    return "\n".join(lines)


def test_a_damaged_plan_is_refused_or_undetermined_or_in_balance(tmp_path):
    file, balanced = tmp_path / "plan.csv", 0
    for seed in range(int(os.environ.get("LAJECHECK_FUZZ", "15"))):
        file.write_text(damaged(random.Random(seed)), encoding="utf-8")
        try:
            result = lajecheck.check(file, lang="en", suggest=False)
        except lajecheck.InputError as error:
            assert all(problem.file and problem.describe("en") for problem in error.problems), seed
            continue
        for loads, reactions in BALANCE.findall(json.dumps(result.to_dict(), allow_nan=False)):
            if abs(float(loads) - float(reactions)) < ROUNDING:
                balanced += 1
            else:
                assert {member.verdict for member in result.designs[0].members} == {"undetermined"}, seed
    assert balanced
