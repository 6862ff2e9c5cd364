"""The records that are typed: the examples, and a draw from the corpus.

Nothing here uses the wizards' readers (towns and forenames are only looked up), and no
record is chosen by how it fares.
"""

import re
from collections import Counter, defaultdict
from functools import cache
from itertools import chain
from random import Random
from typing import NamedTuple

from cataloging.unimarc import convert
from profiles.adapt import adapt
from profiles.codes import code_list
from profiles.description.gazetteer import key_of, towns_named
from profiles.description.name_lists import FORENAME, listed_as
from profiles.record import Record
from tests.profiles.wizard.support import records_in
from tests.support import CLEAN, PRINTED, corpus
from tests.typist.text import same_country, words

# Every file of real books, serials or music, without twins in another format.
FILES = [
    "alephseq/ghent-100.seq",
    "alephseq/nkcr.seq",
    "alephseq/qa-example1.seq",
    "croatian/ffzg-232766-nsk-origin.mrc",
    "marc21/jazz-1000.mrc",
    "croatian/ffzg-45.mrc",
    "marc21/line-separated.mrc",
    "marc21/oai-bibsys.xml",
    "marc21/traject-30.mrc",
    "marc21/sru-loc.xml",
    "marc21/uva-2000.mrc",
    "marc21/uva-mixed-76-bom.xml",
    "unimarc/sbn-bncf.mrc",
    "unimarc/sciencespo-serials.mrc",
    "unimarc/bnf-sru-peter.xml",
]
PARTS = ("all", "tuning", "held-out")
KINDS = {"am": "book", "as": "journal", "cm": "score", "jm": "recording"}
EXAMPLE_KINDS = KINDS | {"dm": "music_manuscript", "js": "recording_series"}
PER_FILE_AND_KIND = 45
# By the end of the tag and the first indicator: a name that is not inverted, a body that is no
# jurisdiction, and a state.
MISCODED_NAMES = {
    "001": r"[^,]+ [^,]+,?",
    "100": r"[^,]+",
    "101": r"(Institut|Fondation|Universit|Soci[eé]t|Association|Cent[er]{2})\w* .*",
    "102": r"([EÉ]tats-Unis|United States|France|Grande-Bretagne|Great Britain|Canada)\.?",
}
AMERICAN_STATE = r", (Calif|Mass|Conn|Ill|Pa|N\. ?[YJ]|D\. ?C)\b"
# By `Town.size`: 30,000 and 300,000 people.
LARGE_TOWN, CITY = 45, 55
UNCODED = {"", "xx", "vp", "|||", "und", "zxx", "mul", "n/a"}
# Words that only one of these languages has.
FUNCTION_WORDS = {
    "eng": {"the", "of", "and", "for", "with", "from"},
    "fre": {"les", "et", "du", "pour", "sur", "aux"},
    "ger": {"und", "der", "zur", "für", "das", "im"},
    "ita": {"della", "di", "degli", "delle", "nel"},
    "spa": {"y", "los", "las"},
}


class Source(NamedTuple):
    name: str
    kind: str
    record: Record


def examples():
    return [
        Source(f"{path.name}:{number}", kind, adapt(record).record)
        for path in (CLEAN, PRINTED)
        for number, record in enumerate(records_in(path))
        if (kind := _kind(record, EXAMPLE_KINDS))
    ]


def drawn(seed, part="all"):
    """Of each file, as many of each kind. Every third file and every third record is held out."""
    sources = []
    for index, name in enumerate(FILES):
        by_kind = defaultdict(list)
        for number, record in enumerate(records_in(corpus(name))):
            is_held_out = index % 3 == 2 or number % 3 == 2
            if part in ("all", "held-out" if is_held_out else "tuning"):
                by_kind[record.leader[6:8]].append((number, record))
        for code in KINDS:
            found = by_kind[code]
            size = min(len(found), PER_FILE_AND_KIND)
            for number, record in Random(f"{seed} {name} {code}").sample(found, size):
                record = adapt(convert(record).record if "unimarc" in name else record).record
                if kind := _kind(record, KINDS):
                    sources.append(Source(f"{name}:{number}", kind, record))
    return sources


