"""Names and uniform titles."""

import re

from profiles import tables
from profiles.adapt.work import Work, setting
from profiles.codes import code_list
from profiles.material import Material, material_of
from profiles.punctuation import split_mark
from profiles.record import Field, Record, Subfield
from profiles.stops import without_punctuating_stop

# The subfield that holds a relator term.
_TERMS = {"100": "e", "110": "e", "111": "j", "700": "e", "710": "e", "711": "j"}
# A term such as "engraver" is a whole word.
_AGENT = re.compile(r"[a-z]{5}(?:er|or|ist)\.$")
_RELATOR_ADDRESS = re.compile(r"https?://id\.loc\.gov/vocabulary/relators/([a-z]{3})\.?")


def move_uniform_title(work: Work) -> None:
    for field in work.data_fields("130"):
        # The language and the form go in square brackets, with no mark before them.
        following = [*(code for code, _ in field.subfields[1:]), ""]
        subfields = [
            (code, without_punctuating_stop(value, work.record))
            if after in ("", "k", "l") or after.isdigit()
            else (code, value)
            for (code, value), after in zip(field.subfields, following, strict=True)
        ]
        new = Field("730", field.indicators[0] + " ").with_subfields(subfields)
        work.replace([field], new)


@tables.derived
def _relators() -> dict[str, str]:
    """The code for each term, in English or Croatian."""
    current = [each for each in code_list("relators").values() if not each.obsolete]
    labels = {term.casefold(): each.code for each in current for term in each.label}
    return labels | setting("relator_terms")


def code_relators(work: Work) -> None:
    for field in work.data_fields(*_TERMS):
        work.replace([field], _with_codes(field, work.record))


def _with_codes(field: Field, record: Record) -> Field:
    kept: list[Subfield] = []
    codes: list[str] = []
    for code, value in field.subfields:
        if code == "4":
            address = _RELATOR_ADDRESS.fullmatch(value)
            codes.append(address[1] if address else value.strip(" .,"))
        elif code == _TERMS[field.tag] and (coded := _codes_for(value, record)):
            codes += coded
        else:
            kept.append(Subfield(code, value))
    # The codes close the name, and a title follows them.
    words = [index for index, (code, _) in enumerate(kept) if not code.isdigit()]
    title = next((index for index in words if kept[index].code == "t"), len(kept))
    name_end = max((index for index in words if index < title), default=-1)
    for index in {name_end, *words[-1:]} - {-1}:
        kept[index] = kept[index]._replace(value=_unpunctuated(*kept[index], record))
    kept[name_end + 1 : name_end + 1] = [Subfield("4", code) for code in dict.fromkeys(codes)]
    return field.with_subfields(kept)


def _codes_for(terms: str, record: Record) -> list[str]:
    """The codes for `editor,` or `ed. and tr.`; none unless every term is known."""
    text = terms.strip(" .,;").casefold()
    parts = [text] if text in _relators() else re.split(r",? (?:and|&|i) |, ", text)
    # The rules' abbreviation of "compiler" is as often typed for a composer.
    if "comp" in (part.strip(" .") for part in parts) and material_of(record) is Material.MUSIC:
        return []
    codes = [_relators().get(part.strip(" ."), "") for part in parts]
    return codes if all(codes) else []


def _unpunctuated(code: str, value: str, record: Record) -> str:
    text = split_mark(value)[0]
    if code == "d" and text[-5:-1].isdigit():
        return re.sub(r"(?<=\d)\.$", "", text)
    if code in ("e", "j") and _AGENT.search(text[-10:]):
        return text[:-1]
    return without_punctuating_stop(text, record)
