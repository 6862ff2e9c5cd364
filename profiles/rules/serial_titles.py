"""A serial's ISSN, titles and added entries against each other."""

import re
from collections.abc import Iterator, Sequence

from profiles.description.bodies import is_body
from profiles.record import Field
from profiles.rules.advice import quoted
from profiles.rules.checks import Fault, Located, fault, field_check, record_check
from profiles.rules.facts import Facts
from profiles.serials import words
from profiles.serials.words import Word
from profiles.text import UserError

_LONGEST = 400
_MOST_BODIES = 3
_SHORTEST_ACRONYM = 3
_LATER_TITLE = re.compile(r"Gl\. ?stv\. ?nasl")
_PERSONAL_ROLE = re.compile(
    r"(?i)ure[dđ]|edit|priredi|redact|redakt|herausg|hrsg|direttor|\bza (nakl|izd)"
)


def _words(facts: Facts, *texts: str) -> list[Word]:
    return words.words_of(" ".join(texts)[:_LONGEST], (facts.language, "hrv", "eng"))


def _keys(facts: Facts, *texts: str) -> list[str]:
    return [each.key for each in _words(facts, *texts) if not each.is_small]


def _share(keys: Sequence[str], among: Sequence[str]) -> float:
    """How much of a title stands in another, whatever the endings of its words."""
    stems = {each[:4] for each in among}
    return sum(each[:4] in stems for each in keys) / len(keys) if keys else 1


@record_check(lambda kind: "continuing" in kind.scopes)
def own_issn(facts: Facts) -> Iterator[Located]:
    valid = ""
    for index, field in facts.numbered("022"):
        for subfield, (code, value) in enumerate(field.subfields):
            right = field.get("l") if code == "m" else facts.first("022").get("a")
            if code in "yzm" and value and value == right:
                yield "022", index, fault("issn-contradicted", subfield, value=quoted(value))
        if valid and field.get("a"):
            yield "022", index, fault("issn-several", code="a")
        valid = valid or field.get("a")


@record_check(lambda kind: "continuing" in kind.scopes)
def key_title(facts: Facts) -> Iterator[Located]:
    field, title = facts.first("222"), facts.first("245")
    key = _keys(facts, field.get("a"))
    if not key:
        return
    for index, each in facts.numbered("222") if title.get("a").strip() else ():
        if each.has("a") and not _is_made_from(_keys(facts, each.get("a")), title, facts):
            yield "222", index, fault("key-title-differs", code="a")
            return
    is_generic = not field.has("b") and words.is_generic(_words(facts, field.get("a")))
    if is_generic and (
        _is_bare_type(field, facts) or is_body(title.get("c").split(";")[0][:_LONGEST])
    ):
        yield "222", facts.index("222"), fault("key-title-generic", code="b")
    whole = [each.key for each in _words(facts, *field.values("ab"), title.get("a"))]
    for index, short in facts.numbered("210"):
        if short.indicators[1:] == " " and not _abbreviates(_keys(facts, short.get("a")), whole):
            yield "210", index, fault("abbreviated-title-differs", code="a")


def _is_made_from(key: list[str], title: Field, facts: Facts) -> bool:
    """A key title may add the issuing body, spell out a numeral or follow a minor change."""
    proper = _keys(facts, title.get("a"))
    if key[: len(proper)] == proper:
        return True
    if _share(key, _keys(facts, *title.values("abnpc"))) == 1 and _share(key, proper) > 0:
        return True
    spelt = [each for each in proper if not any(map(str.isdecimal, each))]
    if spelt != proper and _share(spelt, key) == 1:
        return True
    variants = (each for each in facts.record.all("246", "247") if each.indicators[1:] != "1")
    return _share(proper, key) == 1 or any(
        _share(key, _keys(facts, *each.values("anp"))) == 1 for each in variants
    )


def _abbreviates(short: list[str], whole: list[str]) -> bool:
    """Most of its words have their letters, in order, in a word of the key title."""

    def is_cut_from(part: str, word: str) -> bool:
        letters = iter(word)
        return part[:1] == word[:1] and all(each in letters for each in part)

    found = sum(any(is_cut_from(part, word) for word in whole) for part in short)
    return 3 * found >= 2 * len(short)


