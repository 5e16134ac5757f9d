"""One program, checked once, then run from several threads and resumed with more facts."""

from concurrent.futures import ThreadPoolExecutor

from analyzer import Program

program = Program("""
    .decl edge(from: number, to: number)
    .decl path(from: number, to: number)
    path(x, y) :- edge(x, y).
    path(x, z) :- path(x, y), edge(y, z).
""")


def paths_in_chain(length):
    return len(program.run({"edge": [(n, n + 1) for n in range(length)]})["path"])


with ThreadPoolExecutor() as pool:
    print(list(pool.map(paths_in_chain, [1, 10, 100])))  # => [1, 55, 5050]

result = program.run({"edge": [(1, 2), (2, 3)]})
print((1, 3) in result["path"], (1, 4) in result["path"])  # => True False

result.add({"edge": [(3, 4)]})
print(list(result["path"].where(to=4)))  # => [(1, 4), (2, 4), (3, 4)]
print(result.explain("path", 2, 4, lineage=True))
# => edge(2, 3).
# => edge(3, 4).
