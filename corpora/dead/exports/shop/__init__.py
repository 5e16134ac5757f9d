from shop.cart import Cart as Cart


def version(): ...
def _internal(): ...  # finding: unreachable-function
