"""Parts an imprint (260) that was typed whole, or into the box of another element."""

import re
from typing import NamedTuple

from profiles.description import imprint_names as names
from profiles.description.imprint_names import NO_PLACE, ask, is_firm, is_region, is_street, is_town
from profiles.description.numbering import LONGEST_DAY, is_date
from profiles.description.numerals import roman_value
from profiles.description.places import read_place
from profiles.description.vocabulary import key_of, words
from profiles.description.years import NO_YEAR, read_year
from profiles.text import Message

PLACE, NAME, DATE = "place", "name", "date"
LONGEST_IMPRINT = 600

_MARK = re.compile(r" ?(;|:(?!//)) ?(?![^()]*\))")
_COMMA = re.compile(r", ?(?![^()]*\))")
_BETWEEN_TOWNS = re.compile(r" ?[-–—/·•|&] ?| (?:i|and|und|et) ")
_IN_ROUND_BRACKETS = re.compile(r"(.*[^ ]) ?\(([^()]+)\)\.?")
_PRINTING = re.compile(
    r"(?i)\d{4}\.? (?:printing|impression|tisak)|(?:tisak|druck|tirage) \d{4}\.?"
)
_YEARS_OF_PRINT = range(1450, 2100)


class Firm(NamedTuple):
    """One with no places is at those of the firm before it."""

    places: tuple[str, ...] = ()
    name: str = ""


class Imprint(NamedTuple):
    """`options` are whole texts that may have been meant."""

    publishers: tuple[Firm, ...] = ()
    date: str = ""
    printers: tuple[Firm, ...] = ()
    printing_date: str = ""
    doubt: Message | None = None
    options: tuple[str, ...] = ()


def read_imprint(text: str, element: str = PLACE, places: tuple[str, ...] = ()) -> Imprint:
    """`element` is the one that was asked for, and `places` are those that are known already."""
    if len(text) > LONGEST_IMPRINT:
        return Imprint((Firm((text,)) if element == PLACE else Firm((), text),))
    label, colon, rest = text.partition(":")
    if colon and rest and key_of(label) in words("imprint", "labels"):
        text = rest
    text = text.strip(" ,;:")
    enclosed = _IN_ROUND_BRACKETS.fullmatch(text)
    if enclosed and _PRINTING.fullmatch(enclosed[2]):
        return _Reading(enclosed[1], element, places).imprint()._replace(printing_date=enclosed[2])
    if enclosed and _are_printers(enclosed[1], enclosed[2], element):
        whole = _Reading(enclosed[1], element, places).imprint()
        made = _Reading(enclosed[2], NAME, ()).imprint()
        doubt = whole.doubt or made.doubt
        return Imprint(whole.publishers, whole.date, made.publishers, made.date, doubt)
    return _Reading(text, element, places).imprint()


def _are_printers(before: str, enclosed: str, element: str) -> bool:
    return not is_date(enclosed) and (":" in enclosed or bool(_before_date(before, element)[1]))


def _before_date(text: str, element: str) -> tuple[str, str]:
    """After a name, only a comma sets a year apart: `Studio 2000` is a firm."""
    if is_date(text):
        return "", text
    if element == DATE and (leading := re.fullmatch(r"(\d{4})\.?,? (\D+)", text)):
        return leading[2], leading[1]
    for gap in (*re.finditer(", ?", text), *re.finditer(" ", text)):
        before, after = text[: gap.start()].rstrip(" :;"), text[gap.end() :]
        is_sure = "," in gap[0] or element != NAME or ":" in text or is_town(before.split(", ")[-1])
        # In `Heidelberg, Winter, 1982` the season is a publisher.
        if is_sure and is_date(after) and not re.match(r"[^\W\d]+, ", after):
            return before, after
        if (
            "," in gap[0]
            and after.isupper()
            and len(after) > 2
            and roman_value(after.rstrip(".")) in _YEARS_OF_PRINT
        ):
            return before, after
        is_mistyped = ":" in before and re.fullmatch(r"\d{2,5}\.?|\d{0,4} ?- ?\d{4}\.?", after)
        is_mistyped = is_mistyped or re.fullmatch(r"\[\d\d[\d.?][.?]{1,2}\]-?", after)
        is_absent = 2 < len(key_of(after)) < LONGEST_DAY and read_year(after).text == NO_YEAR
        if "," in gap[0] and (is_mistyped or is_absent):
            return before, after
    return text, ""


def _with_commas(text: str, element: str) -> str:
    """Supplies the comma of `Zagreb / Alfa` or `Alfa d.o.o. Zagreb`."""
    text = re.sub(r"(?i)( d\. ?(?:o\. ?o|d)\.?| GmbH) (?=\w)(?!za )", r"\1, ", text)
    if element == NAME or ":" in text:
        return text
    for gap in re.finditer(r" [-–—/] |\. | ", text):
        town, rest = text[: gap.start()], text[gap.end() :]
        is_marked = gap[0] != " " and not (is_town(_towns(rest)[0]) or is_region(rest))
        if (is_marked or key_of(rest) in words("imprint", "publishers")) and is_town(town):
            return f"{town}, {rest}"
    return text


