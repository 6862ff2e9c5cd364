import io

from cataloging import formats
from cataloging.exchange.imports import jobs
from cataloging.records import content
from cataloging.records.models import Record
from profiles.notation import parse_field, parse_record


def book(title, *lines):
    return parse_record(f"""
        LDR 00000nam^a2200000^i^4500
        008 200101s2020^^^^ci^^^^^^^^^^^^000^0^hrv^^
        245 00 $a{title}.
    """).add(*map(parse_field, lines))


# In ISO 8859-2 its bytes are also a possible word of Windows-1250.
AMBIGUOUS = book("Onežskije").with_position("008/35-37", "ger")


def numbered(title, number, *lines, agency="HR-ZaNSK"):
    return book(title, f"001 {number:09}", f"003 {agency}", *lines)


def unimarc_serial(title, number, *lines):
    return parse_record(
        f"""
        LDR 00000nas^^2200000^^^450^
        001 {number}
        100 ## $a19950101a19909999m^^y0hrvy50^^^^^^ba
        101 0# $ahrv
        200 1# $a{title}
    """.replace("^^y0hrvy50^^^^^^", "  y0hrvy50      ")
    ).add(*map(parse_field, lines))


def file_of(*records, format="mrk"):
    """A record may come as a pair, with its number in a sequential file."""
    stream = io.BytesIO()
    with formats.Writer(stream, format) as writer:
        for each in records:
            writer.write(*([each] if hasattr(each, "leader") else each))
    return stream.getvalue()


def in_latin2(*records):
    return file_of(*records).decode().encode("iso-8859-2")


def records_in(data):
    return [entry.record for entry in formats.read(io.BytesIO(data))]


def stored():
    return [marc for _, marc in content.walk(Record.objects.all())]


def titles():
    return list(Record.objects.order_by("pk").values_list("title", flat=True))


def worked(job):
    jobs.work.call(job.pk)
    job.refresh_from_db()
    return job


def previewed(user, data):
    return worked(jobs.upload(user, "zapisi.mrk", io.BytesIO(data), len(data)))


def imported(user, *records, on_match="skip", format="mrk"):
    job = previewed(user, file_of(*records, format=format))
    jobs.start(job, user, on_match)
    return worked(job)


def undone(job, user):
    jobs.undo(job, user)
    return worked(job)


def outcomes(job):
    return list(job.items.order_by("number").values_list("outcome", flat=True))


def remarks(job):
    return [each.en for item in job.items.order_by("number") for each in item.remarks]
