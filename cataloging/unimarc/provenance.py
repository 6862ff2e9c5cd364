"""Who made the record and when: 001, 005, 801 and 802."""

import re

from cataloging.unimarc import values
from cataloging.unimarc.general_data import is_date
from cataloging.unimarc.source import Source
from profiles.record import Field, Record, control_field, data_field, span

# 040's subfield for each function of an agency in 801, in the order of precedence for $a.
_FUNCTIONS = {"0": "a", "3": "a", " ": "a", "1": "c", "2": "d"}
_LANGUAGE = span("22-24")
_TIME = re.compile(r"([0-9]{8})((?:[01][0-9]|2[0-3])[0-5][0-9][0-5][0-9](?:\.[0-9])?)?")


def provenance(source: Source) -> list[Field]:
    fields = []
    if number := source.only("001"):
        fields += [
            control_field("001", number.take()),
            data_field("035", "  ", [("9", number.text)]),
        ]
    if time := _last_transaction(source):
        fields.append(control_field("005", time))
    if subfields := _cataloguing_source(source):
        fields.append(data_field("040", "  ", subfields))
    return fields


def _last_transaction(source: Source) -> str:
    dated = [piece for field in source.all("801") for piece in field.all("c")]
    for piece in dated:
        piece.why = "transaction_date" if is_date(piece.text) else "bad_date"
    version = source.only("005")
    match = _TIME.fullmatch(version.text) if version else None
    if version and match and is_date(match[1]):
        time = version.take()
    else:
        for field in source.all("005")[:1]:
            field.why = "bad_date"
        time = max((piece.text for piece in dated if is_date(piece.text)), default="")
    for piece in dated:
        if time and piece.text == time[:8]:
            piece.take()
    return time and time + "00000000000000.0"[len(time) :]


def _cataloguing_source(source: Source) -> list[tuple[str, str]]:
    subfields: list[tuple[str, str]] = []
    general = source.only("100", "a")
    if general and (language := values.language(general.raw[_LANGUAGE])):
        general.take_span(_LANGUAGE)
        subfields.append(("b", language))
    elif general:
        general.refuse_span(_LANGUAGE, "unknown_code")
    for function, code in _FUNCTIONS.items():
        for field in source.all("801"):
            if field.indicator(2) != function:
                continue
            field.indicators_taken[2] = True
            pieces = field.all("a")[:1] + field.all("b")[:1]
            agency = (code, " ".join(piece.text for piece in pieces))
            if code != "d" and agency not in subfields and code in dict(subfields):
                field.why = "repeated"
                for piece in pieces:
                    piece.why = "repeated"
            elif pieces:
                subfields.append((code, " ".join(piece.take() for piece in pieces)))
    subfields += (("e", piece.take()) for field in source.all("801") for piece in field.all("g"))
    return sorted(dict.fromkeys(subfields), key=lambda subfield: subfield[0])


def with_issn_centre(record: Record, source: Source) -> Record:
    """Adds 802 to the first 022."""
    centre = source.only("802", "a")
    if centre is None:
        return record
    tags = [field.tag for field in record.fields]
    is_code = re.fullmatch("[0-9a-z]{1,2}", centre.text)
    if "022" not in tags or not is_code:
        source.all("802")[0].why = "no_issn" if is_code else "unknown_code"
        return record
    index = tags.index("022")
    issn = record.fields[index]
    return record.replace(index, issn.with_subfields([*issn.subfields, ("2", centre.take())]))
