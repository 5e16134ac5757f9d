"""Python functions as a functor, a filter, a generator and an aggregate."""

import statistics
from collections.abc import Iterator

from analyzer import AnalyzerError, Program


def slug(title: str) -> str:
    return title.lower().replace(" ", "-")


def is_long(word: str) -> bool:
    return len(word) > 3


def words(title: str) -> Iterator[str]:
    yield from title.split()


def median(lengths: list[int]) -> float:
    return statistics.median(lengths)


program = Program(
    """
    .decl title, page, keyword(text: symbol)
    .decl typical_length(letters: float)
    page(@slug(text)) :- title(text).
    keyword(word) :- title(text), word = @words(text), @is_long(word).
    typical_length(letters) :- letters = @@median strlen(word) : keyword(word).
    """,
    functions={"slug": slug, "is_long": is_long, "words": words, "median": median},
)
result = program.run({"title": ["Rules of Thumb", "On Proofs"]})
print(list(result["page"]))  # => [('on-proofs',), ('rules-of-thumb',)]
print(list(result["keyword"]))  # => [('Proofs',), ('Rules',), ('Thumb',)]
print(list(result["typical_length"]))  # => [(5.0,)]

try:
    program.run({"title": []})
except AnalyzerError as error:
    print(str(error).splitlines()[0])
    # => `@@median([])` raised StatisticsError('no median for empty data') in a rule for `typical_length`
