"""`def` and `class`."""

from __future__ import annotations

from .. import syntax
from .calls import pass_arguments
from .context import Context
from .control import LowerBlock
from .expressions import define_function
from .imports import literal_names
from .scopes import Frame, Scope
from .type_forms import declare_type_parameters, note_applied_class


def lower_definition(context: Context, node: syntax.Definition, block: LowerBlock) -> None:
    decorators = [context.value(decorator) for decorator in node.decorators]
    if isinstance(node.value, syntax.Function):
        value, definition = define_function(context, node.value)
    else:
        value, definition = _define_class(context, node.value, block)
    context.out.cover(value, node.target.start, node.target.end)
    for decorator_node, decorator in zip(node.decorators[::-1], decorators[::-1], strict=True):
        site = context.about(decorator_node, "@{}")
        context.emit("call", site, decorator)
        context.emit("positional_argument", site, "0", value)
        context.emit("decoration", site, definition)
        value = site
    context.emit("definition_binding", context.scope.bind(node.target.name, node.target.at), value)


def _define_class(context: Context, node: syntax.Class, block: LowerBlock) -> tuple[str, str]:
    outer = context.scope
    variable = context.described(node.at, f"class {node.name}")
    name = f"{outer.name}.{node.name}"
    class_id = context.definition_id(variable, name)
    context.emit("class_definition", class_id, variable, outer.id, name, node.name)
    bases = [context.value(base) for base in node.arguments.positional]
    for position, base in enumerate(bases):
        context.emit("base_class", class_id, str(position), base)
    for keyword, value in node.arguments.keywords:
        if keyword == "metaclass":
            context.emit("metaclass_argument", class_id, context.value(value))
    keywords = [(keyword, value) for keyword, value in node.arguments.keywords if keyword != "metaclass"]
    creation = context.described(node.at, f"the creation of {node.name}")
    context.emit("class_creation", creation, class_id)
    pass_arguments(context, creation, syntax.Arguments([], keywords))

    inner = Scope(context.out, "class", (class_id, name), node.namespace, outer.frame, outer)
    declare_type_parameters(context, inner, node.type_parameters)
    for base, written in zip(bases, node.arguments.positional, strict=True):
        note_applied_class(context, base, written, inner)
    context.scope = inner
    block(context, node.body)
    _note_fields(context, class_id, node.body)
    for member, version in inner.versions.current.items():
        context.emit("class_member", class_id, member, _outlive_frame(context, inner.versions.variable(version), node))
    context.scope = outer
    return variable, class_id


def _outlive_frame(context: Context, variable: str, node: syntax.Class) -> str:
    """A class is one object however often its statement runs, so its members belong to the module."""
    scope = context.scope
    if scope.frame is scope.module.frame:
        return variable
    cell = context.out.expression(scope.module.frame.id, node.at, f"a member of {node.name}")
    scope.share(scope.module, cell, variable)
    return cell


def _note_fields(context: Context, class_id: str, body: list[syntax.Statement]) -> None:
    position, by_keyword = 0, False
    for statement in body:
        match statement:
            case syntax.AnnotatedAssign(syntax.Name(name=name), annotation):
                context.defer_type("attribute_annotation", (class_id, name), annotation)
                head = context.out.excerpt(annotation).partition("[")[0]
                by_keyword |= head.endswith("KW_ONLY")
                if by_keyword:
                    context.emit("keyword_field", class_id, name)
                if not head.endswith(("ClassVar", "KW_ONLY")):
                    context.emit("annotated_field", class_id, str(position), name)
                    position += 1
            case syntax.Assign([syntax.Name(name="__match_args__")], value):
                for index, name in enumerate(literal_names(value) or []):
                    context.emit("match_argument", class_id, str(index), name)


def lower_next_function(context: Context, block: LowerBlock) -> None:
    node, function, name, outer, defaults = context.unlowered_functions.popleft()
    frame = Frame(function, outer.frame)
    frame.enclosing_class = outer if outer.kind == "class" else outer.frame.enclosing_class
    scope = Scope(context.out, "function", (function, name), node.namespace, frame, outer)
    context.scope = outer
    declare_type_parameters(context, scope, node.type_parameters)

    context.scope = scope
    context.functions.append((node, scope))
    frame.result = context.described(node.at, f"the result of {node.name}")
    context.emit("function_result", function, frame.result)
    variables = [_lower_parameter(context, *each) for each in enumerate(node.parameters)]
    frame.first_parameter = variables[0] if variables else None
    for variable, default in zip(variables, defaults, strict=True):
        if default is not None:
            frame.used[default] = None
            context.emit("default_value", variable, default)
    if node.is_async or node.namespace.is_generator:
        _return_resumable(context, node)

    block(context, node.body)
    if scope.versions.is_reachable and not (context.origin.is_model and _is_only_docstring(node.body)):
        lower_return(context, syntax.Return(node.at, None))
    if _only_returns_constant(node.body):
        context.emit("constant_function", function)
    for variable in frame.used:
        context.emit("outer_use", function, variable)
    for variable in frame.written:
        context.emit("outer_write", function, variable)

    context.scope = outer
    annotations = [parameter.annotation for parameter in node.parameters]
    for variable, annotation in zip([*variables, frame.result], [*annotations, node.returns], strict=True):
        if annotation is not None:
            context.defer_type("annotation", (variable,), annotation, scope)


def _lower_parameter(context: Context, position: int, parameter: syntax.Parameter) -> str:
    function, name = context.scope.id, parameter.name.name
    variable = context.scope.bind(name, parameter.name.at)
    if parameter.kind in ("positional", "either"):
        context.emit("positional_parameter", function, str(position), variable)
    if parameter.kind in ("either", "keyword"):
        context.emit("keyword_parameter", function, name, variable)
    if parameter.kind == "*":
        context.emit("star_parameter", function, str(position), context.allocate(variable, "tuple"))
    if parameter.kind == "**":
        context.emit("double_star_parameter", function, context.allocate(variable, "dict"))
    return variable


def _return_resumable(context: Context, node: syntax.Function) -> None:
    frame = context.scope.frame
    kind = "generator" if not node.is_async else "async_generator" if node.namespace.is_generator else "coroutine"
    frame.resumable = context.allocate(context.described(node.at, f"the {kind} of {node.name}"), kind)
    context.emit("return_statement", frame.resumable, frame.result, frame.resumable)


def lower_return(context: Context, node: syntax.Return) -> None:
    frame = context.scope.frame
    value = context.constant("NoneType") if node.value is None else context.value(node.value)
    site = context.described(node.at, "return")
    if node.value is not None:
        context.out.cover(site, node.at, node.value.end)
    if frame.resumable is not None:
        context.emit("field_write", site, frame.resumable, "__result__", value)
    elif frame.result:
        context.emit("return_statement", site, frame.result, value)
    context.scope.versions.is_reachable = False


def _is_only_docstring(body: list[syntax.Statement]) -> bool:
    return len(body) == 1 and isinstance(body[0], syntax.Constant) and body[0].type == "str"


def _only_returns_constant(body: list[syntax.Statement]) -> bool:
    values = (statement.value if isinstance(statement, syntax.Return) else statement for statement in body)
    return all(value is None or isinstance(value, syntax.Constant) for value in values)
