"""Type inference for one flat rule.

Every term starts as any type and is narrowed by each use; terms that are compared share their type. Positive
atoms are sources: they narrow to the column's type. Heads and negated atoms are sinks: they fix only the kind,
and a head must then receive a subtype of its column. A literal that stays open is a `number` if it can be.
"""

from collections.abc import Sequence

from analyzer.datalog import core
from analyzer.datalog.check.constants import KINDS_OF_FORM, fits, value_of, wrong_field_count
from analyzer.datalog.check.flat import FlatRule, Step, walk
from analyzer.datalog.check.intrinsics import NUMERIC, intrinsic
from analyzer.datalog.check.schema import Schema
from analyzer.datalog.check.type_table import ANONYMOUS, ANY, FREE, Slot
from analyzer.datalog.diagnostics import LocatedError, Report
from analyzer.datalog.read.syntax import Constant, Expression, Variable
from analyzer.datalog.source import Placed
from analyzer.text import counted

_MOST_EXACT_FIRST = ("number", "unsigned", "long", "float", "double")


def infer_types(rule: FlatRule, schema: Schema, report: Report, *, legacy: bool) -> None:
    """Fill in `rule.types`. In legacy mode a head takes any value of its column's kind."""
    _Inference(rule, schema, report).run(legacy)


