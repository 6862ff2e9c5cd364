"""The lines of a track list without their numbers and durations, headings and totals."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from profiles.description.cleaning import clean
from profiles.description.vocabulary import any_of
from profiles.tables import derived, table
from profiles.text import fold

# No track is described at greater length, and readers need not be quick on one that is.
LONGEST_LINE = 400

# `7.`, `07`, `[7]`, `B2` on a side of a disc, `2-07` in a box, `4a` and `5.-7.` within a work.
_NUMBER = re.compile(
    r"(?:(?i:track|cd ?\d{1,2} ?[-.]) ?|#)?[\[(]?(?:[A-H][-.]?|[0-9]{1,2}\.?[-./–](?=[0-9]))?"
    r"(?P<number>[0-9]{1,3})(?P<letter>\.?[a-h](?=[ .)]))?"
    r"(?:(?P<mark>[\])]|\.\)|\.(?![0-9])(?: [-–—](?= ))?|:(?![0-9])"
    r"| [-–—|](?= )|[-_](?=[^\W\da-z]))\s*|\s+)"
    r"(?P<rest>\S.*)"
)
_BULLET = re.compile(r"^(?:[-–—•·*▪►▶>] ?|[a-h]\) ?)(?=[^\W_])")
_CLOCK = (
    r"(?:\d{1,2}:)?\d{1,3} ?: ?[0-5]\d|\d{1,2}:\d$"
    r"|\d{1,3} ?['’′´`] ?[0-5]?\d(?=''|[\"”″’´]|[)\]]|$| )"
)
_IN_WORDS = (
    r"(?:\d ?(?:h|hr|sat[ai]?) ?)?\d{1,3} ?(?:min(?:ut[aes]{1,2})?\.?|m(?= ?\d)|['’′](?!\w))"
    r"(?:,? ?(?:i )?\d{1,2} ?(?:s|se[ck]\w{0,5})\b\.?)?"
)
_DECIMAL = r"(?:\d\.)?\d{1,2}[.,][0-5]\d"
_TIME = (
    rf"(?:(?:ca|cca|oko)\.? )?(?P<time>{_CLOCK}|{_IN_WORDS}|{_DECIMAL})"
    r"(?:''|’’|´´|[\"”″])?(?: ?min\.?)?"
)
_CLOSING_TIME = re.compile(
    rf"(?:^|[ (\[]|(?<=\.\.)|(?<=[^\W\d]{{3}})(?=\d\d?:)){_TIME} ?[)\]]?[.;,]?$"
)
_INNER_TIME = re.compile(rf" [(\[]{_TIME}[)\]]| (?P<bare>\d{{1,2}}:[0-5]\d)(?= [(/])")
_OPENING_TIME = re.compile(r"[(\[]?(?:\d:)?\d{1,2}:[0-5]\d[)\]]?(?: [-–—|])? (?=\S)")
_NUMBERS_A_WORK = re.compile(r"(?i)(?:\b(?:op|opus|br|no|nr|psalam|psalm|ps|(?-i:u|at|v))\.?)$")
_LEADER = re.compile(r"(?: [-–—/|]| ?\.{4,}| \.{2,3}| ?_{2,}| ?…{2,}|(?: \.){2,}|,)$")
_FILE = re.compile(r"(?i)\.(?:mp3|flac|wav|m4a|ogg|aiff?)$")


class Line(NamedTuple):
    """`typed` is the whole line. `depth` is its indentation; a bullet or a letter adds to it."""

    typed: str
    text: str
    depth: int = 0
    is_numbered: bool = False
    duration: str = ""
    # It follows the name of a disc or a side, on the same line.
    names_side: bool = False

    @property
    def is_marked(self) -> bool:
        return self.is_numbered or bool(self.duration)


@derived
def words(name: str) -> re.Pattern[str]:
    return any_of(table("tracks")[name])


@derived
def _side() -> re.Pattern[str]:
    sides, numbers = ("|".join(table("tracks")[name]) for name in ("sides", "side_numbers"))
    number = rf"(?:\d{{1,2}}|[a-h]|[ivx]{{1,4}}|{numbers})"
    return re.compile(
        rf"[-=*\[( ]{{0,6}}(?:(?:{sides})(?:[ .:#-]{{1,2}}|(?=\d)){number}(?: ?(?:/|od|of) ?\d\d?)?"
        rf"|{number}[. -]{{1,2}}(?:{sides})|[a-d](?=:))"
        r"(?:[-=*\]).: ]*$|(?: ?:| [-–—]|\.|,| (?=\())\s*(?P<rest>.+))"
    )


def read_lines(typed: Sequence[str]) -> list[Line]:
    lines: list[Line] = []
    raw = [piece for each in typed for line in each.splitlines() for piece in _run_on(line, typed)]
    for line in map(_line, _joined_numbers([each for each in raw if clean(each)])):
        if line.text or (line.duration and not lines and len(raw) < 3):
            lines += _without_headings(
                line if line.text else line._replace(text=line.typed, duration="")
            )
        elif lines and not lines[-1].duration:
            lines[-1] = lines[-1]._replace(duration=line.duration)
    return [_without_labels(each) for each in _unnumbered(lines)]


def _run_on(line: str, typed: Sequence[str]) -> list[str]:
    """A list may stand on one line, as in a contents note."""
    if len(typed) > 3:
        return [line]
    text = clean(line)
    if caption := re.match(r"(?i)(?:sadr[žz]i|sadr[žz]aj|contents|tracklist): (?=\S)", text):
        line = text = text[caption.end() :].removesuffix(".")
    if " -- " in text or text.count("; ") > (len(typed) > 1):
        return re.split(" -- " if " -- " in text else r" ?; (?![^()]{0,200}\))", text)
    starts = [0]
    for found in (
        re.finditer(r"(?<= )0?(\d{1,2})[.)] ", text) if re.match(r"0?1[.)] ", text) else ()
    ):
        if int(found[1]) == len(starts) + 1 and not _NUMBERS_A_WORK.search(
            text[: found.start() - 1]
        ):
            starts.append(found.start())
    return [text[a:b] for a, b in pairwise([*starts, len(text)])] if starts[1:] else [line]


def _joined_numbers(lines: list[str]) -> Iterator[str]:
    """A page copied from a browser has each number on a line of its own."""
    alone = [bool(re.fullmatch(r"[A-H]?\d{1,2}\.?", clean(each))) for each in lines]
    for at, line in enumerate(lines):
        if sum(alone) < 2 or not (alone[at] or (at and alone[at - 1])):
            yield line
        elif not alone[at]:
            yield f"{clean(lines[at - 1]).rstrip('.')}. {line}"


def _line(raw: str) -> Line:
    typed = clean(raw)
    depth = len(raw.expandtabs(4)) - len(raw.expandtabs(4).lstrip())
    if len(typed) > LONGEST_LINE:
        return Line(typed, typed)
    cells = [text for each in raw.split("\t") if (text := clean(each).strip("–"))]
    is_number = len(cells) > 1 and re.fullmatch(r"[A-H]?[\d.-]{0,5}", cells[0])
    number = f"{cells[0].rstrip('.')}{'1' * cells[0].isalpha()}. " if is_number else ""
    text = _FILE.sub("", number + " – ".join(cells[bool(number) :]))
    if bullet := _BULLET.match(text):
        text, depth = text[bullet.end() :], depth + 1
    text, duration = _without_duration(text)
    return Line(typed, text, depth // 2 * 2 + bool(bullet), duration=duration)


def _without_duration(text: str) -> tuple[str, str]:
    found = _CLOSING_TIME.search(text)
    if found and not (found[0][0] == " " and _NUMBERS_A_WORK.search(text[: found.start()])):
        rest = text[: found.start()].rstrip()
        if rest.count("(") > rest.count(")") and found[0].rstrip(".;,").endswith(")"):
            rest = rest.rstrip(",;") + ")"
        return _LEADER.sub("", rest), found["time"].strip()
    if found := _INNER_TIME.search(text):
        return text[: found.start()] + text[found.end() :], found["time"] or found["bare"]
    opening = _OPENING_TIME.match(text)
    return text[opening.end() :] if opening else text, ""


def _without_headings(line: Line) -> list[Line]:
    folded = fold(line.text)
    if len(folded) > LONGEST_LINE:
        return [line]
    bare = folded.strip(" :.-=*_[]()")
    if not bare.strip("–—~") and len(folded) > 2 and not folded.startswith("..."):
        return []
    if (words("captions").fullmatch(bare) and not line.duration) or words("bonus").fullmatch(bare):
        return []
    if _is_total(bare, line):
        return []
    if side := _side().match(folded):
        rest = line.text[len(line.text) - len(side["rest"]) :] if side["rest"] else ""
        return _without_headings(line._replace(text=rest, names_side=True)) if rest else []
    return [line]


def _is_total(text: str, line: Line) -> bool:
    """`Time 6:53` is a track, and `Total time 54:12` is not."""
    if re.fullmatch(rf"\d{{1,3}} {words('counted').pattern}", text) and line.duration:
        return True
    if not words("totals").match(text) or (
        text in ("time", "vrijeme", "running") and ":" not in line.text
    ):
        return False
    rest = re.sub(
        r"\b(?:cd|disc|strana|side) ?\w\b|\b(?:min|sec|h)\b", "", words("totals").sub("", text)
    )
    return not re.search(r"[^\W\d]", words("counted").sub("", rest))


def _without_labels(line: Line) -> Line:
    """`(bonus track)` after a title, or `Bonus:` before it."""
    text = line.text
    closing = re.search(r" ?(?:[(\[]([^()\[\]]{5,20})[)\]]| [-–—] ([\w ]{5,20}))$", text)
    if closing and closing.start() and words("bonus").fullmatch(fold(closing[1] or closing[2])):
        text = text[: closing.start()]
    opening = re.match(r"[(\[]?([\w ]{5,20}?)(?:[:)\]]| [-–—]) (?=\S)", text)
    if opening and words("bonus").fullmatch(fold(opening[1])):
        text = text[opening.end() :]
    text = re.sub(
        r"(?i) ((?:feat|ft)\. (?:(?! [-–—] |: )[^()])+)$", r" (\1)", text.rstrip("*") or text
    )
    if text != line.text and not line.duration:
        bare, duration = _without_duration(text)
        return line._replace(text=bare or text, duration=duration)
    return line._replace(text=text)


def _unnumbered(lines: list[Line]) -> list[Line]:
    """A number counts the tracks if its neighbour's continues it: `24 preludija` is a title."""
    found = [_NUMBER.fullmatch(line.text) for line in lines]
    numbered = [(index, each) for index, each in enumerate(found) if each]
    counted = {
        index
        for (first, line), (second, following) in pairwise(numbered)
        if _continues(line, following)
        for index in (first, second)
    }
    return [
        line._replace(text=each["rest"], is_numbered=True, depth=line.depth + bool(each["letter"]))
        if each and _is_track_number(each, index in counted, bool(counted))
        else line
        for index, (line, each) in enumerate(zip(lines, found, strict=True))
    ]


def _continues(line: re.Match[str], following: re.Match[str]) -> bool:
    """`1. simfonija` and `2. simfonija` count symphonies rather than tracks."""
    word, next_word = (each["rest"].split()[0].rstrip(":,") for each in (line, following))
    ordinals = word == next_word and word.islower() and len(word) > 2
    return int(following["number"]) == int(line["number"]) + 1 and not ordinals


def _is_track_number(found: re.Match[str], in_sequence: bool, list_is_numbered: bool) -> bool:
    """`1. simfonija` opens with an ordinal, which a small letter follows."""
    if in_sequence or found["number"].startswith("0") or found[0][0] in "[(#":
        return True
    if found["rest"][0].islower():
        return False
    # In a numbered list, the unnumbered heading of a work may open with a count.
    return (
        bool(found["mark"])
        or found[0][0].isalpha()
        or (list_is_numbered and found["number"] == "1")
    )
