"""One module's stub in, its tables out."""

from __future__ import annotations

import ast
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from ..tables import ModuleFacts
from .classes import Hierarchy
from .forms import ANY, CALLABLE, NONE, SELF, Form, FormReader, union
from .stubs import Entity, Stubs, decorator_names

Function = ast.FunctionDef | ast.AsyncFunctionDef
PROPERTIES = {"property", "cached_property", "_magic_enum_attr", "DynamicClassAttribute", "_builtins_property"}
# An empty one of these has no item types, rather than unknown ones: it gets those of what is put in it.
_GROWING = {"builtins.list", "builtins.set", "builtins.dict", "collections.deque", "collections.OrderedDict"}


class Converter:
    """Keeps the stubs that it has parsed, since most modules mention the same few others."""

    def __init__(self, stubs: Stubs) -> None:
        self.stubs = stubs
        self.forms = FormReader(self.stubs)
        self.hierarchy = Hierarchy(self.stubs, self.forms)

    def convert(self, module: str) -> ModuleFacts:
        """`imports` are the modules that define what this one mentions."""
        writer = Writer(self)
        if entity := self.stubs.module(module):
            writer.define(entity)
        return writer.facts()


class Writer:
    """Writes all of a module of the standard library."""

    def __init__(self, converter: Converter) -> None:
        self._stubs, self._forms, self._hierarchy = converter.stubs, converter.forms, converter.hierarchy
        self._rows: defaultdict[str, list[str]] = defaultdict(list)
        self._needed: set[str] = set()
        self._written: set[str] = set()

    def facts(self) -> ModuleFacts:
        tables = {relation: "\n".join([*rows, ""]).encode() for relation, rows in self._rows.items()}
        return ModuleFacts(tables, tuple(sorted(self._needed)))

    def define(self, entity: Entity) -> None:
        match entity.node:
            case None:
                self._module(entity)
            case ast.ClassDef():
                self._class(entity)
            case ast.FunctionDef() as getter if decorator_names(getter) & PROPERTIES:
                self._variable(entity, entity.owner, self._forms.read(getter.returns, entity.module))
            case ast.FunctionDef() | ast.AsyncFunctionDef():
                self._function(entity, entity.owner)
            case ast.AnnAssign(annotation=ast.Name("Final"), value=value) if entity.owner is None:
                self._variable(entity, None, self._forms.of_value(value))
            case ast.AnnAssign(annotation=annotation):
                self._variable(entity, entity.owner, self._forms.read(annotation, entity.module))
            case _:
                self._variable(entity, entity.owner, ANY)

    def _emit(self, relation: str, *columns: str | int) -> None:
        self._rows[f"stub_{relation}"].append("\t".join(map(str, columns)))

    def _need(self, entity: Entity) -> None:
        self._needed.add(entity.module)

    def _module(self, module: Entity) -> None:
        self._emit("module", module.module, module.id)
        parent, _, child = module.module.rpartition(".")
        if parent:
            self._emit("name", parent, child, module.id)
        self._members("name", module.module, module, self._stubs.exported_names(module))

    def _members(self, relation: str, key: str, scope: Entity, names: Iterable[str]) -> None:
        for name in names:
            if entity := self._stubs.member(scope, name):
                self._emit(relation, key, name, entity.id)
                self._need(entity)
        for member in scope.members.values():
            if isinstance(member, Entity):
                self.define(member)

    def _variable(self, entity: Entity, owner: Entity | None, form: Form) -> None:
        is_descriptor = form.name in self._forms.classes and "__get__" in self._forms.classes[form.name].members
        is_vague = form.name.startswith("typing._") or form.name == "typing.TypeAlias" or (owner and is_descriptor)
        self._emit("variable", entity.id, self._form(_limited(ANY if is_vague else form, self._known_in(owner))))

    def _known_in(self, owner: Entity | None) -> set[Form]:
        return {SELF, *self._hierarchy.of(owner).parameters} if owner else set()

    def _class(self, entity: Entity) -> None:
        lineage = self._hierarchy.of(entity)
        self._emit("class", entity.id, entity.short_name)
        for index, parameter in enumerate(lineage.parameters):
            self._emit("type_parameter", entity.id, index, self._form(parameter))
        for rank, (ancestor, arguments) in enumerate(lineage.ancestors.items()):
            self._emit("ancestor", entity.id, ancestor, rank)
            if rank:
                self._need(self._forms.classes[ancestor])
                for index, argument in enumerate(arguments):
                    known = _limited(argument, set(lineage.parameters))
                    self._emit("base_argument", entity.id, ancestor, index, self._form(known))
        if lineage.is_protocol:
            self._emit("protocol", entity.id)
        if lineage.is_incomplete:
            self._emit("incomplete", entity.id)
        self._members("member", entity.id, entity, entity.members)
        self._constructor(entity)

    def _constructor(self, entity: Entity) -> None:
        lineage = self._hierarchy.of(entity)
        owners = [entity, *(self._forms.classes[name] for name in list(lineage.ancestors)[1:])]
        methods = (each for owner in owners for name, each in owner.members.items() if name in ("__init__", "__new__"))
        method = next((each for each in methods if isinstance(each, Entity) and overloads_of(each)), None)
        # That of `NamedTuple` makes a class, and says nothing of the classes that derive from it.
        if method is None or (method.id.startswith("typing.NamedTuple.") and entity.id != "typing.NamedTuple"):
            return
        function, is_own = f"{entity.id}()", method in entity.members.values()
        made = Form("class", entity.id, lineage.parameters if is_own else ())
        self._emit("constructor", entity.id, function)
        self._emit("function", function, "function", entity.short_name)
        for order, node in enumerate(overloads_of(method)):
            receiver = next(iter([*node.args.posonlyargs, *node.args.args]), None)
            written = node.returns if node.name == "__new__" else receiver.annotation if receiver else None
            result = self._forms.read(written, method.module) if is_own else made
            result = result if result.name == entity.id else made
            mentioned = {each for form in self._parameter_forms(node, method.module) for each in form.variables()}
            empty = set(lineage.parameters) if entity.id in _GROWING and not (mentioned or node.args.kwarg) else set()
            self._signature(function, order, node, method.module, result, empty, takes_receiver=True)

    def _parameter_forms(self, node: Function, module: str) -> list[Form]:
        arguments = node.args
        parameters = [*[*arguments.posonlyargs, *arguments.args][1:], *arguments.kwonlyargs, arguments.vararg]
        return [self._forms.read(each.annotation, module) for each in parameters if each]

    def _function(self, entity: Entity, owner: Entity | None) -> None:
        overloads = overloads_of(entity)
        decorators = decorator_names(overloads[0])
        is_static = bool(decorators & {"staticmethod", "classmethod"})
        self._emit(
            "function", entity.id, "static" if is_static else "method" if owner else "function", entity.short_name
        )
        if "abstractmethod" in decorators:
            self._emit("abstract", entity.id)
        for order, node in enumerate(overloads):
            result = self._forms.read(node.returns, entity.module)
            if isinstance(node, ast.AsyncFunctionDef) and not any(
                isinstance(each, ast.Yield) for each in ast.walk(node)
            ):
                result = Form("class", self._forms.named("typing.Coroutine").name, (ANY, ANY, result))
            takes_receiver = owner is not None and "staticmethod" not in decorators
            known = set() if is_static else self._known_in(owner)
            if owner and is_static:
                result = result.substituted({SELF: self._forms.of_entity(owner)})
            self._signature(entity.id, order, node, entity.module, result, known, takes_receiver)

    def _signature(
        self,
        function: str,
        order: int,
        node: Function,
        module: str,
        result: Form,
        known: set[Form],
        takes_receiver: bool,
    ) -> None:
        signature, arguments = f"{function}#{order}", node.args
        positional = [*arguments.posonlyargs, *arguments.args]
        required = positional[: len(positional) - len(arguments.defaults)]
        required += [
            each for each, default in zip(arguments.kwonlyargs, arguments.kw_defaults, strict=True) if not default
        ]
        positional = positional[takes_receiver:]
        forms = []
        for parameter in (*positional, *arguments.kwonlyargs):
            forms.append(self._parameter_form(node, parameter, module))
            position = positional.index(parameter) if parameter in positional else -1
            keyword = "" if parameter in arguments.posonlyargs else parameter.arg
            row = (parameter.arg, position, keyword, int(parameter in required), self._form(forms[-1]))
            self._emit("parameter", signature, *row)
        if arguments.vararg:
            forms.append(self._forms.read(arguments.vararg.annotation, module))
            self._emit("rest", signature, len(positional), self._form(forms[-1]))
        if arguments.kwarg:
            self._emit("keywords", signature)
        bound = {variable for form in forms for _, _, variable in _bindings(form)}
        self._emit("signature", function, order, signature, self._form(_limited(result, known | bound)))

    def _parameter_form(self, node: Function, parameter: ast.arg, module: str) -> Form:
        """A default of None allows None."""
        arguments = node.args
        defaults = dict(zip([*arguments.posonlyargs, *arguments.args][::-1], arguments.defaults[::-1], strict=False))
        default = defaults.get(parameter) or dict(zip(arguments.kwonlyargs, arguments.kw_defaults, strict=True)).get(
            parameter
        )
        form = self._forms.read(parameter.annotation, module)
        is_none = isinstance(default, ast.Constant) and default.value is None
        return union([form, NONE]) if is_none and form.kind not in ("any", "variable") else form

    def _form(self, form: Form) -> str:
        """Describes the form, once, and gives its id."""
        if form.id in self._written:
            return form.id
        self._written.add(form.id)
        if any(form.variables()):
            self._emit("has_variables", form.id)
        for class_name, index, variable in _bindings(form):
            self._emit("binds", form.id, class_name, index, variable.id)
        literals = [each for each in form.alternatives() if each.kind == "literal"]
        for literal in literals if len(literals) == len(form.alternatives()) else ():
            self._emit("literal", form.id, literal.name)
        match form.kind:
            case "variable":
                self._emit("type_variable", form.id, self._form(form.bound or ANY))
            case "union" | "literal":
                plain = union(each.arguments[0] if each.kind == "literal" else each for each in form.arguments)
                for alternative in plain.alternatives():
                    self._emit("union", form.id, self._form(alternative))
            case "tuple":
                self._generic(form.id, form.as_class().name, form.as_class().arguments)
                for position, item in enumerate(form.arguments):
                    self._emit("item", form.id, position, self._form(item))
            case "class":
                if form.name in self._forms.classes:
                    self._need(self._forms.classes[form.name])
                if form.arguments:
                    self._generic(form.id, form.name, form.arguments)
                if form.name == CALLABLE and form.arity is not None:
                    self._emit("callback", form.id, form.arity)
        return form.id

    def _generic(self, form: str, class_name: str, arguments: Sequence[Form]) -> None:
        self._emit("generic", form, class_name)
        for index, argument in enumerate(arguments):
            self._emit("argument", form, index, self._form(argument))


def _limited(form: Form, known: set[Form]) -> Form:
    """A type variable to which nothing can give a type stands for anything."""
    return form.substituted({variable: ANY for variable in form.variables() if variable not in known})


def _bindings(form: Form) -> Iterator[tuple[str, int, Form]]:
    for alternative in form.alternatives():
        if alternative.kind == "variable":
            yield "", 0, alternative
        elif alternative.kind == "class" and alternative.name != "builtins.type":
            name = "typing.Iterator" if alternative.name == "_typeshed.SupportsNext" else alternative.name
            for index, argument in enumerate(alternative.arguments):
                yield from ((name, index, each) for each in argument.alternatives() if each.kind == "variable")


def overloads_of(entity: Entity) -> list[Function]:
    """Without the implementation, where source has one."""
    functions = [node for node in entity.statements if isinstance(node, Function)]
    declared = [node for node in functions if "overload" in decorator_names(node)]
    return declared if declared and any(map(_has_code, functions)) else functions


def _has_code(node: Function) -> bool:
    return not all(isinstance(each, ast.Expr) and isinstance(each.value, ast.Constant) for each in node.body)
