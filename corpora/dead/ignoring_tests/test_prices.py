from prices import only_tested


def test_it():
    only_tested()
