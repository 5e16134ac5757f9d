import unittest

import pytest
from shop.cart import tested


@pytest.fixture
def cart(): ...


def test_it(cart):
    tested()


def unused_helper(): ...  # finding: unreachable-function


class TestCart:
    def setup_method(self): ...
    def test_empty(self): ...


class CartCase(unittest.TestCase):
    def test_full(self): ...
