class Receipt:
    def text(self): ...
    def _lines(self): ...  # finding: unreachable-function


class Cart:
    def pay(self):
        return Receipt()

    def _recount(self): ...  # finding: unreachable-function


def tested(): ...
def neither_exported_nor_tested(): ...  # finding: unreachable-function
