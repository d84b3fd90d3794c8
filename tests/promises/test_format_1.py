"""What was released keeps working. `format-1` holds that release's examples and results, and is never edited."""

import inspect
import json
from pathlib import Path

import pytest
import yaml

import lajecheck
from lajecheck.bindings.rulebook import load_rules
from lajecheck.cli.main import main

FOLDER = Path(__file__).parent / "format-1"
RELEASED = yaml.safe_load((FOLDER / "results" / "interface.yaml").read_text("utf-8"))


@pytest.fixture(autouse=True)
def _in_the_folder(monkeypatch):
    monkeypatch.chdir(FOLDER)


def shape(value, path=""):
    """Every path of keys that holds a value, with the kind of that value."""
    if isinstance(value, dict):
        return {found for key, part in value.items() for found in shape(part, f"{path}.{key}")}
    if isinstance(value, list):
        return {found for part in value for found in shape(part, f"{path}[]")}
    return set() if value is None else {(path, "number" if type(value) in (int, float) else type(value).__name__)}


@pytest.mark.parametrize("name", RELEASED["verdicts"])
def test_a_design_opens_and_keeps_its_verdicts(name):
    result = lajecheck.check(name, suggest=False, rules=["office-rules"] * (name == "apartment.yaml"))
    assert {member.id: member.verdict for member in result.designs[0].members} == RELEASED["verdicts"][name]


def test_the_json_keeps_every_key_and_the_waiver_still_applies(capsys):
    designs = ["submissions/revision-b.yaml", "old-calculation.yaml"]
    assert main(["check", *designs, "--waivers", "waivers.yaml", "--json", "-", "--values", "--suggest"]) == 1
    printed = capsys.readouterr().out
    assert shape(json.loads((FOLDER / "results" / "whole.json").read_text("utf-8"))) <= shape(json.loads(printed))
    assert '"waived"' in printed


def test_the_rule_pack_passes_its_examples():
    assert main(["rules", "test", "office-rules"]) == 0


def test_rule_ids_and_givable_quantities_stay():
    rules = load_rules([])
    assert set(RELEASED["rules"]) <= {rule.id for listed in rules.rules.values() for rule in listed}
    assert set(RELEASED["quantities"]) <= {name for (_, name), own in rules.quantities.items() if own.givable}


@pytest.mark.parametrize("name", RELEASED["api"])
def test_arguments_stay_in_order_and_new_ones_are_optional(name):
    released, parameters = RELEASED["api"][name], inspect.signature(getattr(lajecheck, name)).parameters
    assert list(parameters)[: len(released)] == released
    assert all(own.default is not own.empty for key, own in parameters.items() if key not in released)


@pytest.mark.parametrize("command", RELEASED["flags"])
def test_flags_stay(command, capsys):
    with pytest.raises(SystemExit):
        main([*command.split(), "--help"])
    assert set(RELEASED["flags"][command]) <= set(capsys.readouterr().out.replace(",", " ").split())
