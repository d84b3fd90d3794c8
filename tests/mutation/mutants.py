"""Finds the constants and comparisons written in rule files, and compiles a rule set with one of them changed."""

import re
from dataclasses import dataclass, replace

import yaml

from lajecheck.base.errors import BadValueError, InputError
from lajecheck.bindings.rulebook import _LINKS, compile_sources
from lajecheck.language.compiler import _check_rule
from lajecheck.language.declarations import Declarations
from lajecheck.language.documents import Faults, read_documents
from lajecheck.language.expansion import Expander
from lajecheck.language.quantity_expansion import Quantities
from lajecheck.language.rule_expansion import Rules
from lajecheck.language.sources import Source
from lajecheck.language.tables import build_table
from lajecheck.language.typecheck import TypeChecker
from lajecheck.language.types import Signature

SHIFT = 0.1
OPPOSITES = {"<=": ">", "<": ">=", ">=": "<", ">": "<=", "==": "!=", "!=": "==", "in": "not in", "not in": "in"}
FORMULA_KEYS = {"value", "when", "that", "applies", "require"}
# Placeholders and grades are matched first, so that their digits and angle brackets are left alone.
TOKEN = re.compile(
    r"(?:[A-Za-z_0-9]*<[a-z_]+(?:\.\w+)?>)+\w*|CA-\d+|>-\n"
    r"|(?P<comparison>[<>]=?|[=!]=|\b(?:not )?in\b)|(?P<constant>(?<![\w.])\d+(?:\.\d+)?(?![\w.]))"
)
COUNTED = re.compile(r"(\bslabs|free_edges|\.rank>|wall_ribs|bar_(layers|count)\([^()]*\)) > $")


@dataclass(frozen=True)
class Mutant:
    source: Source
    section: str
    sort: str
    start: int
    old: str
    new: str

    @property
    def mutated(self):
        text = self.source.text
        return replace(self.source, text=text[: self.start] + self.new + text[self.start + len(self.old) :])

    def __str__(self):
        *above, before = self.source.text[: self.start].split("\n")
        after = self.source.text[self.start + len(self.old) :].partition("\n")[0]
        return f"{self.source.file}:{len(above) + 1}: {before.lstrip()[-50:]}[{self.old} -> {self.new}]{after[:30]}"


def mutants_of(source):
    """One for each written token. A token under a YAML anchor changes wherever the anchor is used."""
    found = {}
    for node, path in _scalars(yaml.compose(source.text, Loader=yaml.SafeLoader), ()):
        tabulated = path[0] == "tables" and not {"rows", "points"}.isdisjoint(path)
        formula = path[-1] in FORMULA_KEYS and "examples" not in path
        if (
            tabulated
            or formula
            or (path[0] == "places" and re.fullmatch(r"[\d.]+", node.value) and path[-1] != "symbol")
        ):
            for token in TOKEN.finditer(source.text, node.start_mark.index, node.end_mark.index):
                if token.lastgroup:
                    new = OPPOSITES.get(token[0]) or _shifted(token, path)
                    sort = "table entry" if tabulated else token.lastgroup
                    found[token.start()] = Mutant(source, path[0], sort, token.start(), token[0], new)
    return list(found.values())


def _shifted(token, path):
    """A tenth would not move a limit on a count, so that goes up by one."""
    is_count = path[-1] == "rank" or COUNTED.search(token.string[max(0, token.start() - 60) : token.start()])
    return str(int(token[0]) + 1) if is_count else f"{float(token[0]) * (1 + SHIFT) or SHIFT:.6g}"


def _scalars(node, path):
    """Each value with the keys that lead to it. The points at which a table is given count as values."""
    if isinstance(node, yaml.MappingNode):
        for key, value in node.value:
            if "points" in path:
                yield key, path
            yield from _scalars(value, (*path, key.value))
    elif isinstance(node, yaml.SequenceNode):
        for item in node.value:
            yield from _scalars(item, path)
    else:
        yield node, path


class Compiler:
    """Expands again only the definitions that a mutant changes; the others stay the very same objects."""

    def __init__(self, sources):
        self.sources, self.rules = sources, compile_sources(sources)
        self._documents = read_documents(sources)
        self._signature = Signature(self.rules.inputs, _LINKS, self.rules.functions)
        self._declared = Declarations(self._documents, self._signature, Faults())
        self._types = {
            (kind, name): one.type for kind, fields in self.rules.inputs.items() for name, one in fields.items()
        }
        self._types |= {key: quantity.type for key, quantity in self.rules.quantities.items()}

    def compile(self, mutant):
        """None where the mutant does not load."""
        try:
            return self._patched(mutant)
        except (InputError, BadValueError):
            return None

    def _patched(self, mutant):
        faults, old, rules = Faults(), self._declared, self.rules
        documents = [
            read_documents([mutant.mutated])[0] if one.source is mutant.source else one for one in self._documents
        ]
        new = Declarations(documents, self._signature, faults)
        if new.shipped != old.shipped or mutant.section in ("suppositions", "methods", "hints"):
            return self._sharing(compile_sources([mutant.mutated if s is mutant.source else s for s in self.sources]))

        def changed(section):
            return {
                key: one for key, one in getattr(new, section).items() if one.part != getattr(old, section)[key].part
            }

        expander = Expander(new, faults)
        expand_quantity = Quantities(expander).quantity
        tables = {name: build_table(one.part, rules.tables[name].basis) for name, one in changed("tables").items()}
        quantities = {
            key: replace(expand_quantity(*key, one), type=self._types[key])
            for key, one in changed("quantities").items()
        }
        by_label = {
            (rule.kind, rule.label): rule
            for name, one in changed("rules").items()
            for rule in Rules(expander).rules(name, one)
        }
        faults.stop_if_any()
        checker = TypeChecker(self._types, rules.tables, rules.functions)
        _check_units(checker, quantities.values())
        by_label = {key: _check_rule(rule, rules, checker, faults) for key, rule in by_label.items()}
        faults.stop_if_any()
        return replace(
            rules,
            tables={**rules.tables, **tables},
            quantities={**rules.quantities, **quantities},
            rules={
                kind: tuple(
                    replace(by_label[key], hints=rule.hints) if (key := (kind, rule.label)) in by_label else rule
                    for rule in listed
                )
                for kind, listed in rules.rules.items()
            },
        )

    def _sharing(self, new):
        """With the old object wherever a definition is equal to it."""
        old = self.rules

        def kept(was, now):
            return was if was == now else now

        return replace(
            new,
            functions=old.functions,
            tables={name: kept(old.tables[name], table) for name, table in new.tables.items()},
            quantities={key: kept(old.quantities[key], one) for key, one in new.quantities.items()},
            rules={kind: tuple(map(kept, old.rules[kind], own)) for kind, own in new.rules.items()},
        )


def _check_units(checker, quantities):
    for quantity in quantities:
        for expression in quantity.expressions():
            checker.type_of(expression, quantity.kind)
        for value in filter(None, (case.value for case in quantity.cases)):
            checker.expect(value, quantity.kind, quantity.type)
