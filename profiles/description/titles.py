"""A title, or a whole statement of title and responsibility, as it is typed or pasted."""

import re
from typing import NamedTuple

from profiles.description import capitals, genres, marks
from profiles.description.edition import is_edition
from profiles.description.guess import Certainty
from profiles.description.responsibility import (
    contributions_apart,
    is_contribution,
    names_somebody,
    read_responsibility,
)
from profiles.description.title_area import PARALLEL, SAME_AUTHOR, Title, TitleArea
from profiles.description.words import has_any, listed, message, spelt_number
from profiles.tables import derived, table
from profiles.text import Message, fold

# The mark that a text is taken to follow: it says which element the text opens with.
TITLE, SUBTITLE, RESPONSIBILITY = "", " :", " /"

_BRACKETED = re.compile(r" ?[\[(]([^\[\]()]{4,30})[\])]")
_DASH = re.compile(r" (?:--|[-–—|]) |(?<=[^\W\d]{2})(?:—|--|[-–] (?!i |ili |und |and |en ))")
_GLUED = re.compile(
    r"(?<=[^\W\d]{3}):(?=[^\W\d]{3}|[^\W\d] )|(?<=\w{2})/(?=[^\W\d]\S* [^\W\d]\S*$)"
)
_LAST_WORD = re.compile(r"(?: \(|, )(\w+)\)?$")
_PART = re.compile(
    r"(?:[.,]| [-–]|(?= [^\W\d]{2,3}\. ?\d)) (\w+)\.? ?(\w+(?:[-/]\d+)?)"
    r"(?:\.?$|[.,:]? [-–] |[.,:] )"
)


class TitleReading(NamedTuple):
    """`options` are other texts that the cataloguer may have meant."""

    titles: list[Title]
    doubt: Message | None = None
    options: tuple[str, ...] = ()
    certainty: Certainty = Certainty.DOUBTFUL


def read_title(
    text: str, opening: str = TITLE, context: str = "", language: str = ""
) -> TitleReading:
    """`context` is the record's other text, and shows which words are names."""
    return _Reader(marks.without_coding(text), opening, context, language).read()


