"""The titles, numerals and other words that are typed with a person's name."""

from typing import NamedTuple

from profiles.description import name_words as known
from profiles.description.name_words import ROMAN, is_a, is_forename, key

Segments = list[list[str]]


class Titles(NamedTuple):
    """`by_forename` says that they are those of a saint or a ruler."""

    numeration: str
    additions: tuple[str, ...]
    left_out: tuple[str, ...]
    by_forename: bool
    may_be_initial: bool


def take_titles(segments: Segments, is_caseless: bool) -> tuple[Segments, Titles]:
    """Takes the words of a name, parted at its commas, and leaves those of the name proper."""
    taker = _Taker(is_caseless)
    rest: Segments = []
    for at, words in enumerate(segments):
        if at and taker.takes_whole(words, follows_forename=len(rest) > 1 or len(segments[0]) > 1):
            continue
        alone = len(segments) == 1 or all(map(taker.is_title, (each[0] for each in segments[1:])))
        words = taker.without_closing(taker.without_opening(words, alone), bool(at))
        if not at:
            words = taker.without_numeral(words, alone, segments)
        if words:
            rest.append(words)
    return rest, taker.titles(rest)


def _is_surname_too(word: str) -> bool:
    """`Ban`, `Car` and `Kralj`."""
    return word.istitle() and known.is_among("surnames", word)


def _has_dot_or_is_small(word: str) -> bool:
    return word.endswith(".") or word.islower()


class _Taker:
    def __init__(self, is_caseless: bool) -> None:
        self.is_caseless = is_caseless
        self.numeration = ""
        self.additions: list[str] = []
        self.left_out: list[str] = []
        self.by_forename = self.may_be_initial = False

    def titles(self, rest: Segments) -> Titles:
        # A friar who is known by one name is told from others by the title.
        if sum(map(len, rest)) == 1:
            clerical = known.sublist("left_out", "clerical")
            self.additions += [each.lower() for each in self.left_out if key(each) in clerical]
            self.left_out = [each for each in self.left_out if key(each) not in clerical]
        return Titles(
            self.numeration,
            tuple(self.additions),
            tuple(self.left_out),
            self.by_forename,
            self.may_be_initial and not self.by_forename,
        )

    def is_title(self, word: str) -> bool:
        groups = ("saints", "rulers", "additions", "generations")
        return any(is_a(group, word) for group in groups) or self._is_left_out(word)

    def _is_left_out(self, word: str) -> bool:
        if key(word) in known.sublist("left_out", "after_another"):
            return bool(self.left_out) and word.endswith(".") and not word.istitle()
        if is_a("also_forenames", word):
            return word.endswith(".") or (word.islower() and not self.is_caseless)
        return is_a("left_out", word)

    def _add(self, words: list[str], by_forename: bool = False) -> None:
        text = " ".join(words)
        text = text.lower() if text.isupper() and not ROMAN.fullmatch(text) else text
        if len(text) == 2 and text.isalpha() and not text.isupper():
            text += "."
        self.additions.append(text.title() if text in ("jr.", "sr.") else text)
        self.by_forename |= by_forename

    def takes_whole(self, words: list[str], follows_forename: bool) -> bool:
        """What stands after a comma: `papa`, `hrvatski kralj`, `dr. sc.`, `Jr.`."""
        if is_a("left_out", "".join(words)) and len(words) > 1 and follows_forename:
            self.left_out.append("".join(words))
            return True
        first = words[0]
        # `mag. educ. philol.`: the fields of degrees are too many to list.
        if follows_forename and self._is_left_out(first) and all(w.endswith(".") for w in words):
            self.left_out += words
            return True
        if not follows_forename and is_forename(first):
            return False
        is_numeral = bool(ROMAN.fullmatch(first)) and len(key(first)) > 1
        if _is_surname_too(first) and not self.numeration and words[1:2] != ["of"]:
            return False
        marked = [
            each for each in words if each == first or (each.islower() and not self.is_caseless)
        ]
        # `Horvat, sv. Ivan` and `Cole, King Oliver` go on with the forename.
        is_apart = not any(map(is_forename, words[1:]))
        if is_apart and (is_a("saints", first) or any(is_a("rulers", each) for each in marked)):
            self._add(words, by_forename=not follows_forename or not is_a("generations", first))
            return True
        is_suffix = (
            follows_forename and len(words) == 1 and (is_a("generations", first) or is_numeral)
        )
        is_placed = follows_forename or (first.islower() and is_apart and not self.is_caseless)
        if is_suffix or (is_placed and any(is_a("additions", each) for each in marked)):
            self._add(words)
            return True
        return False

    def without_opening(self, words: list[str], alone: bool) -> list[str]:
        while words:
            first, more = words[0], len(words) > 1
            is_small = first.islower() and not self.is_caseless
            has_numeral = any(ROMAN.fullmatch(each.upper()) for each in words[2:])
            is_marked = more or _has_dot_or_is_small(first) or first.isupper()
            # Father and sister.
            is_religious = more and first in ("o.", "s.") and is_small and is_forename(words[1])
            if is_religious or (is_marked and self._is_left_out(first)):
                self.left_out.append(first)
            elif more and alone and is_a("saints", first):
                self._add(["sv." if key(first).startswith("sv") else first], by_forename=True)
            elif (
                more and is_a("rulers", first) and (is_small or has_numeral or key(first) == "papa")
            ):
                self._add([first.lower()], by_forename=True)
            elif more and is_small and is_a("additions", first):
                self._add([first])
            else:
                break
            words = words[1:]
        return words

    def without_closing(self, words: list[str], is_forenames: bool) -> list[str]:
        for at in range(1 if is_forenames else 2, len(words)):
            opens = self._is_left_out(words[at]) and _has_dot_or_is_small(words[at])
            if opens and all(is_a("left_out", each) for each in words[at:]):
                self.left_out += words[at:]
                words = words[:at]
                break
        last = words[-1] if len(words) > 1 else ""
        is_full = len(words) > 2 or is_forenames
        is_small = last.islower() and not self.is_caseless
        if is_a("generations", last) and (is_full or len(key(last)) == 2 or is_small):
            self._add([last])
        elif is_a("rulers", last) and (is_small or ROMAN.fullmatch(words[-2].upper())):
            self._add([last], by_forename=True)
        elif is_small and (is_a("additions", last) or is_a("saints", last)):
            self._add([last], by_forename=is_a("saints", last))
        elif is_forenames and ROMAN.fullmatch(last) and len(key(last)) > 1:
            self._add([last])
        else:
            return words
        return words[:-1]

    def without_numeral(self, words: list[str], alone: bool, segments: Segments) -> list[str]:
        is_ruler = self.by_forename or any(is_a("rulers", w) for each in segments[1:] for w in each)
        for at, word in enumerate(words[1:], 1):
            numeral = word.upper() if self.is_caseless or word.endswith(".") else word
            if not ROMAN.fullmatch(numeral) or (key(word) in ("li", "xi", "vi") and word.istitle()):
                continue
            by_forenames = all(map(is_forename, words[:at]))
            is_last, is_letter = at == len(words) - 1, len(key(word)) == 1
            if is_letter and not (is_ruler or (alone and is_last and by_forenames)):
                continue
            if key(word) in ("l", "li") and not is_ruler:
                continue
            if at > 1 and is_last and not (is_ruler or by_forenames):
                self._add([numeral])
            else:
                self.numeration, self.may_be_initial = numeral, is_letter and not is_ruler
                if not is_last:
                    byname = " ".join(words[at + 1 :])
                    self.additions.insert(0, byname.title() if self.is_caseless else byname)
            return words[:at]
        return words
