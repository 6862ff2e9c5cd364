"""Names and uniform titles."""

import re

from profiles import tables
from profiles.adapt.work import Work, setting
from profiles.codes import code_list
from profiles.punctuation import split_mark, without_stop
from profiles.record import Field, Subfield

# The subfield that holds a relator term.
_TERMS = {"100": "e", "110": "e", "111": "j", "700": "e", "710": "e", "711": "j"}
_RELATOR_ADDRESS = re.compile(r"https?://id\.loc\.gov/vocabulary/relators/([a-z]{3})\.?")


def move_uniform_title(work: Work) -> None:
    for field in work.data_fields("130"):
        # The language and the form go in square brackets, with no mark before them.
        following = [*(code for code, _ in field.subfields[1:]), ""]
        subfields = [
            (code, without_stop(value) if after in ("", "k", "l") or after.isdigit() else value)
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
        work.replace([field], _with_codes(field))


def _with_codes(field: Field) -> Field:
    kept: list[Subfield] = []
    codes: list[str] = []
    for code, value in field.subfields:
        if code == "4":
            address = _RELATOR_ADDRESS.fullmatch(value)
            codes.append(address[1] if address else value.strip(" .,"))
        elif code == _TERMS[field.tag] and (coded := _codes_for(value)):
            codes += coded
        else:
            kept.append(Subfield(code, value))
    # The codes close the name, and a title follows them.
    words = [index for index, (code, _) in enumerate(kept) if not code.isdigit()]
    title = next((index for index in words if kept[index].code == "t"), len(kept))
    name_end = max((index for index in words if index < title), default=-1)
    for index in {name_end, *words[-1:]} - {-1}:
        kept[index] = kept[index]._replace(value=_unpunctuated(*kept[index]))
    kept[name_end + 1 : name_end + 1] = [Subfield("4", code) for code in dict.fromkeys(codes)]
    return field.with_subfields(kept)


def _codes_for(terms: str) -> list[str]:
    """The codes for `editor,` or `ed. and tr.`; none unless every term is known."""
    text = terms.strip(" .,;").casefold()
    parts = [text] if text in _relators() else re.split(r",? (?:and|&|i) |, ", text)
    codes = [_relators().get(part.strip(" ."), "") for part in parts]
    return codes if all(codes) else []


def _unpunctuated(code: str, value: str) -> str:
    text = split_mark(value)[0]
    return (
        re.sub(r"(?<=\d)\.$", "", text)
        if code == "d" and text[-5:-1].isdigit()
        else without_stop(text)
    )
