"""Descriptions of the rules, for `rules list`, `rules show` and the page of the manual."""

from collections.abc import Iterator, Sequence

from ..base.errors import BadValueError
from ..base.text import Lang, say, with_suggestion
from ..language.graph import figures_behind
from ..language.ruleset import MARKS, Basis, Condition, Quantity, Rule, RuleSet, as_written
from .columns import aligned
from .formula import written
from .wording import verdict_text


def list_lines(rules: RuleSet, lang: Lang) -> list[str]:
    return aligned([_headings(lang), *(_row(rules, rule, lang) for rule in _distinct(rules))])


def markdown_lines(rules: RuleSet, lang: Lang) -> Iterator[str]:
    yield from (f"# {say('rules.page_title')[lang]}", "", *say("rules.page_intro")[lang].strip().splitlines())
    for group, title in rules.groups.items():
        if listed := [rule for rule in _distinct(rules) if rule.group == group]:
            rows = [_headings(lang), ["---"] * len(_headings(lang))]
            rows += [[f"`{name}`", *others] for name, *others in (_row(rules, rule, lang) for rule in listed)]
            yield from ("", f"## {title[lang]}", "", *(f"| {' | '.join(row)} |" for row in rows))


def show_lines(rules: RuleSet, name: str, lang: Lang) -> list[str]:
    """Of a rule, or of a quantity."""
    rule_id, _, at = name.partition("@")
    places = [rule for listed in rules.rules.values() for rule in listed if rule.id == rule_id]
    if chosen := [rule for rule in places if at in ("", rule.at)]:
        return list(_rule(rules, chosen[0], places, lang))
    if quantities := [quantity for (_, own), quantity in rules.quantities.items() if name in (own, as_written(own))]:
        return [line for quantity in quantities for line in _quantity(rules, quantity, lang)]
    known = [*(rule.id for rule in _distinct(rules)), *(own for _, own in rules.quantities)]
    raise BadValueError(with_suggestion(say("language.unknown_name", name=name), name, known))


def _distinct(rules: RuleSet) -> list[Rule]:
    first: dict[str, Rule] = {}
    for rule in (rule for listed in rules.rules.values() for rule in listed):
        first.setdefault(rule.id, rule)
    return list(first.values())


def _headings(lang: Lang) -> list[str]:
    return [say(f"rules.{name}")[lang] for name in ("id", "title", "clause", "editions", "confirmed", "weakest")]


def _row(rules: RuleSet, rule: Rule, lang: Lang) -> list[str]:
    marks = [
        say(f"rules.{name}")[lang]
        for name, has in (("advisory", rule.advisory), ("replaced", rule.id in rules.replaced))
        if has
    ]
    marks += [rule.origin.pack] if rule.origin.pack else []
    title = rule.title[lang] + (f" ({', '.join(marks)})" if marks else "")
    weakest = max((basis.confirmed for basis in figures_behind(rule, rules)), key=MARKS.index)
    confirmed = [verdict_text(mark, lang) for mark in (rule.basis.confirmed, weakest)]
    return [rule.id, title, _clauses(rules, rule.basis, lang), _editions(rules, rule.basis), *confirmed]


def _years(rules: RuleSet, basis: Basis) -> list[int]:
    editions = rules.standards[basis.standard].editions if basis.standard else ()
    return [year for year in editions if basis.holds_in({basis.standard or "": year})]


def _editions(rules: RuleSet, basis: Basis) -> str:
    return ", ".join(map(str, _years(rules, basis))) if basis.clauses and basis.standard else "–"


def _clauses(rules: RuleSet, basis: Basis, lang: Lang) -> str:
    """The current clause, after any that older editions number differently."""
    years = [since for since, _ in basis.clauses[:-1]] + _years(rules, basis)[-1:]
    cited = [rules.cite(basis, {basis.standard or "": year}) for year in years or [0]]
    return "; ".join(text[lang] for text in cited if text) or (basis.source[lang] if basis.source else "–")


def _rule(rules: RuleSet, rule: Rule, places: Sequence[Rule], lang: Lang) -> Iterator[str]:
    yield from aligned(list(zip(_headings(lang), _row(rules, rule, lang), strict=True)))
    yield f"{rule.origin.file}:{rule.origin.line}"
    yield from [rule.note[lang]] if rule.note else []
    if rule.at:
        yield say("rules.places", places=", ".join(str(each.at) for each in places), shown=rule.at)[lang]
    if rule.applies:
        yield say("rules.applies", condition=written(rule.applies, lang))[lang]
    yield from _conditions(rules, rule.conditions, rule.basis, lang)
    for route in rule.routes:
        yield f"{say('explain.route', title=route.title)[lang]}{_remarks(rules, route.basis, rule.basis, lang)}"
        yield from [f"  {say('explain.where', condition=written(route.when, lang))[lang]}"] if route.when else []
        yield from (f"  {line}" for line in _conditions(rules, route.conditions, route.basis, lang))
    yield say("rules.examples")[lang]
    for example in (example for example in rules.examples if example.subject == rule.id):
        given = ", ".join(f"{key}: {value}" for key, value in {**example.editions, **example.stated}.items())
        yield f"  {verdict_text(example.verdict or '', lang)}: {given}"


def _conditions(rules: RuleSet, conditions: Sequence[Condition], outer: Basis, lang: Lang) -> Iterator[str]:
    for condition in conditions:
        guard = f", {say('explain.where', condition=written(condition.when, lang))[lang]}" if condition.when else ""
        required = say("explain.requires", condition=written(condition.test, lang))[lang]
        yield required + guard + _remarks(rules, condition.basis, outer, lang)


def _quantity(rules: RuleSet, quantity: Quantity, lang: Lang) -> Iterator[str]:
    unit = f" [{quantity.unit.label}]" if quantity.unit.label else ""
    yield f"{quantity.name}{unit}  {quantity.title[lang]} ({verdict_text(quantity.kind, lang)})"
    yield f"  {quantity.origin.file}:{quantity.origin.line}"
    for case in quantity.cases:
        value = written(case.value, lang) if case.value else case.reason[lang] if case.reason else "?"
        guard = f", {say('explain.where', condition=written(case.when, lang))[lang]}" if case.when else ""
        yield f"  = {value}{guard}{_remarks(rules, case.basis, Basis(), lang)}"


def _remarks(rules: RuleSet, basis: Basis, outer: Basis, lang: Lang) -> str:
    """What a part says of its clause, editions and mark that the whole does not."""
    remarks = [_clauses(rules, basis, lang)] if basis.clauses != outer.clauses else []
    remarks += [", ".join(map(str, _years(rules, basis)))] if basis.since or basis.until else []
    remarks += [verdict_text(basis.confirmed, lang)] if basis.confirmed != outer.confirmed else []
    return f" [{'; '.join(remarks)}]" if remarks else ""
