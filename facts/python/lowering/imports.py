"""`import`, `from ... import` and `__all__`."""

from __future__ import annotations

from .. import syntax
from .context import Context


def lower_import(context: Context, node: syntax.Import) -> None:
    context.note_import(context.origin.absolute(node.module))
    variable = context.scope.bind(node.target.name, node.target.at)
    context.emit("import_site", variable, context.origin.absolute(node.module))
    bound = node.module if node.is_renamed else node.module.partition(".")[0]
    context.emit("module_import", variable, context.origin.absolute(bound))


def lower_import_from(context: Context, node: syntax.ImportFrom) -> None:
    module = context.origin.absolute(node.module, node.level)
    context.note_import(module)
    if node.names is None and module:
        context.emit("star_import", context.origin.module, module)
        site = context.out.cover(context.described(node.at, "*"), node.at, node.at + 1)
        context.emit("import_site", site, module)
    for name, target in node.names or []:
        variable = context.scope.bind(target.name, target.at)
        context.emit("import_site", variable, f"{module}.{name}".lstrip("."))
        if module:
            context.imports[f"{module}.{name}"] = None
            context.emit("name_import", variable, module, name)
        else:
            context.imports[name] = None
            context.emit("module_import", variable, name)


def lower_exports(context: Context, body: list[syntax.Statement], namespace: syntax.Namespace) -> None:
    """`__all__` limits `import *` only when it is spelled out in full."""
    listings = 0
    is_complete = True
    for statement in body:
        match statement:
            case (
                syntax.Assign([syntax.Name(name="__all__")], value)
                | syntax.AnnotatedAssign(syntax.Name(name="__all__"), _, value)
                | syntax.AugmentedAssign(syntax.Binary(left=syntax.Name(name="__all__"), right=value))
            ):
                listings += 1
                names = literal_names(value)
                is_complete = is_complete and names is not None
                for name in names or []:
                    context.emit("exported_name", context.origin.module, name)
                    context.imports[f"{context.origin.module}.{name}"] = None
            case syntax.Call(callee=syntax.Attribute(base=syntax.Name(name="__all__"))):
                is_complete = False
    if is_complete and 0 < listings == namespace.bound.count("__all__"):
        context.emit("lists_all_exports", context.origin.module)


def literal_names(node: syntax.Expression | None) -> list[str] | None:
    """The strings of a list or tuple that holds nothing but identifiers."""
    if not isinstance(node, syntax.Display):
        return None
    names = [each.text for each in node.elements if isinstance(each, syntax.Constant) and each.text]
    return names if len(names) == len(node.elements) and all(name.isidentifier() for name in names) else None
