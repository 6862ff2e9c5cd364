import io

from cataloging.accounts.models import Library
from cataloging.exchange.batches import conflicts, files, making, readbacks, readiness
from cataloging.records import content, store
from cataloging.records.models import Record
from cataloging.review import decisions
from profiles.notation import format_field, parse_field
from profiles.record import Record as Marc


def fresh(row):
    return Record.objects.get(pk=row.pk)


def marc(row):
    return content.load(fresh(row))


def lines(record, *tags):
    record = record if isinstance(record, Marc) else marc(record)
    return [format_field(field) for field in record.all(*tags)]


def data(batch, mode, format="aleph", plain=False):
    return b"".join(files.blocks_of(batch.files.get(mode=mode, format=format, plain=plain)))


def outcomes(read_back):
    return list(read_back.items.order_by("number").values_list("outcome", flat=True))


def remarks(read_back):
    return [each.en for item in read_back.items.order_by("number") for each in item.remarks]


def ready():
    library = Library.current().identity
    going = readiness.plan(readiness.free(library), library).going
    return [(each.row.title, each.mode) for each in going]


def staying():
    library = Library.current().identity
    reasons = [(row, readiness.reason_of(row)) for row in readiness.held(library)]
    plan = readiness.plan(readiness.free(library), library)
    reasons += [(each.row, each.obstacle) for each in plan.staying]
    return {row.title: reason.render("en") for row, reason in reasons}


class Office:
    """A cataloguer, a supervisor and the Aleph operator."""

    def __init__(self, cataloguer, supervisor, book, aleph):
        self.cataloguer, self.supervisor, self.aleph = cataloguer, supervisor, aleph
        self._book = book

    def titled(self, title):
        at = self._book.fields.index(self._book.first("245"))
        return self._book.replace(at, self._book.fields[at].with_value(0, f"{title} /"))

    def draft(self, title):
        return store.save(store.Change(self.titled(title)), self.cataloguer)

    def book(self, title):
        return self.approve(self.draft(title))

    def approve(self, row):
        return decisions.approve(fresh(row), self.supervisor)

    def edit(self, row, change):
        return store.save(store.Change(change(marc(row)), fresh(row)), self.cataloguer)

    def note(self, row, text="Bilješka."):
        return self.edit(row, lambda record: record.add(parse_field(f"500 ## $a{text}")))

    def batch(self):
        return making.make(self.supervisor)

    def load(self, batch):
        """Returns the log of the NEW file."""
        if batch.old:
            self.aleph.load(data(batch, "OLD"), "OLD")
        return self.aleph.load(data(batch, "NEW"), "NEW") if batch.new else b""

    def preview(self, file, batch=None):
        return self._worked(readbacks.bring(self.supervisor, "aleph", io.BytesIO(file), batch))

    def apply(self, read_back):
        readbacks.confirm(read_back, self.supervisor)
        return self._worked(read_back)

    def bring(self, file, batch=None):
        return self.apply(self.preview(file, batch))

    def check(self, *rows):
        return self.bring(self.aleph.export(*(fresh(row).system_number for row in rows)))

    def round_trip(self):
        self.load(self.batch())
        return self.bring(self.aleph.export())

    def settle(self, row, choice, yielded=()):
        token = conflicts.conflict_of(fresh(row)).token
        return conflicts.settle(row, self.supervisor, conflicts.Choice(choice), token, yielded)

    @staticmethod
    def _worked(read_back):
        readbacks.work.call(read_back.pk)
        read_back.refresh_from_db()
        return read_back
