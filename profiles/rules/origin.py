"""The country, language and script against the description."""

import re
from collections.abc import Iterator

from profiles.codes import code_list, iso_country
from profiles.description.cyrillic import cyrillic_subfields
from profiles.description.language_signs import (
    by_script,
    signs_code,
    small_words,
    weigh,
)
from profiles.description.languages import statements_of, titles_of
from profiles.description.origins import label
from profiles.description.places import CROATIA, NO_PLACE, listed_country, namesakes, read_place
from profiles.rules.advice import quoted
from profiles.rules.checks import Located, fault, record_check
from profiles.rules.facts import Facts

# In known words: what makes a title's language unmistakable.
_UNMISTAKABLE = 3.5
_OTHER_SCRIPT = re.compile("[\u0370-\u1cff\u2c00-\ud7ff]")


@record_check()
def country_against_place(facts: Facts) -> Iterator[Located]:
    """Only another country counts, not another state, and no town of the name may lie in it."""
    coded, place = facts.fixed[15:18].strip(), facts.first("260").get("a")
    if not (place and iso_country(coded)):
        return
    # Reading every place in full would slow a large file down. Croatia is the code that is left
    # in by oversight; any other is checked only against the best-known towns.
    if coded != CROATIA and listed_country(place.partition(",")[0]) in (coded, ""):
        return
    found = read_place(place)
    if found.country in (coded, "", NO_PLACE) or not found.well_known:
        return
    # A reproduction may be coded for its original, and a serial for its latest publisher.
    if code_list("countries")[coded].obsolete or facts.has("533", "534", "539"):
        return
    further = [value for field in facts.all("260") for value in field.values("ae")]
    further += place.replace(";", ",").split(",")[1:]
    possible = {code for each in further for code in namesakes(each)}
    if iso_country(coded) not in map(iso_country, possible):
        yield (
            "008",
            facts.index("008"),
            fault(
                "country-place",
                position="15-17",
                place=quoted(place.strip(" :;,")),
                country=label("countries", found.country),
                marc=found.country,
                coded=label("countries", coded),
            ),
        )


@record_check(lambda kind: kind.type in ("a", "t") and kind.level in ("a", "d", "m"))
def language_against_title(facts: Facts) -> Iterator[Located]:
    """Music and serials often have foreign titles, and a note on the language may explain one."""
    coded, title = facts.language, facts.first("245").get("a")
    own, foreign = small_words(coded)
    words = title.lower().split()
    if not (own and own.isdisjoint(words)) or facts.has("546"):
        return
    if len(foreign.intersection(words)) < 2 and not _OTHER_SCRIPT.search(title):
        return
    shown = _language_of_title(facts)
    if shown and shown not in facts.first("041").values("adh"):
        language, as_coded = label("languages", shown), label("languages", coded)
        found = fault("language-title", position="35-37", language=language, coded=as_coded)
        yield "008", facts.index("008"), found


def _language_of_title(facts: Facts) -> str:
    """Another language than the coded one, if nothing in the title and statements is in that."""
    coded, titles = facts.language, titles_of(facts.record)
    if titles.parallel:
        return ""
    if written := by_script(titles.own):
        return "" if coded in written else written[0]
    text = f"{titles.own} {statements_of(facts.record)}"
    weights = weigh(text, known_words_only=True)
    (language, weight), *_ = weights.most_common(1) or [("", 0)]
    return language if weight >= _UNMISTAKABLE and weights[signs_code(coded)] < 0.5 else ""


@record_check()
def cyrillic_text(facts: Facts) -> Iterator[Located]:
    """Once a record, as the whole of it is transliterated at once."""
    # In UTF-8 the common Cyrillic letters open with these bytes, which are quick to look for.
    encoded = "".join(facts.values).encode(errors="ignore")
    if 0xD0 not in encoded and 0xD1 not in encoded:
        return
    for index, field in enumerate(facts.record.fields):
        if found := cyrillic_subfields(field):
            yield field.tag, index, fault("cyrillic-text", found[0])
            return
