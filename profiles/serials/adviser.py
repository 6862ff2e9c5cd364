"""Whether a change of title is major or minor, by chapter 3 of NSK's serials manual."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from enum import StrEnum
from typing import NamedTuple

from profiles.filing import initial_article
from profiles.record import Record
from profiles.serials import words
from profiles.serials.alignment import Alignment, runs
from profiles.serials.practice import TEXTS
from profiles.serials.titles import parallel_titles, title_parts, title_proper, without_additions
from profiles.serials.words import Word
from profiles.text import Message, Text, UserError

LEADING_WORDS = 5
# Comparing takes time as the cube of a title's length.
MOST_WORDS = 50
# What calls for a new record whatever the title. `issuer` concerns only a generic title.
CIRCUMSTANCES = ("issuer", "edition", "medium", "cumulation", "merger", "split")
YES, NO, UNSURE = "yes", "no", "unsure"


class Verdict(StrEnum):
    UNCHANGED = "unchanged"
    MINOR = "minor"
    MAJOR = "major"
    UNDECIDED = "undecided"


class Point(NamedTuple):
    """A reason, or a question to which yes means a major change."""

    rule: str
    message: Message


class Advice(NamedTuple):
    """`questions` are all that the titles raise, whether answered or not."""

    verdict: Verdict
    reasons: Sequence[Point] = ()
    questions: Sequence[Point] = ()


def is_integrating(record: Record) -> bool:
    return record.value("LDR/07") == "i"


def described_title(record: Record) -> str:
    """The title that a new one is compared with, and in an integrating resource replaces."""
    return (
        dict(title_parts(record)).get("a", "") if is_integrating(record) else title_proper(record)
    )


def circumstances(record: Record) -> dict[str, Text]:
    generic = words.is_generic(words.words_of(title_proper(record), _languages(record)))
    asked = (key for key in CIRCUMSTANCES if key != "issuer" or generic)
    return {key: TEXTS[f"major_{key}"] for key in asked}


def advise(
    record: Record, title: str, happened: Collection[str] = (), answers: Mapping[str, str] = {}
) -> Advice:
    """`happened` are circumstances; `answers` are YES, NO or UNSURE, by each question's rule."""
    if found := [key for key in circumstances(record) if key in happened]:
        return Advice(Verdict.MAJOR, [_point("major", key) for key in found])
    old = described_title(record).casefold()
    if title.casefold() == old or ("=" not in title and without_additions(title).casefold() == old):
        return Advice(Verdict.UNCHANGED)
    if is_integrating(record):
        return Advice(Verdict.MINOR, [_point("minor", "integrating")])
    comparison = _Comparison(record, title)
    if comparison.major:
        return Advice(Verdict.MAJOR, _points("major", comparison.major))
    questions = _points("ask", comparison.doubts)
    said = {
        answer: {key: each for key, each in comparison.doubts.items() if answers.get(key) == answer}
        for answer in (YES, NO, UNSURE)
    }
    if said[YES]:
        return Advice(Verdict.MAJOR, _points("major", said[YES]), questions)
    reasons = [*_points("minor", comparison.minor), *_points("minor", said[NO])]
    if len(said[NO]) + len(said[UNSURE]) < len(questions):
        return Advice(Verdict.UNDECIDED, reasons, questions)
    doubt = [_point("minor", "doubt")] if said[UNSURE] else []
    return Advice(Verdict.MINOR, [*reasons, *doubt], questions)


def _point(kind: str, rule: str, found: Sequence[str] = ()) -> Point:
    return Point(rule, TEXTS[f"{kind}_{rule}"](words=", ".join(dict.fromkeys(found))))


def _points(kind: str, found: Mapping[str, Sequence[str]]) -> list[Point]:
    return [_point(kind, rule, each) for rule, each in found.items()]


def _languages(record: Record) -> set[str]:
    """A title is often in English or Croatian whatever the language of the text."""
    return {record.value("008/35-37"), *record.select("041$a"), "eng", "hrv"}


def _text(run: Sequence[Word]) -> str:
    return " ".join(each.text for each in run)


