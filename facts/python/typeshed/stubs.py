"""Reads stub files, and follows names through their imports and aliases."""

from __future__ import annotations

import ast
import os
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

# These are variables in the stubs, and classes to everyone else.
_CLASS_ALIASES = {
    "List": "builtins.list",
    "Dict": "builtins.dict",
    "Set": "builtins.set",
    "FrozenSet": "builtins.frozenset",
    "Tuple": "builtins.tuple",
    "Type": "builtins.type",
    "LiteralString": "builtins.str",
    "DefaultDict": "collections.defaultdict",
    "Deque": "collections.deque",
    "Counter": "collections.Counter",
    "ChainMap": "collections.ChainMap",
    "OrderedDict": "collections.OrderedDict",
}
_CALLABLE = "class Callable(Protocol[_T_co]):\n def __call__(self, *args: Any, **kwargs: Any) -> _T_co: ..."


@dataclass(frozen=True, slots=True)
class StubText:
    """The file that gives a module's types: a stub, or the source of a `py.typed` package."""

    file: Path
    content: bytes
    package: str

    @property
    def is_source(self) -> bool:
        return self.file.suffix == ".py"


@dataclass(frozen=True, slots=True)
class Imported:
    """The name is "" for the module itself."""

    module: str
    name: str
    is_exported: bool


@dataclass(eq=False, slots=True)
class Entity:
    """A module, or a name with all the statements that define it."""

    id: str
    module: str
    statements: list[ast.stmt] = field(default_factory=list)
    members: dict[str, Entity | Imported] = field(default_factory=dict)
    stars: list[str] = field(default_factory=list)
    exports: set[str] = field(default_factory=set)
    owner: Entity | None = None  # the class whose member this is
    text: StubText | None = None  # of a module that is not in the standard library

    @property
    def short_name(self) -> str:
        return self.id.rpartition(".")[2]

    @property
    def node(self) -> ast.stmt | None:
        return self.statements[0] if self.statements else None


def stub_file(folder: Path, module: str) -> Path | None:
    if not all(part.isidentifier() for part in module.split(".")):
        return None
    path = folder.joinpath(*module.split("."))
    candidates = (path / "__init__.pyi", path.with_suffix(".pyi"))
    # The second test is for file systems that ignore case.
    return next((file for file in candidates if file.is_file() and file.name in os.listdir(file.parent)), None)


class Stubs:
    def __init__(self, folder: Path, find: Callable[[str], StubText | None] = lambda _: None) -> None:
        """`find` is asked for the modules that the standard library, in `folder`, does not have."""
        self.unreadable: dict[Path, str] = {}
        self._folder = folder
        self._find = find
        self._modules: dict[str, Entity | None] = {}
        self._resolving: set[tuple[str, str]] = set()

    def module(self, name: str) -> Entity | None:
        if name not in self._modules:
            self._modules[name] = self._read(name)
        return self._modules[name]

    def _read(self, name: str) -> Entity | None:
        if file := stub_file(self._folder, name):
            package = name if file.stem == "__init__" else name.rpartition(".")[0]
            return _read_module(Entity(f"module {name}", name), package, ast.parse(file.read_bytes()).body)
        if (text := self._find(name)) is None:
            return None
        try:
            with warnings.catch_warnings(action="ignore"):
                body = ast.parse(text.content).body
            return _read_module(Entity(f"module {name}", name, text=text), text.package, body)
        except SyntaxError as error:
            self.unreadable[text.file] = f"line {error.lineno}: {error.msg}" if error.lineno else error.msg
        except (ValueError, RecursionError, MemoryError):
            self.unreadable[text.file] = "it is not text, or is nested too deeply"
        return None

    def text_of(self, entity: Entity) -> StubText | None:
        """None for what the standard library defines."""
        return module.text if (module := self.module(entity.module)) else None

    def exported_names(self, module: Entity) -> list[str]:
        names: dict[str, None] = {}
        starred = [module]
        for each in starred:
            for name, member in each.members.items():
                is_exported = isinstance(member, Entity) or member.is_exported or name in each.exports or each.text
                if is_exported and (each is module or not name.startswith("_")):
                    names[name] = None
            starred += [other for other in map(self.module, each.stars) if other and other not in starred]
        return list(names)

    def member(self, owner: Entity, name: str) -> Entity | None:
        """What the name finally stands for, in a module or in the body of a class."""
        if (owner.id, name) in self._resolving:
            return None
        self._resolving.add((owner.id, name))
        try:
            return self._follow(owner, name)
        finally:
            self._resolving.remove((owner.id, name))

    def named(self, dotted: str) -> Entity | None:
        module, _, name = dotted.rpartition(".")
        return self.member(owner, name) if (owner := self.module(module)) else None

    def resolve(self, node: ast.expr, module: str) -> Entity | None:
        match node:
            case ast.Name(id=name):
                return self.named(f"{module}.{name}") or self.named(f"builtins.{name}")
            case ast.Attribute(value=base, attr=name) if owner := self.resolve(base, module):
                return self.member(owner, name) or self.module(f"{owner.module}.{name}")
        return None

    def _follow(self, owner: Entity, name: str) -> Entity | None:
        if owner.id == "module typing" and name in _CLASS_ALIASES:
            return self.named(_CLASS_ALIASES[name])
        if owner.id == "module typing_extensions" and (standard := self.named(f"typing.{name}")):
            return standard
        match owner.members.get(name):
            case Imported(module, ""):
                return self.module(module)
            case Imported(module, original):
                return self.named(f"{module}.{original}") or self.module(f"{module}.{original}")
            case Entity(node=ast.Assign(value=ast.Name() | ast.Attribute() as value)) as alias:
                sibling = self.member(owner, value.id) if isinstance(value, ast.Name) else None
                if owner.node and self.text_of(owner):  # a function from outside the class would become a method
                    return sibling or alias
                return sibling or self.resolve(value, owner.module) or alias
            case Entity() as entity:
                return entity
        return next(filter(None, (self.named(f"{module}.{name}") for module in owner.stars)), None)


