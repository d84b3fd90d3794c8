import re
from pathlib import Path
from urllib.parse import unquote

import pytest

import lajecheck
from lajecheck.output.report import extent, page
from tests.designs import beam, run, slab, write_design, write_yaml
from tests.output.report.reading import HOSTILE, Page, part_of, report_of, varied_members, varied_report, worked
from tests.reference.generate import random_design

EXAMPLES = Path(__file__).parents[3] / "examples"


def test_a_finding_names_the_member_the_figures_the_clause_and_the_mend():
    findings = part_of(report_of(slab(live=1)), "findings")
    assert re.search(r"L1: live load of 1 kN/m², under the minimum of 1\.5 kN/m² \(NBR 6120:2019, [^)]+\)", findings)
    assert "to pass, change “Live load” from 1 kN/m² to 1.5 kN/m²." in findings


def test_portuguese_has_decimal_commas():
    markup = report_of(slab(live=1), lang="pt", project={"date": "2026-03-09"})
    assert "abaixo do mínimo de 1,5 kN/m²" in part_of(markup, "findings")
    assert 'lang="pt-BR"' in markup and "09/03/2026" in markup
    assert not re.findall(r"<mn>[^<]*\d\.\d", markup)


def test_the_same_finding_is_grouped_and_the_worst_comes_first():
    findings = part_of(report_of(slab(cover=1.9), slab(id="L2", live=0.5), slab(id="L3", live=0.5)), "findings")
    assert findings.count("under the minimum of 1.5") == 1
    assert findings.index("L2, L3: live load") < findings.index("L1: ")


def test_a_floor_is_named_once_for_a_run_of_its_members():
    slabs = [slab(id=f"L{n}", floor=floor, live=1) for floor, count in (("A", 2), ("B", 20)) for n in range(count)]
    findings = part_of(report_of(*slabs, suggest=False), "findings")
    assert "A/L0, L1, B/L0, L1, L2" in findings and "L13 and 6 more: live load" in findings


def test_rounding_never_makes_a_failure_look_equal_to_its_limit():
    markup = report_of(slab(live=1.49999))
    assert "1.49999 kN/m², under the minimum of 1.5 kN/m²" in part_of(markup, "findings")
    assert "<mn>1.49999 kN/m²</mn><mo>&lt;</mo><mn>1.5 kN/m²</mn>" in markup
    assert "<b>1.49999 kN/m²</b>" in markup
    assert "✗ 1.00001" in part_of(markup, "matrix")


def test_missing_data_is_asked_for_and_never_shown_as_a_pass():
    markup = report_of(slab(live=None))
    assert re.search(r"liveL1\d+", part_of(markup, "requests"))
    assert "No conclusion can be drawn" in markup and "meets every requirement" not in markup


def test_bars_stated_by_area_alone_are_shown_as_incomplete():
    assert "4 cm²/m <mark>incomplete</mark>" in report_of(slab(bottom_x="4 cm2/m"))


def test_what_the_design_chose_stands_out_before_the_findings():
    markup = report_of(slab(given={"md_x": 5}), nbr6118=2014)
    header = Page(markup[: markup.index("</header>")]).text
    assert "Judged by NBR 6118:2014" in header and "L1 (md_x)" in header
    assert "5 kN·m <mark>given, not verified</mark>" in markup
    assert "Granite <small>assumed</small>" in markup


def test_an_origin_of_error_is_told_with_what_it_spoils():
    origins = part_of(report_of(slab(claims={"self_weight": 2, "g": 3})), "origins")
    assert "the calculation has 2 kN/m², and the check gives 3 kN/m². The error carries into: g." in origins


def test_waivers_are_listed_whether_used_or_not(tmp_path):
    waiver = {"member": "L1", "rule": "load.live", "utilisation": 1.5, "reason": "Locked room", "author": "Reviewer"}
    waivers = write_yaml(tmp_path / "waivers.yaml", {"waivers": [waiver, waiver | {"member": "L9"}]})
    told = part_of(report_of(slab(live=1), waivers=waivers), "waivers")
    assert "Waived by Reviewer: Locked room" in told and told.count("Waiver not applied") == 1


def test_an_office_rule_is_cited_as_a_source_and_not_as_a_clause():
    findings = part_of(report_of(slab(h=9, lx=2), rules=EXAMPLES / "office-rules"), "findings")
    assert "9 cm, under the minimum of 10 cm (source: office practice)" in findings


def test_it_says_in_words_why_a_rule_does_not_apply():
    assert "<dt>type: solid (only for: lattice)<dd>" in report_of(slab())


