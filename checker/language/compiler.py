"""Turns rule files into a checked rule set."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ..base.text import say
from .declarations import Declarations
from .documents import Faults, read_documents
from .example_expansion import Examples
from .expansion import Expander
from .graph import in_order
from .quantity_expansion import UNTYPED, Quantities
from .rule_expansion import Rules
from .ruleset import Analysis, Basis, Condition, Example, Key, Quantity, Rule, RuleSet, Table
from .sources import Source, digest_of
from .supposing import Supposer
from .syntax import ORDERINGS, Apply, Name, Number, walk
from .tables import build_table
from .typecheck import TypeChecker
from .types import FLAG, RATIO, Signature, Type
from .units import NO_UNIT, Unit, describe


def compile_rules(sources: Sequence[Source], signature: Signature) -> RuleSet:
    """Raises InputError with the file and line of each fault."""
    faults = Faults()
    documents = read_documents(sources)
    declared = Declarations(documents, signature, faults)
    faults.stop_if_any()
    expander = Expander(declared, faults)
    expand_quantity, expand_rule = Quantities(expander).quantity, Rules(expander).rules
    examples_of = Examples(expander).examples
    tables: dict[str, Table] = {}
    quantities: dict[Key, Quantity] = {}
    rules: list[Rule] = []
    examples: list[Example] = []
    for name, table in declared.tables.items():
        with faults.at(table.spot):
            tables[name] = build_table(table.part, expander.basis(table.part, table.spot))
    exemplified = set()
    for (kind, name), quantity in declared.quantities.items():
        with faults.at(quantity.spot):
            quantities[kind, name] = expand_quantity(kind, name, quantity)
            if (quantity.spot.origin, kind) not in exemplified:  # Examples are of a definition's first place.
                exemplified.add((quantity.spot.origin, kind))
                examples += [one for one in examples_of(name, quantity.part, quantity.spot) if one.kind == kind]
    for name, rule in declared.rules.items():
        with faults.at(rule.spot):
            rules += expand_rule(name, rule)
            examples += examples_of(name, rule.part, rule.spot)
    faults.stop_if_any()

    ruleset = RuleSet(
        sha256=digest_of(sources),
        standards=declared.standards,
        groups=declared.groups,
        inputs=signature.inputs,
        tables=tables,
        quantities=in_order(quantities),
        rules={},
        examples=tuple(examples),
        packs=tuple(dict.fromkeys(source.pack for source in sources if source.pack is not None)),
        replaced=tuple(declared.replaced),
        functions=signature.functions,
        roles=declared.roles,
        analyses={
            name: Analysis(part.title.text, declared.basis_of(part, Basis(file.content.standard)), tuple(part.groups))
            for file in documents
            for name, part in file.content.analyses.items()
        },
    )
    ruleset, checker = _typed(ruleset, faults)
    supposer = Supposer(expander, checker, [_check_rule(rule, ruleset, checker, faults) for rule in rules], faults)
    ruleset = replace(
        ruleset,
        rules=_by_kind(supposer.with_hints(documents), ruleset),
        suppositions=tuple(supposer.suppositions(documents, "suppositions")),
        methods=tuple(supposer.suppositions(documents, "methods")),
    )
    faults.stop_if_any()
    return ruleset


def _typed(ruleset: RuleSet, faults: Faults) -> tuple[RuleSet, TypeChecker]:
    types = {(kind, name): field.type for kind, fields in ruleset.inputs.items() for name, field in fields.items()}
    types |= {key: quantity.type for key, quantity in ruleset.quantities.items()}
    checker = TypeChecker(types, ruleset.tables, ruleset.functions)
    quantities = {}
    for key, quantity in ruleset.quantities.items():
        types[key] = _check_quantity(quantity, checker, faults)
        quantities[key] = replace(quantity, type=types[key])
    return replace(ruleset, quantities=quantities), checker


def _by_kind(rules: Sequence[Rule], ruleset: RuleSet) -> Mapping[str, tuple[Rule, ...]]:
    order = list(ruleset.groups)
    grouped = sorted(rules, key=lambda rule: order.index(rule.group))
    return {kind: tuple(rule for rule in grouped if rule.kind == kind) for kind in ruleset.inputs}


def _check_quantity(quantity: Quantity, checker: TypeChecker, faults: Faults) -> Type:
    wanted = quantity.type
    for case in quantity.cases:
        with faults.at(case.origin):
            if case.when is not None:
                checker.expect(case.when, quantity.kind, FLAG)
            if case.value is None:
                continue
            if wanted == UNTYPED:
                wanted = checker.type_of(case.value, quantity.kind)
                if wanted.sort == "number" and wanted != RATIO:
                    faults.add(say("language.needs_unit", unit=describe(wanted.dimension)), quantity.origin)
            elif quantity.type == UNTYPED and wanted.sort == "word":
                wanted = Type("word", words=wanted.words | checker.type_of(case.value, quantity.kind).words)
            checker.expect(case.value, quantity.kind, wanted)
    return RATIO if wanted == UNTYPED else wanted


def _check_rule(rule: Rule, ruleset: RuleSet, checker: TypeChecker, faults: Faults) -> Rule:
    def check(condition: Condition) -> Condition:
        with faults.at(condition.origin):
            for expression in filter(None, (condition.when, condition.test)):
                checker.expect(expression, rule.kind, FLAG)
            return replace(condition, unit=_unit_to_show(condition, rule.kind, ruleset, checker))
        return condition

    with faults.at(rule.origin):
        for guard in filter(None, (rule.applies, *(route.when for route in rule.routes))):
            checker.expect(guard, rule.kind, FLAG)
    routes = tuple(replace(route, conditions=tuple(map(check, route.conditions))) for route in rule.routes)
    return replace(rule, conditions=tuple(map(check, rule.conditions)), routes=routes)


def _unit_to_show(condition: Condition, kind: str, ruleset: RuleSet, checker: TypeChecker) -> Unit:
    """That of the first name or figure in a comparison that has the comparison's dimension."""
    test = condition.test
    if not isinstance(test, Apply) or test.operator not in ORDERINGS:
        return NO_UNIT
    wanted = checker.type_of(test.arguments[0], kind)
    for node in walk(test):
        if isinstance(node, Name | Number) and checker.type_of(node, kind) == wanted:
            return node.unit if isinstance(node, Number) else ruleset.describe(kind, node.name).unit
    return Unit(describe(wanted.dimension), 1.0, wanted.dimension) if wanted != RATIO else NO_UNIT