def _kind(record, kinds):
    kind = kinds.get(record.leader[6:8]) if record.value("245$a") else None
    return "publishers_series" if kind == "journal" and record.value("008/21") == "m" else kind


def contradiction(source, countries):
    """How the record disagrees with itself, if it does. `countries` is `usual_countries()`."""
    record = source.record
    found = (_in_dates(record), _in_fields(record), _in_codes(record, countries))
    return next(chain(*found), None)


def _in_dates(record):
    date, first, last = record.value("260$c"), record.value("008/07-10"), record.value("008/11-14")
    years = re.findall(r"(?<!\d)\d{4}(?!\d)", date)
    if years and first.isdigit() and first not in years:
        yield "008/07-10 is not a year of 260 $c"
    if years and record.leader[7] == "s":
        is_open = date.rstrip(" .]").endswith("-")
        if last != ("9999" if is_open else years[-1]) or is_open != (record.value("008/06") == "c"):
            yield "008/06, 008/11-14 and 260 $c disagree on a serial's end"


def _in_fields(record):
    if record.leader[6] not in "ij" and "sound disc" in record.value("300$a"):
        yield "300 describes a recording, and the leader does not"
    if re.search(r"\b(Records|Music|Publications)\b| : \w", record.value("260$a")):
        yield "260 $a holds a publisher"
    if re.search(r", \d{4}\W*$", record.value("260$b")):
        yield "260 $b holds the year"
    for each in record.all("100", "700", "110", "710"):
        pattern = MISCODED_NAMES.get(each.tag[1:] + each.indicators[0])
        name = each.get("a")
        is_forename = "," not in name.rstrip(",") and listed_as(name) == FORENAME
        if pattern and (re.fullmatch(pattern, name) or (is_forename and each.tag[1:] == "00")):
            yield "a name does not have the form that its indicator gives"


def _in_codes(record, countries):
    country, usual = record.value("008/15-17").strip(), countries.get(_place(record))
    if is_coded(country, "countries"):
        if usual and not same_country(country, usual):
            yield "008/15-17 is not what most records from that place have"
        if re.search(AMERICAN_STATE, record.value("260$a")) and not same_country(country, "xxu"):
            yield "260 $a names an American state, and 008/15-17 another country"
        towns = towns_named(key_of(re.split("[,(]", record.value("260$a"))[0]))
        is_large = any(each.size >= (LARGE_TOWN if each.is_main_name else CITY) for each in towns)
        if is_large and not any(same_country(country, each.country) for each in towns):
            yield "GeoNames has the place as a large town, and none so named in 008/15-17"
    language, title = record.value("008/35-37").strip(), set(words(_title(record)))
    seen = {code for code, own in FUNCTION_WORDS.items() if own & title}
    if len(seen) == 1 and language in FUNCTION_WORDS.keys() - seen:
        yield "the title has another language's function words, and none of 008/35-37"
    if record.value("041$a")[:3] not in ("", language) and language not in UNCODED:
        yield "008/35-37 is not the first language of 041"


def is_coded(code, list_name):
    return code not in UNCODED and code in code_list(list_name)


def _title(record):
    return " ".join(record.first("245").values("ab"))


def _place(record):
    return " ".join(words(record.value("260$a")))


@cache
def _plain_records():
    return [each for name in FILES if "unimarc" not in name for each in records_in(corpus(name))]


@cache
def usual_countries():
    """For each place that the corpus has thrice, the code that over two thirds of them give it."""
    counts = defaultdict(Counter)
    for record in _plain_records():
        if _place(record) and (code := record.value("008/15-17").strip()) not in UNCODED:
            counts[_place(record)][code] += 1
    return {
        place: code
        for place, codes in counts.items()
        for code, count in codes.most_common(1)
        if count >= 3 and count > codes.total() * 2 / 3
    }


@cache
def common_words():
    """The words that the corpus writes with a small letter in titles and notes."""
    texts = (
        text
        for record in _plain_records()
        for field in record.all("245", "500", "504", "520")
        for text in field.values("abc")
    )
    return {word for text in texts for word in re.findall(r"\w+", text) if word.islower()}