class _Title:
    """A title's words, and the part that each plays in it."""

    def __init__(self, text: str, record: Record) -> None:
        self.words = words.words_of(text, _languages(record))
        if len(self.words) > MOST_WORDS:
            raise UserError(TEXTS["title_too_long"](limit=MOST_WORDS))
        has_article = any(initial_article(text, each) for each in _languages(record))
        self.leading = LEADING_WORDS + has_article
        self.numbering = self._numbering(text)
        self.own_body = self._own_body(record)
        self.body = [*self.own_body, *self._some_body()]
        # An acronym and the words that it stands for, where the title has both.
        self.doubled = {
            each
            for short in self.words
            for run in (runs(self.words) if short.text.isupper() else ())
            if short not in run and words.is_acronym(short, run)
            for each in (short, *run)
        }
        commas = [each.position for each in self.words[:-1] if "," in each.after]
        self.list = self.words[commas[0] :] if commas else []

    def _numbering(self, text: str) -> list[Word]:
        """The closing words that lead to the year or number, as in `za godinu ...`."""
        linking = words.listed("words", "numbering")
        run: list[Word] = []
        for word in reversed(self.words[1:]):
            if not (word.is_small or word.key in linking or re.fullmatch(r"\d{4}", word.key)):
                break
            run.insert(0, word)
        leads_on = any(each.is_small for each in run) or text.rstrip().endswith(("...", "…"))
        return run if leads_on and not all(each.is_small for each in run) else []

    def _own_body(self, record: Record) -> list[Word]:
        """The words that name one of the record's own bodies or publishers."""
        found: list[Word] = []
        for name in (*record.select("710$ab"), *record.select("110$ab"), *record.select("260$b")):
            own = words.words_of(re.sub(r"\(.*", "", name), _languages(record))
            keys = [each.key for each in own if not each.is_small]
            shared = [each for each in self.words if any(_is_form(each, key) for key in keys)]
            if len(shared) >= max(len(keys), 2):
                found += shared
            found += [each for each in self.words if own[1:] and words.is_acronym(each, own)]
        return found

    def _some_body(self) -> list[Word]:
        """The words around one such as `društvo`, from where the capitals begin."""
        marker = next(filter(words.names_body, self.words), None)
        if marker is None:
            return []
        capitals = [
            each.position for each in self.words[1 : marker.position] if each.text[0].isupper()
        ]
        opening = 0 if marker.text[0].islower() else marker.position
        return self.words[min(capitals, default=opening) :]

    def is_paired_by_and(self, word: Word) -> bool:
        beside = self.words[max(word.position - 1, 0) : word.position + 2]
        return any(each.key in {"&", *words.listed("words", "and")} for each in beside)


def _is_form(word: Word, key: str) -> bool:
    return word.key == key or words.is_inflection(word.key, key)


class _Comparison:
    """The words concerned, under each rule that makes the change major, minor or doubtful."""

    def __init__(self, record: Record, title: str) -> None:
        self.major: dict[str, list[str]] = defaultdict(list)
        self.minor: dict[str, list[str]] = defaultdict(list)
        self.doubts: dict[str, list[str]] = defaultdict(list)
        proper, *parallels = map(without_additions, title.split("="))
        self.old, self.new = _Title(title_proper(record), record), _Title(proper, record)
        if not self._compare_whole(record, parallels):
            self._compare_words(Alignment(self.old.words, self.new.words))

    def _compare_whole(self, record: Record, new_parallels: list[str]) -> bool:
        """The rules that concern the title as a whole. True if one of them settles it."""
        old, new = _text(self.old.words), _text(self.new.words)
        sections = [value for code, value in title_parts(record) if code == "p"]
        if old.casefold() == new.casefold():
            self.minor["parallel_only" if new_parallels else "punctuation"].append(new)
        elif any(_is_same(old, each) for each in new_parallels):
            self.minor["parallel"].append(old)
        elif any(_is_same(new, each) for each in sections):
            self.major["independent"].append(new)
        elif any(_is_same(new, each) for each in parallel_titles(record)):
            self.doubts["parallel"].append(old)
        return bool(self.major or self.minor or self.doubts)

    def _compare_words(self, alignment: Alignment) -> None:
        for old, new, rule in alignment.pairs:
            change = f"{_text(old)} → {_text(new)}"
            if rule == "alike":
                is_leading = old[0].position < self.old.leading
                self.doubts["alike" if is_leading else "meaning"].append(change)
            elif rule == "synonym":
                self.doubts[rule].append(change)
            elif rule:
                self.minor[rule].append(change)
        types = [
            [each for each in side if words.type_of(each)]
            for side in (alignment.dropped, alignment.added)
        ]
        if all(types):
            self.major["type"].append(" → ".join(map(_text, types)))
        has_body = bool(self.old.body and self.new.body)
        for title, unpaired in ((self.old, alignment.dropped), (self.new, alignment.added)):
            for word in unpaired:
                found, rule = self._judge(word, title, has_body)
                found[rule].append(word.text)
        for old, new, _ in alignment.moved():
            found, rule = self._judge_move(old[0], new[0])
            found[rule].append(_text(old))
        if not (self.major or self.minor or self.doubts):
            self.minor["word_order"].append(_text(self.new.words))

    def _judge(self, word: Word, title: _Title, has_body: bool) -> tuple[dict[str, list[str]], str]:
        """The rule for a word that only one of the titles has."""
        if word in title.numbering:
            return self.minor, "numbering"
        if word.is_small:
            return self.minor, "small_word"
        if words.type_of(word):
            return self.minor, "type_word"
        if word in title.doubled:
            return self.minor, "acronym"
        if word in title.own_body or (word in title.body and has_body):
            return self.doubts, "body"
        if word in title.list or (
            title.is_paired_by_and(word) and (self.old.list or self.new.list)
        ):
            return self.doubts, "list"
        if word.position < title.leading:
            return self.major, "leading"
        return self.doubts, "meaning"

    def _judge_move(self, old: Word, new: Word) -> tuple[dict[str, list[str]], str]:
        if old in self.old.body and new in self.new.body:
            return self.minor, "body_order"
        if old in self.old.list and new in self.new.list:
            return self.minor, "list_order"
        if self.old.is_paired_by_and(old) and self.new.is_paired_by_and(new):
            return self.doubts, "list"
        if old.position < self.old.leading or new.position < self.new.leading:
            return self.major, "order"
        return self.doubts, "meaning"


def _is_same(first: str, second: str) -> bool:
    one, other = (
        [each.key for each in words.words_of(text, ["eng"]) if not each.is_small]
        for text in (first, second)
    )
    return one == other