class _Inference:
    def __init__(self, rule: FlatRule, schema: Schema, report: Report) -> None:
        self._rule = rule
        self._schema = schema
        self._types = schema.types
        self._report = report
        self._leaders: dict[str, str] = {}
        self._masks: dict[str, int] = {}
        # The use that last narrowed each leader, to show when another use disagrees.
        self._reasons: dict[str, Placed] = {}
        self._same_kind: list[Step] = []
        self._open_records: list[Step] = []
        self._open_lists: list[Step] = []
        self._changes = 0

    def run(self, legacy: bool) -> None:
        rule = self._rule
        steps = list(walk(rule.body))
        sources = [step for step in steps if step.form == "atom"]
        sinks = [step for step in steps if step.form == "negation"]
        (sources if rule.clause.dominator else sinks).extend(rule.heads)
        for term, constant in rule.constants.items():
            kinds = KINDS_OF_FORM[constant.form]
            self._masks[term] = self._mask_of(kinds) if kinds else self._types.any_record
        for step in sources:
            self._use_atom(step, is_source=True)
        # A mean comes last, since its type depends on whether its value is an integer.
        for step in sorted(steps, key=lambda step: (step.form, step.name) == ("aggregate", "mean")):
            if step.form not in ("atom", "negation"):
                self._use(step)
        self._propagate()
        for step in sinks:
            self._use_atom(step, is_source=False)
        self._propagate()
        self._type_cast_operands(steps)
        shapes = self._shape_anonymous_records()
        self._choose_kinds()
        self._check_casts(steps)
        for step in self._open_lists:
            self._mismatch(step.terms[1], "a `set`", step.places[1], "note: this is the argument of `element`")
        if not legacy and not rule.clause.dominator:
            self._check_head(rule.heads[0])
        self._record_types([*rule.heads, *steps], shapes)

    def _leader(self, term: str) -> str:
        while term in self._leaders:
            term = self._leaders[term]
        return term

    def _mask(self, term: str) -> int:
        return self._masks.get(self._leader(term), ANY)

    def _mask_of(self, kinds: Sequence[str]) -> int:
        return sum(self._types.kinds[kind] for kind in kinds) or ANY

    def _narrow(self, term: str, mask: int, place: Expression) -> bool:
        leader = self._leader(term)
        old = self._masks.get(leader, ANY)
        if old & mask not in (0, old):
            self._masks[leader] = old & mask
            self._reasons[leader] = place
            self._changes += 1
        return bool(old & mask)

    def _require(self, term: str, mask: int, place: Expression, why: str) -> bool:
        if self._narrow(term, mask, place):
            return True
        self._mismatch(term, self._types.describe(mask), place, f"note: {why}")
        return False

    def _mismatch(self, term: str, expected: str, place: Expression, *notes: str) -> None:
        found = self._describe(term, place)
        reason = self._reasons.get(self._leader(term))
        if isinstance(place, Variable) and reason is not None:
            notes = (f"note: `{place.name}` gets its type at {self._report.where(reason)}", *notes)
        self._report.error(place, f"expected {expected}, found {found}", *notes)

    def _describe(self, term: str, place: Expression) -> str:
        if isinstance(place, Constant) and place.form == "nil":
            return "`nil`"
        mask = self._mask(term)
        return "`number`" if mask == self._mask_of(NUMERIC) else self._types.describe(mask)

    def _unify(self, left: str, right: str) -> bool:
        left, right = self._leader(left), self._leader(right)
        common = self._mask(left) & self._mask(right)
        if common and left != right:
            self._leaders[right] = left
            self._masks[left] = common
            if right in self._reasons:
                self._reasons.setdefault(left, self._reasons[right])
            self._changes += 1
        return bool(common)

    def _use_atom(self, step: Step, *, is_source: bool) -> None:
        if not step.name:
            return
        for term, place, slot in zip(step.terms, step.places, self._schema.relations[step.name].slots, strict=True):
            if not self._narrow(term, slot.mask if is_source else self._types.widened(slot.mask), place):
                self._mismatch(term, f"`{slot.type}`", place, f"note: this is column `{slot.name}` of `{step.name}`")

    def _use_slots(self, step: Step, slots: Sequence[Slot], noun: str, owner: str) -> None:
        for term, place, slot in zip(step.terms[1:], step.places[1:], slots, strict=True):
            if not self._narrow(term, slot.mask, place):
                self._mismatch(term, f"`{slot.type}`", place, f"note: this is {noun} `{slot.name}` of `{owner}`")

    def _give(self, step: Step, mask: int) -> None:
        """The step's result has this type, which whatever it is assigned or passed to must accept."""
        target, place = step.terms[0], step.places[0]
        if not self._narrow(target, mask, place):
            wanted, found = self._describe(target, place), self._types.describe(mask)
            self._report.error(step.node, f"expected {wanted}, found {found}")

    def _use(self, step: Step) -> None:
        if step.form == "record":
            self._give(step, self._types.any_record)
            self._open_records.append(step)
        elif not step.name:
            return
        elif step.form == "test":
            self._use_test(step)
        elif step.form == "intrinsic":
            self._use_intrinsic(step)
        elif step.form == "aggregate":
            self._use_aggregate(step)
        elif step.form == "cast":
            mask = self._types.masks[step.name]
            self._give(step, mask)
            if isinstance(step.places[1], Constant):
                self._require(step.terms[1], mask, step.places[1], "`as` does not convert a constant to another kind")
        elif step.form == "branch":
            mask, fields = self._types.branches[step.name]
            self._give(step, mask)
            self._use_fields(step, fields, step.name)
        else:
            parameters, result, *_ = self._schema.functors[step.name]
            self._give(step, result.mask)
            if len(parameters) == len(step.terms) - 1:
                self._use_slots(step, parameters, "parameter", f"@{step.name}")
            else:
                self._wrong_arity(step, f"@{step.name}", counted(len(parameters), "argument"))

    def _use_fields(self, step: Step, fields: Sequence[Slot], owner: str) -> None:
        if len(fields) == len(step.terms) - 1:
            self._use_slots(step, fields, "field", owner)
        else:
            self._report.error(step.node, wrong_field_count(owner, len(fields), len(step.terms) - 1))

    def _wrong_arity(self, step: Step, name: str, wanted: str) -> None:
        self._report.error(step.node, f"`{name}` takes {wanted}, but is given {len(step.terms) - 1}")

    def _use_test(self, step: Step) -> None:
        sides = list(zip(step.terms, step.places, strict=True))
        if step.name[-1].isalpha():
            for term, place in sides:
                self._require(term, self._types.kinds["symbol"], place, f"`{step.name.lstrip('!')}` works on symbols")
        elif not self._unify(*step.terms):
            left, right = (self._describe(term, place) for term, place in sides)
            self._report.error(step.node, f"cannot compare {left} with {right}")
        elif step.name not in ("=", "!="):
            self._same_kind.append(step)

    def _use_intrinsic(self, step: Step) -> None:
        _, arities, parameters, result = intrinsic(step.name, len(step.terms) - 1)
        if len(step.terms) - 1 not in arities:
            wanted = counted(arities[0], "argument") if len(arities) == 1 else f"{arities[0]} or {arities[1]} arguments"
            self._wrong_arity(step, step.name, wanted)
            return
        if step.name == "element":
            self._open_lists.append(step)
            return
        if result in core.WIDE_KINDS and isinstance(step.places[1], Constant):
            self._narrow(step.terms[1], self._types.kinds[result], step.places[1])
        for index, (term, place) in enumerate(zip(step.terms[1:], step.places[1:], strict=True)):
            kinds = parameters[min(index, len(parameters) - 1)]
            if not self._require(term, self._mask_of(kinds), place, f"this is an argument of `{step.name}`"):
                return
        self._give(step, self._mask_of((result,) if result else parameters[0]))
        if not result:
            self._same_kind.append(step)

    def _use_aggregate(self, step: Step) -> None:
        if step.name == "count":
            self._give(step, self._types.kinds["number"])
            return
        value, place = step.terms[1], step.places[1]
        if step.name[0] == "@":
            parameters, result, *_ = self._schema.functors[step.name[2:]]
            self._give(step, result.mask)
            self._use_slots(step, parameters[-1:], "parameter", step.name[1:])
            return
        allowed = self._mask_of(NUMERIC)
        if step.name == "mean":
            self._propagate()
            reals = self._mask_of(("float", "double"))
            if self._mask(value) & allowed and not self._mask(value) & reals:
                self._give(step, reals)
                return
            allowed = reals
        if self._require(value, allowed, place, f"this is the value of `{step.name}`") and not self._unify(*step.terms):
            self._give(step, self._mask(value))

    def _propagate(self) -> None:
        seen = -1
        while seen != self._changes:
            seen = self._changes
            self._same_kind = [step for step in self._same_kind if self._share_kind(step)]
            self._open_records = [step for step in self._open_records if self._is_still_open(step)]
            self._open_lists = [step for step in self._open_lists if not self._use_list(step)]

    def _use_list(self, step: Step) -> bool:
        """Types `element`, if its argument is known to be a record of a value and another such record."""
        mask = self._mask(step.terms[1])
        fields = self._types.records.get(mask, ())
        is_list = len(fields) == 2 and fields[1].mask == mask
        if is_list:
            self._give(step, fields[0].mask)
        return is_list

    def _share_kind(self, step: Step) -> bool:
        """Narrow the terms of an operator to the kinds that they all allow. Returns whether there are any."""
        common = self._mask_of(core.WRITTEN_KINDS)
        if step.form == "test":
            if not self._narrow(step.terms[0], common, step.places[0]):
                self._report.error(
                    step.node, f"records and branches have no order, so `{step.name}` cannot compare them"
                )
                return False
            return True
        for term, place in zip(step.terms[1:], step.places[1:], strict=True):
            if not self._mask(term) & common:
                advice = "help: convert with `to_number`, `to_unsigned`, `to_float` or `to_string`"
                self._mismatch(
                    term,
                    self._types.describe(common),
                    place,
                    f"note: the operands of `{step.name}` have one type",
                    advice,
                )
                return False
            common &= self._types.widened(self._mask(term))
        if not self._mask(step.terms[0]) & common:
            self._give(step, common)
            return False
        common &= self._types.widened(self._mask(step.terms[0]))
        for term, place in zip(step.terms, step.places, strict=True):
            self._narrow(term, common, place)
        return True

    def _is_still_open(self, record: Step) -> bool:
        mask = self._mask(record.terms[0])
        if mask in self._types.records:
            self._use_fields(record, self._types.records[mask], self._types.core_name(mask))
        return bool(mask & ANONYMOUS)

    def _shape_anonymous_records(self) -> dict[str, Step]:
        """Records that are only compared with each other need no declared type, just the same shape."""
        shapes: dict[str, Step] = {}
        seen = -1
        while self._open_records and seen != self._changes:
            seen = self._changes
            shapes = {}
            for record in self._open_records:
                first = shapes.setdefault(self._leader(record.terms[0]), record)
                if len(first.terms) != len(record.terms) or not all(map(self._unify, first.terms, record.terms)):
                    self._report.duplicate(record.node, "these records are compared, but differ in shape", first.node)
            self._propagate()
        return {leader: record for leader, record in shapes.items() if self._mask(leader) & ANONYMOUS}

    def _type_cast_operands(self, steps: Sequence[Step]) -> None:
        """An operand that nothing else says anything about has the kind that it is cast to."""
        for step in steps:
            if step.form == "cast" and step.name and self._mask(step.terms[1]) & ANONYMOUS:
                self._narrow(step.terms[1], self._types.widened(self._types.masks[step.name]), step.places[1])
                self._propagate()

    def _choose_kinds(self) -> None:
        # Those that a `number` cannot hold go first, to draw the other operands along.
        stored = self._types.stored_kind
        for term, constant in sorted(self._rule.constants.items(), key=lambda entry: fits(entry[1], stored("number"))):
            if constant.form == "integer" and (self._mask(term) & FREE).bit_count() > 1:
                kinds = [kind for kind in _MOST_EXACT_FIRST if self._mask(term) & self._types.kinds[kind]]
                kind = next((kind for kind in kinds if fits(constant, stored(kind))), kinds[0])
                self._narrow(term, self._types.kinds[kind], constant)
                self._propagate()

    def _check_casts(self, steps: Sequence[Step]) -> None:
        """A stored record or branch carries its type, so it is never a value of another."""
        for step in steps:
            if step.form == "cast":
                result, operand = (self._types.core_name(self._mask(term)) for term in step.terms)
                if result != operand and result not in core.KINDS and operand not in core.KINDS:
                    advice = "help: take the value apart and build the other from its fields"
                    self._report.error(step.node, f"cannot cast `{operand}` to `{result}`", advice)
                elif {result, operand} == {"long", "unsigned long"}:
                    continue
                elif result != operand and (result in core.WIDE_KINDS or operand in core.WIDE_KINDS):
                    advice = "help: convert with `to_long`, `to_double`, `to_number` or `to_float`"
                    self._report.error(step.node, f"cannot cast `{operand}` to `{result}`", advice)

    def _check_head(self, head: Step) -> None:
        if not head.name:
            return
        for term, place, slot in zip(head.terms, head.places, self._schema.relations[head.name].slots, strict=True):
            mask = self._mask(term)
            if mask & ~slot.mask and not mask & FREE and mask & self._types.widened(slot.mask):
                advice = (
                    f"help: if the value belongs there, write `as({self._report.sources.text(place)}, {slot.type})`"
                )
                self._mismatch(
                    term, f"`{slot.type}`", place, f"note: this is column `{slot.name}` of `{head.name}`", advice
                )

    def _record_types(self, steps: Sequence[Step], shapes: dict[str, Step]) -> None:
        types, core_types = self._rule.types, self._types.core_types
        anonymous = {leader: f"%record{len(core_types) + index}" for index, leader in enumerate(shapes)}
        for step in steps:
            for term in step.terms:
                if term not in types:
                    leader = self._leader(term)
                    types[term] = anonymous.get(leader) or self._types.core_name(self._masks.get(leader, ANY))
        for leader, record in shapes.items():
            fields = (core.Column(f"field{index}", types[term]) for index, term in enumerate(record.terms[1:], 1))
            core_types[anonymous[leader]] = core.RecordType(tuple(fields))
        for term, constant in self._rule.constants.items():
            try:
                value_of(constant, types[term])
            except LocatedError as error:
                self._report.add(error)
            if constant.form == "nil" and types[term] in core.KINDS and not self._report.error_count:
                self._report.error(
                    constant, "cannot tell which record type this `nil` has", "help: write `as(nil, Type)`"
                )
