"""One place or one publisher of an imprint: what tells them apart, and how each is written."""

import re
from typing import NamedTuple

from profiles import tables
from profiles.codes import iso_country
from profiles.description import gazetteer
from profiles.description.place_names import names
from profiles.description.places import CROATIA, WHOLE_COUNTRIES, namesakes, read_place
from profiles.description.vocabulary import key_of, terms, words
from profiles.text import Message, texts

NO_PLACE, NO_NAME = "[S. l.]", "[s. n.]"

# By `Town.size`. Firms share their names with many smaller towns.
_KNOWN_TOWN, _KNOWN_CROATIAN_TOWN = 50, 33
_LONGEST_ACRONYM = 5
_WORD = re.compile(r"[^\W\d]+(?:['’][^\W\d]+)?")
_SUPPLIED = re.compile("(?i)[ -~čćđšžäöü]*")
_POSTAL_CODE = re.compile(r"^(?:[A-Z]{1,2}-)?(?:\d{4,5}|\d\d \d{3}) (?=[^\W\d])| \d{5}$")


class Name(NamedTuple):
    text: str
    doubt: Message | None = None
    options: tuple[str, ...] = ()


def ask(name: str, /, **values: str) -> Message:
    return texts(__file__, "imprint")[name](**values)


def unknown(text: str) -> str:
    """`[S. l.]` or `[s. n.]`, if the text is a way of writing one."""
    return terms("imprint", "unknown").get(key_of(text.strip("[]() .")), "")


def is_town(text: str) -> bool:
    """Whether the whole text surely names a town: plainly, in another case, or with its code."""
    bare = _POSTAL_CODE.sub("", re.sub(r"(?i) ?\[?(?:etc|itd)\.?\]?$", "", text).strip("[]?. "))
    key = gazetteer.key_of(bare)
    if not key or re.search(r"[\d,]", bare) or is_firm(bare):
        return False
    if key in names().listed or key in names().countries:
        return True
    if re.fullmatch(r"(?:u|v|in) \w+(?: \w+)?", key):
        return read_place(bare).well_known
    return any(
        town.size >= (_KNOWN_CROATIAN_TOWN if town.country == CROATIA else _KNOWN_TOWN)
        for town in gazetteer.towns_named(key)
        if town.is_main_name or town.size > _KNOWN_TOWN + 5
    )


def is_listed_town(text: str) -> bool:
    """One of the library's usual places, after which no publisher is likely to be named."""
    return gazetteer.key_of(text) in names().listed or unknown(text) == NO_PLACE


def may_be_town(text: str) -> bool:
    return not is_firm(text) and bool(gazetteer.towns_named(gazetteer.key_of(text)))


def is_region(text: str) -> bool:
    """A state or a country, or what looks like the abbreviation of one."""
    bare = re.sub(r"\[.*| \d+$", "", text.lstrip("[")).strip("]? ")
    if gazetteer.key_of(bare).replace(" ", "") in names().regions:
        return True
    return bool(re.fullmatch(r"(?:[^\W\d]{1,6}\. ?){1,2}|[A-Z]{2}", bare)) and not is_town(bare)


def lies_in(town: str, region: str) -> bool:
    codes = names().regions.get(gazetteer.key_of(region).replace(" ", ""), ())
    wholes = {iso_country(code) for code in codes if code in WHOLE_COUNTRIES}
    return not is_town(town) or any(
        code in codes or iso_country(code) in wholes for code in namesakes(town)
    )


def is_near(name: str, place: str) -> bool:
    """Whether a town of this name is in the country or state of the place."""
    return may_be_town(name) and not namesakes(name).isdisjoint(read_place(place).countries)


def may_be_one_place(first: str, second: str) -> bool:
    """A town and its district or province, unless both are usual places of publication."""
    is_usual = is_listed_town(first) and is_listed_town(second)
    return not is_usual and bool((namesakes(first) & namesakes(second)) - {CROATIA})


def is_firm(text: str) -> bool:
    key = key_of(text.strip("[]"))
    if key in words("imprint", "publishers") or unknown(text) == NO_NAME:
        return True
    return not words("imprint", "firm_words").keys().isdisjoint(key.split())


def is_street(text: str) -> bool:
    has_word = not words("imprint", "streets").keys().isdisjoint(key_of(text).split())
    has_number = re.search(r"(?i)[^\W\d]\.? (?:\d{1,3} ?[a-z]?(?:/\w+)?|bb|b\. ?b\.)$", text)
    return bool(has_number or (has_word and re.search(r"\d", text)))


