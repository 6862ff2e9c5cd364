"""Contents notes, and the fields in another script that follow their originals."""

from profiles.adapt.work import Work
from profiles.record import Field

_OWN_OPENING = "8 "
# What the first indicator of 505 had the catalogue display.
_OPENINGS = {"0": "Sadržaj: ", "1": "Nepotpun sadržaj: ", "2": "Djelomičan sadržaj: "}
_CONTENTS = ("a", "g", "r", "t")


def move_into_505(work: Work) -> None:
    for field in work.data_fields("501", "505"):
        text = " ".join(value.strip() for code, value in field.subfields if code in _CONTENTS)
        if not text or (field.tag, field.indicators) == ("505", _OWN_OPENING):
            continue
        if field.tag == "505" and not text.startswith(("Sadrž", "Privez")):
            text = _OPENINGS.get(field.indicators[0], "") + text
        subfields = [("a", text), *(s for s in field.subfields if s.code not in _CONTENTS)]
        subfields.sort(key=lambda each: each[0] != "6")
        work.replace([field], Field("505", _OWN_OPENING).with_subfields(subfields))


def relink_other_scripts(work: Work) -> None:
    """880 $6 names the tag of its original, which adaptation may have changed."""
    tags = {
        field.get("6")[4:6]: field.tag
        for field in work.record.fields
        if field.tag != "880" and field.get("6").startswith("880-")
    }
    for field in work.data_fields("880"):
        code, linkage = field.subfields[0]
        if code == "6" and len(tag := tags.get(linkage[4:6], "")) == 3 and linkage[3:4] == "-":
            work.replace([field], field.with_value(0, tag + linkage[3:]))
