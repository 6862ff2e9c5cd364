"""Pairs the words of two titles, to find which were added, dropped or moved."""

from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from profiles.serials import words
from profiles.serials.words import Word

# The most words that one compound, acronym or numeral stands for.
_LONGEST_RUN = 10
_SHARED_ROOT = 5

Run = tuple[Word, ...]


class Pair(NamedTuple):
    """Words that are the same in both titles. `rule` says how they differ, if they do."""

    old: Run
    new: Run
    rule: str = ""


def _is_compound(word: Word, run: Sequence[Word]) -> bool:
    return word.key == "".join(each.key for each in run)


def _same_type(old: Word, new: Word) -> bool:
    return words.type_of(old) == words.type_of(new) != ""


def _same_type_word(old: Word, new: Word) -> bool:
    """As `izvješće` and `izvještaj`."""
    return _same_type(old, new) and old.key[:_SHARED_ROOT] == new.key[:_SHARED_ROOT]


_RUN_RULES = (
    ("spelling", _is_compound),
    ("spelling", words.spells_number),
    ("acronym", words.is_acronym),
)
_WORD_RULES: tuple[tuple[str, Callable[[Word, Word], bool]], ...] = (
    ("", lambda old, new: old.key == new.key and not old.is_small),
    ("ending", lambda old, new: words.is_inflection(old.key, new.key)),
    ("spelling", words.is_respelling),
    ("type_word", _same_type_word),
    ("synonym", _same_type),
    ("alike", words.looks_alike),
)


def runs(title: Sequence[Word]) -> Iterator[Run]:
    for start in range(len(title)):
        for stop in range(start + 2, min(start + _LONGEST_RUN, len(title)) + 1):
            yield tuple(title[start:stop])


class Alignment:
    """`dropped` and `added` are the words that have no counterpart."""

    def __init__(self, old: Sequence[Word], new: Sequence[Word]) -> None:
        self.old, self.new = old, new
        self.dropped, self.added = list(old), list(new)
        self.pairs: list[Pair] = []
        matcher = SequenceMatcher(None, [each.key for each in old], [each.key for each in new])
        for at_old, at_new, size in matcher.get_matching_blocks():
            for first, second in zip(old[at_old:], new[at_new : at_new + size], strict=False):
                self._pair((first,), (second,), "")
        for rule, stands_for in _RUN_RULES:
            self._pair_runs(rule, stands_for)
        for rule, is_same in _WORD_RULES:
            for first in list(self.dropped):
                if twin := next((each for each in self.added if is_same(first, each)), None):
                    self._pair((first,), (twin,), rule)

    def _pair(self, old: Run, new: Run, rule: str) -> None:
        is_respelt = not rule and old[0].text.casefold() != new[0].text.casefold()
        self.pairs.append(Pair(old, new, "spelling" if is_respelt else rule))
        self.dropped = [each for each in self.dropped if each not in old]
        self.added = [each for each in self.added if each not in new]

    def _pair_runs(self, rule: str, stands_for: Callable[[Word, Run], bool]) -> None:
        for word in list(self.dropped):
            if run := _free_run(word, self.new, self.added, stands_for):
                self._pair((word,), run, rule)
        for word in list(self.added):
            if run := _free_run(word, self.old, self.dropped, stands_for):
                self._pair(run, (word,), rule)

    def moved(self) -> list[Pair]:
        """The pairs that changed places. Small words and words for the type may go anywhere."""
        fixed = [
            each for each in self.pairs if not (each.old[0].is_small or words.type_of(each.old[0]))
        ]
        return [
            one
            for one in sorted(fixed, key=lambda pair: pair.old[0].position)
            if any(
                (one.old[0].position < other.old[0].position)
                != (one.new[0].position < other.new[0].position)
                for other in fixed
            )
        ]


def _free_run(
    word: Word, title: Sequence[Word], free: Sequence[Word], stands_for: Callable[[Word, Run], bool]
) -> Run:
    fitting = (run for run in runs(title) if stands_for(word, run))
    usable = (run for run in fitting if all(each in free or each.is_small for each in run))
    return max(usable, key=len, default=())
