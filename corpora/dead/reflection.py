import plugins


class Visitor:
    def visit(self, node):
        return getattr(self, "visit_" + node.kind)(node)

    def visit_name(self, node): ...
    def leave_name(self, node): ...  # finding: unreachable-function


class Shell:
    def run(self, word):
        return getattr(self, word)()

    def status(self): ...
    def _secret(self): ...  # finding: unreachable-function


class Worker:
    def stop(self): ...
    def pause(self): ...  # finding: unreachable-function


Visitor().visit(plugins.parse())
Shell().run(input())
Worker()
plugins.current_worker().stop()