def written_place(text: str) -> str:
    """As on the item, but in ordinary capitals and without a postal code."""
    if unknown(text) == NO_PLACE or _is_not_given(text):
        return NO_PLACE
    if re.fullmatch(r"\[[^\[\]]+\]\.?", text):
        return f"[{written_place(_inside_brackets(text))}]"
    if text.endswith("?") and "[" not in text:
        return written_place(text.rstrip("? ")) + "?"
    text = _POSTAL_CODE.sub("", text)
    if text.isascii() and (plain := words("imprint", "plain_places").get(key_of(text))):
        return plain
    listed = _listed_places().get(key_of(text))
    # Other accents are often missing from the item itself: `Montreal`, `Bucuresti`.
    if listed and (_SUPPLIED.fullmatch(listed) or not text.isascii()):
        return listed if _is_plainer(text, listed) else text
    if text.endswith(".") and is_town(text) and len(text.split()[-1]) > 4:
        text = text[:-1]
    if not (text.islower() or (text.isupper() and len(text) > 3)):
        return text
    town, comma, region = text.partition(",")
    is_initials = len(re.sub(r"\W", "", region)) == 2 and not re.search(r"\w\w\.", region)
    return _title_case(town) + comma + (region.upper() if is_initials else _title_case(region))


def _inside_brackets(text: str) -> str:
    """The full stop of `[Washington, D.C.]` is the abbreviation's."""
    return text.removesuffix(".")[1:-1]


@tables.derived
def _listed_places() -> dict[str, str]:
    return {key_of(each): each for listed in tables.table("places").values() for each in listed}


def _is_plainer(typed: str, listed: str) -> bool:
    """Diacritics may be supplied, but never taken away."""
    return typed.isascii() or typed.rstrip(".").casefold() == listed.casefold()


def _is_not_given(text: str) -> bool:
    return key_of(text.strip("[]")) in words("imprint", "not_given")


def _title_case(text: str) -> str:
    def cased(word: re.Match[str]) -> str:
        key = key_of(word[0])
        if word.start() > 1 and key in words("imprint", "small_words"):
            return word[0].lower()
        return words("imprint", "capitals").get(key) or word[0].capitalize()

    return _WORD.sub(cased, text)


def written_publisher(text: str) -> Name:
    """Without its legal form. Capitals that were not typed are known, or else asked about."""
    if unknown(text) == NO_NAME or _is_not_given(text):
        return Name(NO_NAME)
    if re.fullmatch(r"\[[^\[\]]+\]\.?", text):
        inner = written_publisher(_inside_brackets(text))
        return Name(f"[{inner.text}]", inner.doubt, tuple(f"[{each}]" for each in inner.options))
    text = without_legal_form(text)
    if known := words("imprint", "publishers").get(key_of(text)):
        return Name(known if _is_plainer(text, known) else text)
    text = re.sub(r"(?<=[^\W\d]{4}[aeiouAEIOU])\.$", "", text)
    found = _WORD.findall(text)
    is_acronym = text.isupper() and all(len(each) <= _LONGEST_ACRONYM for each in found)
    if not (text.islower() or text.isupper()) or (is_acronym and not _has_words(found)):
        return Name(text)
    if not words("imprint", "english_words").keys().isdisjoint(key_of(text).split()):
        return Name(_title_case(text))
    sentence = _sentence_case(text)
    if len(found) == 1 and text.islower():
        return Name(sentence)
    options = tuple(dict.fromkeys((sentence, _title_case(text))))
    return Name(sentence, ask("capitals", name=sentence), options)


def _has_words(found: list[str]) -> bool:
    return len(found) > 1 and any(re.search(r"[AEIOU].*[AEIOU]|\w{5}", each) for each in found)


def _sentence_case(text: str) -> str:
    """A town keeps its capital, and so does the unit after a comma."""
    text = re.sub(r"(?:^|, )\W?\w", lambda start: start[0].upper(), text.lower())
    return re.sub(r"(?<= )u (\w+)", lambda m: f"u {m[1].title()}" if is_town(m[0]) else m[0], text)


def without_legal_form(text: str) -> str:
    """`Alfa d.d. za nakladništvo` is `Alfa`."""
    return _legal_form().sub("", text) or text


@tables.derived
def _legal_form() -> re.Pattern[str]:
    forms = sorted(words("imprint", "legal_forms").values(), key=len, reverse=True)
    # Without their stops, `Spa` or `AD` may be a word of the name.
    loose = (
        re.escape(each.rstrip(".")).replace(r"\.", r"\. ?")
        if re.fullmatch(r"(?:\w\.){2,3}", each) and not each.startswith("d.")
        else r"\.? ?".join(map(re.escape, re.sub(r"[. ]", "", each)))
        for each in forms
    )
    return re.compile(rf"(?i),? (?:{'|'.join(loose)})\.?(?: za [^,]*)?(?=$|,)")
