from django.contrib.messages import get_messages

from cataloging.records import content, store
from cataloging.records.models import Record
from profiles.notation import parse_field

BAD_ISBN = "020 ## $a9789536683803"


def index_of(marc, tag):
    return [field.tag for field in marc.fields].index(tag)


def with_field(marc, line):
    """The record with this field in place of its first with the same tag."""
    return marc.replace(index_of(marc, line[:3]), parse_field(line))


def fresh(row):
    return Record.objects.get(pk=row.pk)


def edit(row, user, line):
    row = fresh(row)
    return store.save(store.Change(with_field(content.load(row), line), row), user)


def notices(response):
    return [str(each) for each in get_messages(response.wsgi_request)]


def csv_lines(response):
    return response.getvalue().decode("utf-8-sig").splitlines()