def test_the_scope_and_the_signature():
    markup = report_of(slab(), project={"reviewer": "A. Reviewer", "crea": "123", "art": "456"})
    assert "were not compared with ABNT's own text" in part_of(markup, "scope")
    assert "In 1 member, the data to check all the detailing are lacking" in part_of(markup, "scope")
    assert "rectangular panels" in part_of(markup, "scope") and "finite elements" not in part_of(markup, "scope")
    signing = part_of(markup, "signing")
    assert "CREA registration123 ART number456" in signing and len(re.findall("[0-9a-f]{64}", signing)) == 2


def test_users_text_stays_text():
    project = dict.fromkeys(("name", "client", "notes", "crea", "currency"), HOSTILE)
    members = slab(id="<b>&", floor=HOSTILE, live=1, edge_x2="L2", top_x2="φ5 c/30"), slab(id="L2", floor=HOSTILE)
    members[1].update(edge_x1="<b>&", top_x1="φ5 c/30")
    markup = report_of(*members, slab(id="L3", floor="B"), project=project)
    assert "<img" not in markup and "<b>&<" not in markup and "<b>&." not in markup
    assert f"{HOSTILE}/<b>&" in Page(markup).text


def test_the_same_design_gives_the_same_bytes():
    assert report_of(*varied_members()) == varied_report()


@pytest.mark.parametrize("seed", range(2))
def test_odd_designs_have_sound_links_and_no_raw_values(seed):
    result = lajecheck.check(random_design(seed), lang=("pt", "en")[seed % 2], suggest=False)
    read = Page(page.render_report(result, result.designs[0]))
    assert not read.broken_links and len(read.ids) == len(set(read.ids))
    assert [link for link in read.links if not link.startswith("#")] == ["data:,"]
    assert not re.findall(r"\b(?:None|nan)\b|\{[abc]\}", read.text)


def test_the_example_floor_is_whole_and_under_3_mb():
    result = lajecheck.check(EXAMPLES / "apartment.yaml", lang="pt")
    design = result.designs[0]
    markup = page.render_report(result, design)
    assert len(markup.encode()) < 3_000_000
    assert markup.count("<details id=c") == sum(len(member.checks) for member in design.members)


def test_a_large_design_details_the_worst_and_counts_the_rest(monkeypatch):
    for name, limit in {"DETAILED_UP_TO": 5, "LISTED_UP_TO": 5, "WORST_DETAILED": 2, "WORST_LISTED": 4}.items():
        monkeypatch.setattr(extent, name, limit)
    members = [slab(id=f"L{n}", live=1.5 - n / 10) for n in range(10)]
    markup = report_of(*members, detail=[0], suggest=False)
    assert re.findall(r"<h3>Slab (\w+)</h3>", markup) == ["L9", "L8", "L0"]
    assert "5 occurrences on members that are not listed" in part_of(markup, "findings")
    assert "--detail all" in markup and not Page(markup).broken_links


def test_of_many_findings_the_worst_of_each_rule_are_printed(monkeypatch):
    monkeypatch.setattr(extent, "MOST_WORKED", 3)
    members = [*(slab(id=f"L{n}", live=1 - n / 10) for n in range(4)), slab(id="L9", cover=2.4)]
    markup = report_of(*members, suggest=False)
    assert [re.search("<i>(.*?) &lt;", finding)[1] for finding in worked(markup)] == ["0.7", "0.8", "2.4"]
    assert "2 are left out" in markup


def test_required_steel_is_listed_against_that_provided():
    # Md = 42 kN·m on 14 × 45.7 cm of C25: x = 5.71 cm, and As = 4200/(43.48 × 43.4) = 2.22 cm².
    table = part_of(report_of(beam(), beam(id="V2", bottom="2φ10")), "steel")
    assert "2.22 / 4.02" in table and re.search(r"V2 ?2\.2\d? > 1\.57", table)


def test_the_lengths_needed_are_listed_against_those_stated():
    # lb of φ16 in C25, in good bond: 1.6 × 434.8/(4 × 2.886) = 60.3 cm. With no supports, the bars run the 4 m span.
    table = part_of(report_of(beam(), beam(id="V2", bottom="2φ16 C=380"), suggest=False), "lengths")
    assert re.search(r"V1 ?400 \(61\) ?V2 ?400 > 380 \(61\)", table)


def test_the_index_links_to_each_report_and_names_the_bad_files(tmp_path, capsys):
    write_design(tmp_path / "in" / "bloco #1 é.yaml", slab(live=1), project={"name": HOSTILE})
    write_design(tmp_path / "in" / "bad.yaml", slab(h="thick"))
    assert run(capsys, "check", tmp_path / "in", "-o", tmp_path / "index.html")[0] == 2
    index = Page((tmp_path / "index.html").read_text(encoding="utf-8"))
    (link,) = (link for link in index.links if link.startswith("./"))
    assert re.fullmatch(r"[\w./%-]+", link, re.ASCII) and (tmp_path / unquote(link)).is_file()
    assert "bad.yaml" in index.text and HOSTILE in index.text and "img" not in index.tags