def _read_module(module: Entity, package: str, body: list[ast.stmt]) -> Entity:
    name = module.module
    for statement in _in_any_branch([*ast.parse(_CALLABLE).body, *body] if name == "typing" else body):
        match statement:
            case ast.Import(names=aliases):
                for alias in aliases:
                    imported = alias.name if alias.asname else alias.name.partition(".")[0]
                    member = Imported(imported, "", alias.asname == alias.name)
                    module.members.setdefault(alias.asname or imported, member)
            case ast.ImportFrom():
                _note_import(module, package, statement)
            case ast.Assign([ast.Name("__all__")], names) | ast.AugAssign(ast.Name("__all__"), _, names):
                module.exports.update(str(each.value) for each in ast.walk(names) if isinstance(each, ast.Constant))
            case _:
                _define(module, name, statement)
    return module


def _note_import(module: Entity, package: str, statement: ast.ImportFrom) -> None:
    parents = package.split(".")[: package.count(".") + 2 - statement.level] if statement.level else []
    source = ".".join(filter(None, [*parents, statement.module]))
    for alias in statement.names:
        if alias.name == "*":
            module.stars.append(source)
        else:
            member = Imported(source, alias.name, alias.asname == alias.name)
            module.members.setdefault(alias.asname or alias.name, member)


def _define(owner: Entity, prefix: str, statement: ast.stmt) -> None:
    match statement:
        case (
            ast.FunctionDef(name=name)
            | ast.AsyncFunctionDef(name=name)
            | ast.ClassDef(name=name)
            | ast.AnnAssign(target=ast.Name(id=name))
            | ast.Assign(targets=[ast.Name(id=name)])
        ):
            new = Entity(f"{prefix}.{name}", owner.module, owner=owner if owner.node else None)
            entity = owner.members.setdefault(name, new)
        case _:
            return
    if isinstance(entity, Entity) and _sort_of(entity.node or statement) is _sort_of(statement):
        entity.statements.append(statement)
        for inner in _in_any_branch(statement.body) if isinstance(statement, ast.ClassDef) else ():
            _define(entity, entity.id, inner)


def _sort_of(statement: ast.AST) -> type:
    """A function's overloads may be of both sorts."""
    return ast.FunctionDef if isinstance(statement, ast.AsyncFunctionDef) else type(statement)


def define_instance_attributes(entity: Entity) -> None:
    """Source, unlike a stub, leaves them to the methods that set them. Those with an annotation come first."""
    nodes = [node for statement in entity.statements for node in ast.walk(statement)]
    for node in sorted(nodes, key=lambda node: not isinstance(node, ast.AnnAssign)):
        match node:
            case ast.AnnAssign(ast.Attribute(ast.Name("self"), name), annotation) if name not in entity.members:
                _define(entity, entity.id, ast.AnnAssign(ast.Name(name), annotation, None, 1))
            case ast.Attribute(ast.Name("self" | "cls"), name, ast.Store()) if name not in entity.members:
                _define(entity, entity.id, ast.Assign([ast.Name(name)], ast.Constant(...)))


def decorator_names(node: ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef) -> set[str]:
    named = (each.func if isinstance(each, ast.Call) else each for each in node.decorator_list)
    return {ast.unparse(each).rpartition(".")[2] for each in named}


def _in_any_branch(body: list[ast.stmt]) -> Iterator[ast.stmt]:
    """The analysed code may be meant for any version or platform, so what any of them has exists."""
    for statement in body:
        if isinstance(statement, ast.If):
            yield from _in_any_branch([*statement.body, *statement.orelse])
        elif isinstance(statement, ast.Try):
            handlers = [each for handler in statement.handlers for each in handler.body]
            yield from _in_any_branch([*statement.body, *statement.orelse, *handlers, *statement.finalbody])
        elif isinstance(statement, ast.With):
            yield from _in_any_branch(statement.body)
        else:
            yield statement
