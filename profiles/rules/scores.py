"""A score's format and parts in 008, against the words of 254 and 300."""

from collections.abc import Iterator

from profiles.description.score_formats import format_words, names_parts
from profiles.rules.advice import quoted, shown
from profiles.rules.checks import Located, fault, record_check
from profiles.rules.facts import Facts
from profiles.tables import table
from profiles.text import fold

_PLAIN = "a"
_PARTICULAR = "abcdeghijkp"
# Formats that a cataloguer who chooses the words would not call just a score.
_NEVER_PLAIN = "cdhjk"


@record_check(lambda kind: kind.type in ("c", "d"))
def score_format(facts: Facts) -> Iterator[Located]:
    coded, statement = facts.fixed[20], facts.first("254").get("a")
    extents = [value.rstrip(" :;+") for field in facts.all("300") for value in field.values("a")]
    texts = [text for text in (statement, *extents) if text]
    if coded not in _PARTICULAR or not texts:
        return
    named = {text: _formats_in(text) for text in texts}
    alike = coded + table("carrier_words")["formats_alike"].get(coded, "")
    # A text that also names the coded format describes several scores.
    wrong = [text for text, codes in named.items() if codes - {_PLAIN} and codes.isdisjoint(alike)]
    found = set().union(*named.values())
    is_supplied = statement.startswith("[")
    if coded in _NEVER_PLAIN and found == {_PLAIN} and is_supplied:
        wrong = texts
    elif coded != "j" and not found and extents and all(names_parts(fold(t)) for t in texts):
        wrong = [] if coded == "c" else texts
    if wrong:
        differs = fault("score-format-differs", position="20", coded=coded, text=quoted(wrong[0]))
        yield "008", facts.index("008"), differs


def _formats_in(text: str) -> set[str]:
    rest, found = fold(text), set()
    for code, words in format_words().items():
        rest, count = words.subn("", rest)
        if count:
            found.add(code)
    return found


@record_check(lambda kind: kind.type in ("c", "d"))
def parts(facts: Facts) -> Iterator[Located]:
    coded = facts.fixed[21]
    if coded == " ":
        stated = facts.record.select("254$a") + facts.record.select("300$ae")
        if text := next((each for each in stated if names_parts(fold(each))), ""):
            found = fault("parts-not-coded", position="21", text=quoted(text.rstrip(" :;+")))
            yield "008", facts.index("008"), found
    elif coded in "def" and facts.has("300") and facts.kind.level == "m":
        text = fold(" ".join(facts.values))
        if not facts.kind.upper_level and "dionic" not in text and not names_parts(text):
            found = fault("parts-not-described", position="21", coded=shown(coded))
            yield "008", facts.index("008"), found
