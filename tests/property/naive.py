"""The reference: every rule is applied to all facts again and again until nothing is new.

A layer with a choice or a subsumption has more than one right result, so there the engine's result is checked against
what all right results satisfy, and then adopted.
"""

from .solving import Facts, solve, unify, value_of
from .syntax import Atom, Var


class WrongResult(AssertionError):
    pass


def is_determined(layer):
    return not layer.subsumptions and not any(relation.choice_domains for relation in layer.relations)


def check(layers, result, budget):
    """Raises WrongResult unless `result`, a set of rows for each relation, is right."""
    facts = Facts({}, budget)
    for layer in layers:
        saturate(layer, facts, chosen=result)
        for relation in layer.relations:
            found, derivable = result[relation.name], facts.rows[relation.name]
            _require_none(found - derivable, f"{relation.name} has facts that nothing derives")
            if not layer.subsumptions:
                _require_none(derivable - found, f"{relation.name} lacks facts")
            facts.replace(relation.name, found)
        if not is_determined(layer):
            _check_nothing_is_lost(layer, facts)
            _check_nothing_is_surplus(layer, facts)


def saturate(layer, facts, chosen=None):
    """Adds the layer's least model, ignoring subsumption. A relation with a choice admits only `chosen` facts."""
    for relation in layer.relations:
        facts.replace(relation.name, set())
    choosing = {relation.name for relation in layer.relations if relation.choice_domains and chosen is not None}

    def add(derived):
        for name in choosing:
            derived[name] &= chosen[name]
        return {name: added for name, rows in derived.items() if (added := facts.add(name, rows))}

    while new := add(_consequences(layer, facts)):
        # Only a shortcut along long chains: the loop above ends when all rules, on all facts, give nothing new.
        while new:
            new = add(_apply(layer, facts, lambda rule, new=new: _bindings_from(new, rule)))


def _consequences(layer, facts):
    derived = _apply(layer, facts, lambda rule: [{}])
    for relation in layer.relations:
        derived[relation.name].update(relation.inputs, relation.written)
        if relation.is_equivalence:
            derived[relation.name] = _equivalence_closure(derived[relation.name] | facts.rows[relation.name], facts)
    return derived


def _apply(layer, facts, starts_of):
    derived = {relation.name: set() for relation in layer.relations}
    for rule in layer.rules:
        for solution in (each for start in starts_of(rule) for each in solve(rule.body, start, facts)):
            for head in rule.heads:
                derived[head.relation].add(tuple(value_of(arg, solution) for arg in head.args))
    return derived


def _bindings_from(new, rule):
    for atom in rule.body:
        if isinstance(atom, Atom) and atom.relation in new:
            named = {arg.name: position for position, arg in enumerate(atom.args) if isinstance(arg, Var)}
            for values in {tuple(row[position] for position in named.values()) for row in new[atom.relation]}:
                yield dict(zip(named, values, strict=True))


def _equivalence_closure(pairs, facts):
    class_of = {element: {element} for pair in pairs for element in pair}
    for left, right in pairs:
        if class_of[left] is not class_of[right]:
            merged = class_of[left] | class_of[right]
            class_of.update(dict.fromkeys(merged, merged))
    facts.spend(sum(map(len, class_of.values())))
    return {(element, other) for element, members in class_of.items() for other in members}


def _check_nothing_is_lost(layer, facts):
    derived = _consequences(layer, facts)
    for relation in layer.relations:
        kept = facts.rows[relation.name]
        lost = derived[relation.name] - kept
        for domain in relation.choice_domains:
            taken = {_key(row, domain) for row in kept}
            lost = {row for row in lost if _key(row, domain) not in taken}
        lost = {row for row in lost if not _is_subsumed(relation.name, row, layer, facts)}
        _require_none(lost, f"{relation.name} lacks facts that nothing subsumes or displaces")


def _check_nothing_is_surplus(layer, facts):
    for relation in layer.relations:
        kept = facts.rows[relation.name]
        for domain in relation.choice_domains:
            one_for_each_key = {_key(row, domain): row for row in kept}
            _require_none(kept - set(one_for_each_key.values()), f"{relation.name} has two choices for a key")
        subsumed = {row for row in kept if _is_subsumed(relation.name, row, layer, facts)}
        _require_none(subsumed, f"{relation.name} keeps subsumed facts")


def _is_subsumed(relation, row, layer, facts):
    for subsumption in layer.subsumptions:
        bound = {}
        if subsumption.worse.relation != relation:
            continue
        if all(unify(arg, value, bound) for arg, value in zip(subsumption.worse.args, row, strict=True)):
            for solution in solve((subsumption.better, *subsumption.body), bound, facts):
                if tuple(value_of(arg, solution) for arg in subsumption.better.args) != row:
                    return True
    return False


def _key(row, domain):
    return tuple(row[position] for position in domain)


def _require_none(rows, complaint):
    if rows:
        raise WrongResult(f"{complaint}: {len(rows)}, such as {sorted(rows, key=repr)[:5]}")
