"""A project's points-to sets and call graph, a rule on top of them, and a proof."""

from pathlib import Path

from analyzer import analyse

with analyse(Path(__file__).parent / "shop") as shop:
    held = shop.points_to("shop.cart.Cart.checkout.method")
    print(sorted(row[5] for row in held))  # => ['shop.payments.Card', 'shop.payments.Voucher']

    calls = shop.call_graph().where(callee="shop.payments.audit")
    print([(caller, line) for caller, _, _, line in calls])  # => [('shop.payments.Card.charge', 7)]

    shop.define("""
        audited(f) :- call_edge(f, "shop.payments.audit").
        audited(f) :- call_edge(f, g), audited(g).
    """)
    print(("shop.app.main",) in shop["audited"])  # => True

    proof = shop.explain("may_be", "shop.cart.Cart.checkout.method", "shop.payments.Voucher")
    print("app.py:13" in proof)  # => True
