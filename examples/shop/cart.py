class Cart:
    def __init__(self):
        self.prices = []

    def add(self, cents):
        self.prices.append(cents)

    def total(self):
        return sum(self.prices)

    def checkout(self, method):
        method.charge(self.total())