class _Reader:
    def __init__(self, text: str, opening: str, context: str, language: str) -> None:
        self.typed, self.opening, self.context = text, opening, context
        whole = f"{text} {context}"
        self.is_german = language == "ger" or (
            has_any(whole, "german") and not has_any(whole, "dutch")
        )
        # A guess at a capital that is likely enough to be listed rather than asked.
        self.assumed: tuple[Message, tuple[str, ...]] | None = None
        self.doubt: Message | None = None
        self.options: tuple[str, ...] = ()
        # The typed text with the capitals as they were guessed, so that one option settles all.
        self.recased = text

    def ask(self, key: str, about: str, *instead: str) -> None:
        """The first doubt is the one asked. Each option has something `instead` of its words."""
        if not self.doubt:
            self.doubt = message(key)(text=about)
            options = (self.typed.replace(about, each, 1) for each in instead)
            self.options = tuple(each for each in options if each != self.typed)

    def assume(self, key: str, about: str, *instead: str) -> None:
        options = tuple(self.typed.replace(about, each, 1) for each in instead)
        self.assumed = self.assumed or (message(key)(text=about), options)

    def read(self) -> TitleReading:
        text, rest = self._without_later_areas(self.typed)
        text, medium = self._without_medium(marks.unquoted(marks.trimmed(text)))
        found = [(mark or self.opening, marks.trimmed(each)) for mark, each in marks.elements(text)]
        found = self._joined([(mark, each) for mark, each in found if each])
        if rest and found:
            found[-1] = (found[-1][0], found[-1][1].removesuffix(".") + rest)
        area = TitleArea(self._is_parallel_title)
        area.read(found)
        area.titles[0].medium = medium
        for title in area.titles:
            self._finish(title)
        if self.doubt and self.doubt.text == message("capitals"):
            self.options = (self.recased,)
        if self.assumed and not self.doubt:
            return TitleReading(area.titles, *self.assumed, Certainty.ASSUMED)
        return TitleReading(area.titles, self.doubt, self.options)

    def _recase(self, text: str, cased: str) -> str:
        self.recased = self.recased.replace(text, cased, 1)
        return cased

    def _without_later_areas(self, text: str) -> tuple[str, str]:
        at = marks.later_areas(text)
        if not at:
            return text, ""
        self.doubt = message("later_areas")(text=text[at:].lstrip(". -–—"))
        self.options = (marks.trimmed(text[: at + 1]),)
        return text[: at + 1], marks.trimmed(f"x{text[at:]}")[1:]

    def _without_medium(self, text: str) -> tuple[str, str]:
        for found in _BRACKETED.finditer(text) if self.opening != RESPONSIBILITY else ():
            medium = _media().get(fold(found[1]))
            before, after = text[: found.start()], text[found.end() :]
            in_place = before and not before.endswith((":", ";", "/")) and " / " not in before
            if in_place and (medium or (medium == "" and found[0].endswith("]"))):
                if not medium:
                    self.ask("medium_unused", found[0].strip())
                return before + after, medium
        return text, ""

    def _joined(self, found: list[tuple[str, str]]) -> list[tuple[str, str]]:
        """Puts back together what a sign divided that is likelier the title's own."""
        result: list[tuple[str, str]] = []
        in_statement = False
        for mark, text in found:
            last = result[-1][1] if result else ""
            unspaced = f"{last} ; {text}" not in self.typed
            if mark == " ;" and not in_statement and unspaced and result and result[-1][0] == " :":
                joint = "; "
            elif mark == " ;" and not in_statement and unspaced:
                self.ask("semicolon", f"{last}; {text}", f"{last} : {text}", f"{last} ; {text}")
                joint = "; "
            elif mark == " ;" and not in_statement and not text[0].isupper():
                self.ask("semicolon", f"{last} ; {text}", f"{last} : {text}")
                joint = " ; "
            elif mark == " :" and in_statement and f"{last} : {text}" not in self.typed:
                joint = ": "
            elif mark == " :" and not in_statement and last and _ends_with_part(last):
                joint = ", "
            else:
                joint = ""
            if (
                mark == " ="
                and len(result) == 1
                and text[0].islower()
                and last[0].isupper()
                and not self.opening
            ):
                self.ask("equals", f"{last} = {text}")
            elif mark == " /" and last and not in_statement and not names_somebody(text):
                self.ask("slash", f"/ {text}", f"= {text}", f": {text}")
            elif mark == " /" and in_statement and self._is_second_slash(result):
                self.ask("second_slash", f"{last} / {text}", f"{last}, {text}", f"{last} ; {text}")
                joint = " / "
            in_statement = in_statement or mark == " /"
            if joint and result:
                result[-1] = (result[-1][0], last + joint + text)
            else:
                result.append((mark, text))
        return result

    @staticmethod
    def _is_second_slash(earlier: list[tuple[str, str]]) -> bool:
        """With no other work's title or parallel title since the first."""
        start = max(index for index, (mark, _) in enumerate(earlier) if mark == " /")
        return not any(mark == " =" or ". " in text for mark, text in earlier[start:])

    def _is_parallel_title(self, text: str) -> bool:
        if text[:1].isupper() and (self.opening == SUBTITLE or has_any(text, "german")):
            self.ask("parallel_kind", text)
        return text[:1].isupper()

    def _finish(self, title: Title) -> None:
        if title.title:
            # A quotation that a subtitle explains keeps its marks.
            text = title.title if title.subtitles else marks.unquoted(title.title)
            if title.relation in ("", PARALLEL):
                text = _without_parts(text, title)
            self._question_marks(text, title)
            self._question_names(text, title)
            title.title = self._title_case(text)
        title.subtitles = [self._subtitle_case(each, title.title) for each in title.subtitles]
        for text in title.subtitles:
            if is_edition(text):
                self.ask("edition_in_title", text)
            elif is_contribution(text) and re.search(r" [A-ZČĆĐŠŽ]\S+ [A-ZČĆĐŠŽ]\S+$", text[-60:]):
                self.ask("statement_in_subtitle", text)
        statements = [each for text in title.responsibility for each in contributions_apart(text)]
        title.responsibility = []
        for text in statements:
            cased, doubt = read_responsibility(text)
            title.responsibility.append(self._recase(text, cased))
            self.doubt = self.doubt or doubt
        if title.relation == SAME_AUTHOR and is_contribution(title.title):
            self.ask("statement_in_subtitle", title.title)

    def _question_marks(self, text: str, title: Title) -> None:
        """Signs that may or may not divide a title from its subtitle or its author."""
        hidden = marks.masked(text)
        dashes = [each for each in _DASH.finditer(hidden) if not _is_span(text, each)]
        first, *others = marks.sentences(text)
        if is_edition(edition := text.rpartition(", ")[2]) and edition != text:
            self.ask("edition_in_title", f", {edition}", "")
        elif len(dashes) == 1 and not title.subtitles:
            before, after = text[: dashes[0].start()], text[dashes[0].end() :]
            statement = [f"{before} / {after}"] if " " in after and names_somebody(after) else []
            self.ask("dash", text, f"{before} : {after}", *statement)
        elif others and not title.relation:
            self.ask("stop", text, f"{first} : {text[len(first) + 2 :]}")
        elif (glued := _GLUED.search(hidden)) and (
            glued[0] == ":" or text[glued.end() :].istitle()
        ):
            self.ask("glued", text, f"{text[: glued.start()]} {glued[0]} {text[glued.end() :]}")
        elif added := _LAST_WORD.search(text):
            is_form = genres.forms_in_title(added[1]) and not genres.forms_in_title(text)
            if is_form and text.count(",") < 2:
                self.ask("last_word", text, f"{text[: added.start()]} : {added[1]}")

    def _question_names(self, text: str, title: Title) -> None:
        """A citation puts the author before the title, and a shop after it."""
        if title.responsibility or title.relation:
            return
        subtitle = "".join(title.subtitles[:1])
        is_cited = f"{text}: {subtitle}" in self.typed and capitals.is_name(text)
        if is_cited and subtitle[:1].isupper() and not subtitle.startswith(("A ", "An ")):
            direct = " ".join(reversed(text.split(", ")))
            self.ask("author_in_title", f"{text}: {subtitle}", f"{subtitle} / {direct}")
        before, by, name = text.rpartition(" by ")
        if by and capitals.is_name(name):
            self.ask("author_in_title", text, f"{before.rstrip(',')} / by {name}")

    def _title_case(self, text: str) -> str:
        if capitals.is_in_capitals(text):
            self.ask("capitals", text)
            return self._recase(text, capitals.sentence_case(text))
        raised = capitals.with_capital(text)
        if raised != text and text.islower() and " " in text:
            self.ask("no_capitals", text, raised)
        elif not self.is_german and capitals.has_every_word_capitalised(text):
            raise_doubt = self.assume if capitals.may_end_in_name(text) else self.ask
            raise_doubt("every_word", text, capitals.sentence_case(text))
        return raised

    def _subtitle_case(self, text: str, title: str) -> str:
        if capitals.is_in_capitals(text):
            self.ask("capitals", text)
            return self._recase(text, capitals.small(text))
        if not self.is_german and capitals.has_every_word_capitalised(text) and text[0].isupper():
            self.ask("every_word", text, capitals.small(text))
        is_name = capitals.opens_with_name(text, f"{title} . {self.context}", self.is_german)
        small = capitals.with_small_initial(text)
        if is_name is None and not self.is_german:
            if not capitals.may_open_with_name(text):
                self.assume("subtitle_small", small)
                return small
            self.assume("subtitle_capital", text, small)
        elif is_name is None:
            self.ask("subtitle_capital", text, small)
        return small if is_name is False else text


