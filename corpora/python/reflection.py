"""Attributes and modules reached by name."""

import importlib


class A: ...


class B: ...


class Visitor:
    def visit(self, kind):
        return getattr(self, f"visit_{kind}")()  # calls: Visitor.visit_a, Visitor.visit_b

    def leave(self, kind):
        method = getattr(self, "on_" + kind + "_done", self.ignore)
        method()  # calls: Visitor.on_a_done, Visitor.ignore

    def visit_a(self): ...

    def visit_b(self): ...

    def on_a_done(self): ...

    def on_a_begun(self): ...

    def ignore(self): ...


def fetch(source, name):
    return getattr(source, name)


visitor = Visitor()
visitor.visit("a"), visitor.leave("a")
fetch(visitor, "ignore")()  # calls: fetch, Visitor.ignore
for step in ("visit_a", "on_a_begun"):
    getattr(visitor, step)()  # calls: Visitor.visit_a, Visitor.on_a_begun

FIELD = "content"
holder = A()
setattr(holder, FIELD, B())
content = holder.content  # content: B
holder.__dict__.update(spare=A())
spare = holder.spare  # spare: A
looked_up = globals()["B"]()  # looked_up: B
module = importlib.import_module("reflection")  # module: module reflection
