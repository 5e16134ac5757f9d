def audit(message):
    print(message)


class Card:
    def charge(self, cents):
        audit(f"card: {cents}")


class Voucher:
    def __init__(self, balance):
        self.balance = balance

    def charge(self, cents):
        self.balance -= cents
