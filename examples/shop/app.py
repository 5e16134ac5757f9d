from shop.cart import Cart
from shop.payments import Card, Voucher


def buy(cents, method):
    cart = Cart()
    cart.add(cents)
    cart.checkout(method)


def main():
    buy(450, Card())
    buy(200, Voucher(1000))