def _uncited(text: str) -> str:
    """A citation's `Publisher, Place` as `Place : Publisher`."""
    parts = _COMMA.split(text)
    if len(parts) < 2 or _MARK.search(text) or is_town(parts[0]) or any(map(is_street, parts[1:])):
        return text
    at = len(parts) - (2 if len(parts) > 2 and is_region(parts[-1]) else 1)
    town = parts[at].partition(" (")[0]
    is_place = is_town(town) or names.unknown(town) == NO_PLACE
    is_unlike_town = is_firm(parts[0]) or not names.may_be_town(parts[0])
    is_place |= is_unlike_town and not is_firm(town) and read_place(town).well_known
    # Before a state there is a town, however small. A village may be followed by its town.
    if at < len(parts) - 1 and not is_firm(town) and names.without_legal_form(text) == text:
        is_place |= not is_region(town) or names.may_be_town(town)
    if not is_place or names.is_near(parts[0], town):
        return text
    return f"{', '.join(parts[at:])} : {', '.join(parts[:at])}"


def _each_bracketed(pieces: list[str]) -> list[str]:
    """Brackets that span several elements become a pair for each."""
    result, is_open = [], False
    for piece in pieces:
        if is_open or piece.count("]") > piece.count("["):
            piece = f"[{piece}" if piece else piece
        is_open = piece.count("[") > piece.count("]") or (is_open and not piece)
        result.append(f"{piece}]" if is_open and piece else piece)
    return result


