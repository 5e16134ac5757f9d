"""A random program with its facts, built a layer at a time. The same seed always gives the same program."""

from dataclasses import dataclass, replace
from itertools import pairwise
from random import Random

from .data import chain, fans, random_rows, shared_sets, skewed, uniform, value_pools
from .functors import Unsuitable
from .naive import saturate
from .rules import RuleMaker
from .solving import Facts
from .syntax import NUMERIC, PRIMITIVE, RECORDS, SUMS, Atom, Const, Layer, Relation, Rule, Var

_TYPES = (*PRIMITIVE, *PRIMITIVE, "number", *RECORDS, *SUMS)
_ATTEMPTS = 6


@dataclass(frozen=True)
class Scale:
    """The values of a type, the rows of an input and their shapes, and the steps that evaluating a layer may take."""

    values: tuple
    rows: tuple
    budget: int
    shapes: tuple = (uniform, uniform, skewed, chain, shared_sets)
    walks: bool = False


SCALES = {
    "tiny": Scale(values=(3, 7), rows=(2, 14), budget=3_000),
    "sets": Scale(values=(18, 70), rows=(20, 250), budget=40_000),
    "wide": Scale(values=(80, 600), rows=(500, 5000), budget=300_000),
    "long": Scale(values=(100, 1500), rows=(100, 1500), budget=150_000, shapes=(chain, chain, chain, fans, skewed)),
    "growing": Scale(values=(2400, 2800), rows=(30, 300), budget=100_000, walks=True),
}


def generate(seed, scale_name):
    """The layers of a program. Layers that derive nothing, or take too long, are drawn again."""
    random = Random(f"{scale_name} {seed}")
    scale = SCALES[scale_name]
    pools = value_pools(random, random.randint(*scale.values))
    main_type = random.choice(("number", "number", "symbol", "symbol", "unsigned", "float", "Pair", "Shape"))
    if scale.walks:
        main_type = random.choice(NUMERIC)
    inputs = []
    for number, arity in enumerate((2, 2, 1, 3, *(_arity(random) for _ in range(random.randint(0, 2))))):
        relation = Relation(f"e{number}", _column_types(random, main_type, arity))
        inputs.append(_with_facts(random, relation, pools, random.randint(*scale.rows), scale.shapes))
    if scale.walks:
        inputs += _walk_inputs(random, pools[main_type], main_type)
    layers = [Layer(tuple(inputs))]
    facts = Facts({})
    saturate(layers[0], facts)
    for _ in range(random.randint(1, 4)):
        earlier = [relation for layer in layers for relation in layer.relations]
        for attempt in range(_ATTEMPTS):
            layer = _layer(random, pools, main_type, earlier)
            if scale.walks:
                layer = _with_walk(layer, pools, main_type)
            facts.budget = scale.budget
            try:
                saturate(layer, facts)
            except (Unsuitable, RecursionError):
                continue
            if attempt == _ATTEMPTS - 1 or all(facts.rows[relation.name] for relation in layer.relations[:2]):
                layers.append(layer)
                break
    return tuple(layers)


def _arity(random):
    return random.choice((0, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3, 3, 4, 5, random.choice((7, 12, 40))))


def _column_types(random, main_type, arity):
    is_mixed = random.random() < 0.35
    return tuple(random.choice(_TYPES) if is_mixed and random.random() < 0.6 else main_type for _ in range(arity))


def _with_facts(random, relation, pools, count, shapes):
    rows = random_rows(random, pools, relation.types, count, shapes)
    written = random.choice((0, 0, 2, 8))
    return replace(relation, inputs=rows[written:], written=rows[:written])


def _walk_inputs(random, pool, main_type):
    values = random.sample(pool, len(pool))
    steps = random.randint(40, 200)
    return [
        Relation("start", (main_type,), inputs=tuple((value,) for value in values[steps:])),
        Relation("step", (main_type, main_type), inputs=tuple(pairwise(values[steps::-1]))),
    ]


def _with_walk(layer, pools, main_type):
    """Gives the first relation a set of thousands of values that then gains one a round, while other rules read it."""
    relation = layer.relations[0]
    if relation.types[-1:] != (main_type,):
        return layer
    key = tuple(Const(pools[type_name][0], type_name) for type_name in relation.types[:-1])
    here, there = (Atom(relation.name, (*key, Var(name))) for name in "xy")
    start = Rule((here,), (Atom("start", (Var("x"),)),))
    step = Rule((there,), (here, Atom("step", (Var("x"), Var("y")))))
    return replace(layer, rules=(*layer.rules, start, step))


def _layer(random, pools, main_type, earlier):
    feature = random.choice(("plain",) * 4 + ("equivalence", "subsumption", "subsumption", "choice"))
    relations = []
    for number in range(random.choice((1, 1, 2, 2, 3))):
        relation = Relation(f"r{len(earlier) + number}", _column_types(random, main_type, _arity(random)))
        if number == 0 or random.random() < 0.25:
            relation = _with_feature(random, relation, feature, main_type)
        if random.random() < 0.2:
            relation = _with_facts(random, relation, pools, random.choice((1, 3, 20)), (uniform,))
        relations.append(relation)
    maker = RuleMaker(random, pools, main_type, earlier, relations)
    is_recursive = random.random() < 0.7
    rules = []
    for relation in relations:
        rules += [maker.rule(relation, recursive=False) for _ in range(random.choice((1, 1, 2)))]
        rules += [maker.rule(relation, recursive=True) for _ in range(is_recursive * random.choice((1, 1, 2, 3)))]
    subsumption = maker.subsumption(relations[0]) if feature == "subsumption" else None
    if subsumption and is_recursive:
        rules.append(maker.cost_rule(relations[0]))
    return Layer(tuple(relations), tuple(rules), (subsumption,) if subsumption else ())


def _with_feature(random, relation, feature, main_type):
    arity = len(relation.types)
    if feature == "equivalence":
        return replace(relation, types=(main_type, main_type), is_equivalence=True)
    if feature == "subsumption" and random.random() < 0.6:
        return replace(relation, types=(*relation.types[:2], random.choice(("number", "number", "unsigned", "float"))))
    if feature == "choice" and arity:
        keys = (random.sample(range(arity), random.randint(1, min(2, arity))) for _ in range(random.randint(1, 2)))
        return replace(relation, choice_domains=tuple(dict.fromkeys(tuple(sorted(key)) for key in keys)))
    return relation
