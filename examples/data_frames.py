"""Facts from NumPy and pandas, and results as an array and a Polars frame. Needs the `frames` extra."""

import numpy as np
import pandas as pd

from analyzer import Program

program = Program("""
    .decl reports_to(person: number, manager: number)
    .decl staff(id: number, name: symbol, salary: long)
    .decl under(person: number, manager: number)
    .decl payroll(manager: symbol, total: long)

    under(person, manager) :- reports_to(person, manager).
    under(person, top) :- under(person, manager), reports_to(manager, top).
    payroll(name, total) :-
        staff(manager, name, _),
        under(_, manager),
        total = sum salary : { under(person, manager), staff(person, _, salary) }.
""")

# A frame's columns are matched by name, and an array's by position.
staff = pd.DataFrame({"name": ["Ada", "Bo", "Cy"], "id": [1, 2, 3], "salary": [5 * 10**9, 4 * 10**9, 3 * 10**9]})
result = program.run({"staff": staff, "reports_to": np.array([[2, 1], [3, 2]])})

print(result["under"].to_numpy().tolist())  # => [[2, 1], [3, 1], [3, 2]]
print(result["payroll"].to_polars().rows())  # => [('Ada', 7000000000), ('Bo', 3000000000)]