class _Reading:
    def __init__(self, text: str, element: str, known: tuple[str, ...]) -> None:
        self.text, self.element, self.known = text, element, known
        self.firms: list[Firm] = []
        self.is_dated = False
        self.doubt: Message | None = None
        self.options: tuple[str, ...] = ()

    def imprint(self) -> Imprint:
        rest, date = _before_date(self.text, self.element)
        rest, self.is_dated = _with_commas(rest, self.element), bool(date)
        if date and not self.known:
            cited, rest = rest, _uncited(rest)
            # Of several parts before the town, the last may be a suburb.
            _, comma, last = rest.rpartition(", ")
            is_named = is_firm(last) or names.without_legal_form(rest) != rest
            if rest != cited and comma and ":" not in last and not is_named:
                self._ask(ask("after_comma", text=last))
        split = _MARK.split(rest)
        *pieces, date = _each_bracketed([*(each.strip(" ,") for each in split[::2]), date])
        marks = ["", *split[1::2], ""]
        for index, piece in enumerate(pieces):
            if not piece:
                continue
            if self._is_place(piece, marks[index], marks[index + 1 :]):
                self._places(piece, is_sure=marks[index + 1] != "")
            else:
                self._name(piece, is_sure=marks[index] == ":")
        year = re.search(r" ((?:19|20)\d\d)\.?$", self.text)
        if year and not date and self.element == NAME:
            option = f"{self.text[: year.start()]}, {year[1]}"
            self._ask(ask("year_in_name", year=year[1]), (option,))
        first, _, others = rest.partition(", ")
        is_unnamed = date and others and not any(each.name for each in self.firms)
        if is_unnamed and not (names.may_be_town(first) and is_region(others)):
            self._ask(ask("before_town", text=first), (f"{others} : {first}, {date}",))
        date = read_year(date).text if date else ""
        return Imprint(tuple(self.firms), date, doubt=self.doubt, options=self.options)

    def _ask(self, doubt: Message | None, options: tuple[str, ...] = ()) -> None:
        if doubt and not self.doubt:
            self.doubt, self.options = doubt, options

    def _is_place(self, piece: str, before: str, following: list[str]) -> bool:
        if before == ":":
            # `Školska knjiga : Zagreb`
            return not (self.known or any(each.places for each in self.firms)) and is_town(piece)
        first, *rest = _COMMA.split(piece)
        if self.element == NAME and ":" not in following:
            # Firms are named after towns, too.
            is_led = is_town(first) and bool(rest) and not any(map(is_town, rest))
            return (names.is_listed_town(first) or is_led) and not (rest and self.known)
        if names.unknown(piece) == NO_PLACE or is_town(first) or is_street(first):
            return self.element != NAME or not is_street(first)
        if rest and is_region(rest[0]) and names.without_legal_form(piece) == piece:
            return True
        if is_firm(names.without_legal_form(first)) or names.without_legal_form(first) != first:
            return False
        if self.element == PLACE or (before == ";" and ":" in following):
            return True
        if ":" not in following or (self.known and not self.is_dated):
            return False
        if not self.is_dated:
            self._ask(ask("before_colon", text=piece))
        return True

    def _add_place(self, text: str) -> None:
        place = names.written_place(text)
        if place.endswith("?") and "[" not in place:
            place = f"[{place}]"
        if re.search(r"\d", place):
            self._ask(ask("digits_in_place", text=place))
        # A place that is typed after a lone publisher is that publisher's.
        is_late = len(self.firms) == 1 and not self.known and not self.firms[0].places
        if not self.firms or (self.firms[-1].name and not is_late):
            self.firms.append(Firm())
        self.firms[-1] = self.firms[-1]._replace(places=(*self.firms[-1].places, place))

    def _places(self, text: str, is_sure: bool) -> None:
        """After a comma may come a state, another town, a street or the publisher."""
        parts = _COMMA.split(text)
        if len(parts) > 1 and any(map(is_town, parts)):
            parts = self._without_streets(parts)
        found: list[str] = []
        for index, part in enumerate(parts):
            is_state = is_region(part) and not (is_town(part) and _is_another(found, part))
            is_next = is_town(part) and not is_state
            if found and is_next and not (names.may_be_town(found[0]) or is_town(found[0])):
                if not is_sure:
                    option = f"{', '.join(parts[index:])} : {found[-1]}"
                    self._ask(ask("before_town", text=found[-1]), (option,))
                found[-1] += f", {part}"
            elif not found or is_next:
                found += _towns(part)
                if len(found) > 1 and names.may_be_one_place(*found[-2:]):
                    self._ask(ask("two_places", first=found[-2], second=found[-1]))
            elif is_state or is_sure or not (is_town(found[-1]) or is_firm(part) or self.is_dated):
                found[-1] += f", {part}"
            else:
                *found, name = _each_bracketed([*found, ", ".join(parts[index:])])
                for each in found:
                    self._add_place(each)
                is_last = self.is_dated and index == len(parts) - 1
                if not (is_firm(part) or (is_last and read_place(parts[0]).countries)):
                    self._ask(ask("after_comma", text=name))
                self._name(name, is_sure=True)
                return
        for each in _each_bracketed(found):
            self._add_place(each)

    def _without_streets(self, parts: list[str]) -> list[str]:
        streets = [each for each in parts if is_street(each) and not is_region(each)]
        if streets and not re.search(r"\b\d{5} |\b\d\d \d{3} ", self.text):
            self._ask(ask("street", text=streets[0]))
        return [each for each in parts if each not in streets]

    def _name(self, text: str, is_sure: bool) -> None:
        joint = _COMMA.split(text)
        if len(joint) > 1 and all(key_of(each) in words("imprint", "publishers") for each in joint):
            for each in joint:
                self._name(each, is_sure)
            return
        text, towns = self._before_towns(names.without_legal_form(text), is_sure)
        for each in towns:
            self._add_place(each)
        name = names.written_publisher(text)
        if is_sure and (dated := re.search(r", ([\[<]?(?:[cp©]?\d{4}|DL)\b.*)", text)):
            self._ask(ask("year_in_name", year=dated[1]))
        self._ask(name.doubt, tuple(self.text.replace(text, each, 1) for each in name.options))
        if not self.firms or self.firms[-1].name:
            self.firms.append(Firm())
        self.firms[-1] = self.firms[-1]._replace(name=name.text)

    def _before_towns(self, text: str, is_sure: bool) -> tuple[str, list[str]]:
        """`Školska knjiga, Zagreb`. Where the place is known, a town may be part of the name."""
        parts = _COMMA.split(text)
        if enclosed := _IN_ROUND_BRACKETS.fullmatch(text):
            parts = list(enclosed.groups())
        elif len(parts) == 1 and key_of(text.rpartition(" ")[0]) in words("imprint", "publishers"):
            parts = text.rsplit(" ", 1)
        at = next((at for at, part in enumerate(parts) if at and is_town(_towns(part)[0])), 0)
        if not (at or is_sure or self.known) and (self.is_dated or is_region(parts[-1])):
            at = next((at for at, part in enumerate(parts) if at and names.may_be_town(part)), 0)
        if not at or not all(is_town(p) or is_region(p) or is_street(p) for p in parts[at + 1 :]):
            return text, []
        kept = [parts[0], *self._without_streets(parts[1:at])]
        name = names.without_legal_form(", ".join(kept))
        after = _Reading(", ".join(parts[at:]), PLACE, ()).imprint().publishers
        towns = [place for firm in after for place in firm.places]
        known = {*self.known, *(place for firm in self.firms for place in firm.places)}
        if not (self.known or is_sure) and text.count("[") == name.count("[") == name.count("]"):
            return name, towns
        is_address = len(kept) < at or key_of(name) in words("imprint", "publishers")
        return (name, []) if is_address and known.issuperset(towns) else (text, [])


def _is_another(found: list[str], town: str) -> bool:
    """`Berlin, New York` are two towns, and `Albany, New York` is one."""
    return not found or not names.lies_in(found[-1], town)


def _towns(text: str) -> list[str]:
    """`Zagreb-Sarajevo` are two, but `Ivanić-Grad` is one."""
    if not is_town(text):
        for parts in (_BETWEEN_TOWNS.split(text), text.split(" ")):
            if len(parts) > 1 and all(map(is_town, parts)):
                return parts
    return [text]