@field_check("246", "247", having="a")
def variant_title(field: Field, facts: Facts) -> Iterator[Fault]:
    title = facts.first("245")
    if "continuing" not in facts.kind.scopes or not title.get("a").strip():
        return
    variant, kind = _plain(*field.values("abnp")), field.indicators[1]
    # A title may be the same in two languages, and a former title may return.
    may_repeat = field.has("f") if field.tag == "247" else kind == "1"
    if variant == _plain(*title.values("anp")) and not may_repeat:
        yield fault("variant-title-same", code="a")
    elif field.tag == "247":
        return
    elif kind == "0":
        portion, whole = _keys(facts, field.get("a")), _keys(facts, *title.values("abnpc"))
        if _share(portion, whole) < 1 / 2 and "".join(portion) not in "".join(whole):
            yield fault("title-portion", position="ind2")
    elif facts.kind.level == "i" and _LATER_TITLE.match(field.get("i")):
        yield fault("later-title-integrating", code="i")
    elif _LATER_TITLE.match(field.get("i")) and _is_major_change(field, facts):
        yield fault("later-title-major", code="a")


def _plain(*texts: str) -> str:
    """Only the marks between subfields are left out: `Glas@NSK` is not `Glas NSK`."""
    return " ".join(each.strip(" .,:;/=") for each in texts).casefold()


def _is_major_change(field: Field, facts: Facts) -> bool:
    # The adviser brings the wizards with it, which validation otherwise does without.
    from profiles.serials import adviser

    later = ". ".join(each.rstrip(" .,") for each in field.values("anp"))
    longest = max(len(_words(facts, each)) for each in (later, *facts.first("245").values("anp")))
    if not 0 < len(_words(facts, later)) <= longest < adviser.LEADING_WORDS * 3:
        return False
    try:
        return adviser.advise(facts.record, later).verdict is adviser.Verdict.MAJOR
    except UserError:
        return False


@record_check(lambda kind: kind.serial)
def acronym(facts: Facts) -> Iterator[Located]:
    title = facts.first("245")
    if not title.has("b") or not title.get("a").rstrip().endswith(":"):
        return
    proper = _words(facts, title.get("a"))
    other = _words(facts, re.split(" [:=;/]", title.get("b"))[0])
    if _is_acronym(proper, other):
        yield "245", facts.index("245"), fault("title-acronym", code="a")
    elif _is_acronym(other, proper) and not any(
        _keys(facts, each.get("a")) == [other[0].key] for each in facts.all("246")
    ):
        yield "245", facts.index("245"), fault("acronym-entry", code="b", value=other[0].text)


def _is_acronym(short: list[Word], full: list[Word]) -> bool:
    if len(short) != 1 or len(full) < 2 or sum(map(str.isupper, short[0].text)) < 2:
        return False
    return len(short[0].key) >= _SHORTEST_ACRONYM and words.is_acronym(short[0], full)


@record_check(lambda kind: kind.serial and not kind.series)
def added_entries(facts: Facts) -> Iterator[Located]:
    title, bodies = facts.first("245"), facts.indexes.get("710", ())
    statement = re.split(" ?[;=]", title.get("c")[:_LONGEST])[0].strip(" .[]")
    if not facts.has("710", "711", "110", "111") and not _PERSONAL_ROLE.search(statement):
        if statement and is_body(statement):
            yield "245", facts.index("245"), fault("issuing-body-entry", code="c")
        elif not facts.has("222", "246") and _is_bare_type(title, facts):
            yield "245", facts.index("245"), fault("generic-title-entry", code="a")
    # 550 tells of bodies that followed one another.
    if len(bodies) > _MOST_BODIES and not facts.has("550"):
        yield "710", bodies[_MOST_BODIES], fault("issuing-bodies-too-many")
    for index, person in facts.numbered("700"):
        surname = person.get("a").split(",")[0].strip()
        is_editor = "edt" in person.values("4") or surname in title.get("c")
        # The founder whose name opens the title has an entry.
        is_founder = _share(_keys(facts, surname), _keys(facts, title.get("a"))) > 0
        if is_editor and not is_founder and not person.has("t"):
            yield "700", index, fault("serial-editor-entry")


def _is_bare_type(title: Field, facts: Facts) -> bool:
    """`Bilten` or `Godišnje izvješće`. A newspaper or magazine may well be called `Vjesnik`."""
    found = _words(facts, *title.values("anp"))
    kinds = {words.type_of(each) for each in found}
    is_issued = kinds & {"report", "proceedings"} or {"bilten", "glasilo"} & {w.key for w in found}
    return bool(is_issued) and words.is_generic(found)