@derived
def _media() -> dict[str, str]:
    entries = table("statements")
    used = {fold(each): term for term, others in entries["media"].items() for each in others}
    return dict.fromkeys(map(fold, entries["unused_media"]), "") | used


def _is_span(text: str, dash: re.Match[str]) -> bool:
    return any(map(str.isdigit, text[: dash.start()][-2:])) and text[dash.end() :][:1].isdigit()


def _part_in(text: str) -> re.Match[str] | None:
    """A part's designation: `. Knj. 2`, `, 2. dio`, `. Serija B`."""
    hidden, start = marks.masked(text), 1
    while found := _PART.search(hidden, start):
        for word, number in ((found[1], found[2]), (found[2], found[1])):
            is_letter = len(number) == 1 and number.isupper() and number == found[2]
            is_number = number[0].isdigit() or is_letter or spelt_number(number)
            if fold(word) in listed("part_words") and is_number:
                return found
        start = found.start() + 1
    return None


def _ends_with_part(text: str) -> bool:
    found = _part_in(text)
    return bool(found and found.end() == len(text))


def _without_parts(text: str, title: Title) -> str:
    found = _part_in(text)
    if not found:
        return text
    number = text[found.start(1) : found.end(2)]
    number = re.sub(r"(?<=[^\W\d]\.)(?=\w)", " ", number)
    if number.isupper() and len(found[1]) > 1 and fold(found[1]) in listed("part_words"):
        number = found[1].capitalize() + number[len(found[1]) :]
    title.part_numbers.append(capitals.with_capital(number))
    if name := text[found.end() :]:
        name = capitals.sentence_case(name) if capitals.is_in_capitals(text) else name
        title.part_names.append(capitals.with_capital(name))
    return marks.trimmed(text[: found.start() + (found[0][0] == ".")])
