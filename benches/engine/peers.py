"""Measures pyformlang and gambatools on one pair of grammars, and prints a line for each.

The arguments are two grammars, with one character per symbol and `;` between heads. A line holds the
peer's name, the longest length that it compares in about a second, that time, and the words of
length 40 that it decides in a second.
"""

import itertools
import sys
import time
from collections.abc import Callable

from gambatools import cfg_algorithms as gamba
from pyformlang.cfg import CFG

ABOUT_A_SECOND = 1.5
# One word of each benchmarked language, and one of none.
WORDS = ["aabb" * 10, "abba" * 10, "aab" * 13 + "b"]


def for_pyformlang(grammar: str) -> CFG:
    text = "\n".join(" ".join(rule.replace("->", "→")).replace("→", "->") for rule in grammar.split(";"))
    return CFG.from_text(text.replace("ε", "$"))


def for_gambatools(grammar: str) -> gamba.CFG:
    return gamba.parse_simple_cfg("\n".join(rule.strip() for rule in grammar.split(";")).replace("ε", "_"))


def reach(words: Callable[[str, int], set[str]], pair: list[str]) -> tuple[int, float]:
    best = (0, 0.0)
    for length in itertools.count(1):
        start = time.perf_counter()
        assert words(pair[0], length) == words(pair[1], length)
        seconds = time.perf_counter() - start
        if seconds > ABOUT_A_SECOND:
            break
        best = (length, seconds)
    return best


def rate(accepts: Callable[[str], bool]) -> float:
    start, count = time.perf_counter(), 0
    while time.perf_counter() - start < 1:
        count += len([accepts(word) for word in WORDS])
    return count / (time.perf_counter() - start)


def main(pair: list[str]) -> None:
    def listed_by_pyformlang(grammar: str, length: int) -> set[str]:
        return {"".join(letter.value for letter in word) for word in for_pyformlang(grammar).get_words(length)}

    def listed_by_gambatools(grammar: str, length: int) -> set[str]:
        return gamba.cfg_words_up_to_n(for_gambatools(grammar), length)

    normal_form = gamba.cfg_to_chomsky(for_gambatools(pair[0]))
    print("pyformlang", *reach(listed_by_pyformlang, pair), rate(for_pyformlang(pair[0]).contains))
    print("gambatools", *reach(listed_by_gambatools, pair), rate(lambda word: gamba.cfg_accepts_word(normal_form, word)))


if __name__ == "__main__":
    main(sys.argv[1:])
