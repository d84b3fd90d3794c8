"""The examples that the shipped rule files carry."""

import yaml

import lajecheck
from lajecheck.base.data import data_folder
from lajecheck.cli.main import main


def test_every_rule_has_examples_on_both_sides_and_all_hold(capsys):
    assert main(["rules", "test", "--lang", "en"]) == 0, capsys.readouterr()


def test_the_samples_pass_every_rule():
    samples = yaml.safe_load((data_folder("rules") / "samples.yaml").read_text("utf-8"))["samples"]
    members = [{"id": name, **fields} for name, fields in samples.items()]
    design = {"slabs": [one for one in members if "lx" in one], "beams": [one for one in members if "span" in one]}
    found = lajecheck.check(design, suggest=False).to_dict()["designs"][0]["members"]

    assert len(found) == len(samples)
    assert [(one["id"], check["rule"]) for one in found for check in one["checks"] if check["verdict"] != "pass"] == []
