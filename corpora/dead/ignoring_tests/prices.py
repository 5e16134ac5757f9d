def only_tested(): ...  # finding: unreachable-function
