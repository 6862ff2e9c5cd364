from profiles.notation import parse_field, parse_record
from profiles.record import data_field


def serial(title, number=None, *lines):
    record = parse_record(f"""
        LDR 00000cas^a2200000^i^4500
        003 HR-ZaNSK
        007 ta
        008 910514c19909999ci^ar^p|^^^^^^0^^^b0hrv^^
        040 ## $aHR-ZaNSK$bhrv$cHR-ZaNSK$eppiak
        245 00 $a{title}.
        260 ## $aZagreb :$bNaklada,$c1990- .
        310 ## $aGodišnje
        362 0# $aGod. 1(1990)- .
    """).add(*map(parse_field, lines))
    return record.with_control("001", f"{number:09}") if number else record


def retitled(record, title):
    at = record.fields.index(record.first("245"))
    return record.replace(at, data_field("245", "00", [("a", f"{title}.")]))


# What a link cannot settle by itself: the kind of record, its end, a note, a partner, a 490.
LEFT_TO_THE_CATALOGUER = {
    *("host-link-outside-part", "set-link-outside-volume", "link-outside-continuing"),
    *("status-successor", "original-link-note", "related-link-note"),
    *("complex-link-alone", "link-subfield-by-kind", "series-title-differs"),
    *("link-relations-conflict", "link-continues-several"),
}
