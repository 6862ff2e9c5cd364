"""A library in the middle of a working day: one of everything, with markup in every name."""

import io
from contextlib import contextmanager
from unittest import mock

from django.core.files.uploadedfile import SimpleUploadedFile

from cataloging.accounts.models import Department
from cataloging.editor import drafts
from cataloging.editor.starters import services as starters
from cataloging.exchange.batches import making, readbacks
from cataloging.exchange.imports import jobs
from cataloging.exchange.remote.models import Source
from cataloging.records import store
from cataloging.records.findings import all_findings
from cataloging.records.models import Reason, Record
from cataloging.records.search.authority import loading
from cataloging.records.search.models import AuthorityLoad
from cataloging.review import comments, decisions, deletion, fixes, waivers
from profiles.notation import parse_field
from tests.batches.aleph import Aleph
from tests.batches.office import Office, fresh, marc
from tests.imports import support as imports
from tests.remote import servers
from tests.review.support import BAD_ISBN, index_of, with_field
from tests.search.authority_file import as_file, authority

MARKUP = "\"'><blink>"
SERIES, BOOK, SERIAL, SCORE = "000230041", "000667424", "000005291", "001007023"


def marked(text):
    return f"{MARKUP}{text}"


def _with_markup(record):
    for at, field in enumerate(record.fields):
        if field.tag in ("100", "245", "260", "490", "500", "650", "700"):
            record = record.replace(at, field.with_value(0, marked(field.subfields[0].value)))
    return record


@contextmanager
def furnished(cataloguer, supervisor, examples, new_book):
    """What addresses are made of, by name. The cataloguer owns whatever has an owner."""
    department = Department.objects.create(name=marked("Odjel monografija"), subfield="m")
    for person, name in ((cataloguer, "Katalogizator"), (supervisor, "Redaktor")):
        person.full_name, person.department = marked(name), department
        person.save()
    held = {number: _with_markup(record) for number, record in examples.items()}
    changes = [store.Change(record, system_number=number) for number, record in held.items()]
    rows = dict(zip(held, store.save_all(changes, None, Reason.IMPORT), strict=True))
    aleph = Aleph()
    aleph.hold(imports.file_of(*((each, n) for n, each in held.items()), format="aleph"))
    office = Office(cataloguer, supervisor, new_book, aleph)
    things = {
        "person": cataloguer,
        "department": department,
        "series": rows[SERIES],
        "imported": rows[BOOK],
        "serial": rows[SERIAL],
        **_aleph(office, rows[SCORE]),
        **_review(office),
        **_imports(cataloguer),
        **_drafts(office, rows[SERIAL]),
    }
    _authorities(supervisor)
    with servers.scripted() as server, mock.patch.dict("os.environ", no_proxy="127.0.0.1"):
        server.answers = [(200, {}, servers.sru_reply(_with_markup(servers.RDA)))] * 1000
        things["source"] = Source.objects.create(name=marked("Susjedi"), address=server.address)
        yield {name: getattr(thing, "pk", thing) for name, thing in things.items()}


def _aleph(office, held):
    def brought(data):
        read_back = readbacks.bring(office.supervisor, marked("izvoz.seq"), io.BytesIO(data), None)
        readbacks.work.call(read_back.pk)
        return read_back

    office.book(marked("Vraćena iz Alepha"))
    office.load(office.batch())
    office.note(held, marked("Naša bilješka."))
    office.aleph.edit(SCORE, "Plohe i boje :", "Plohe i sjene :")
    read_back = office.apply(brought(office.aleph.export()))
    office.book(marked("Poslana"))
    making.cancel(cancelled := office.batch(), office.supervisor)
    office.load(batch := office.batch())
    return {
        "conflict": held,
        "read_back": read_back,
        "read_back_preview": brought(office.aleph.export()),
        "cancelled_batch": cancelled,
        "batch": batch,
        "file": batch.files.first(),
        "sending": batch.sendings.first(),
        "approved": office.book(marked("Odobrena")),
    }


def _review(office):
    cataloguer, supervisor = office.cataloguer, office.supervisor

    def submitted(title, *lines):
        row = office.draft(marked(title))
        row = office.edit(row, lambda record: record.add(*map(parse_field, lines)))
        return decisions.submit(row, cataloguer)

    submitted("Bez točke", f"500 ## $a{marked('Prva')}", "041 1# $ahrveng")
    run = fixes.start("languages-run-together", supervisor)
    fixes.work.call(run.pk)
    faulty = submitted(
        "Predana",
        BAD_ISBN,
        "041 1# $ahrveng",
        f"246 3# ${MARKUP[0]}{marked('Nepoznato potpolje')}",
        "760 18 $tBiblioteka Hey Joe$w(HR-ZaNSK)230041",
        f"787 08 $t{marked('Samo u Alephu')}$w(HR-ZaNSK)000999999",
        "856 40 $ujavascript:alert(1)",
        f"856 40 $uhttps://example.org/{MARKUP}",
    )
    judged = waivers.judge(faulty, marc(faulty), all_findings(marc(faulty)))
    error = next(each for each in judged if each.blocks)
    waivers.waive(faulty, supervisor, error.name, marked("Tako piše na knjizi."))
    returned = submitted("Vraćena", f"500 ## $a{marked('Kazalo.')}")
    title = str(index_of(marc(returned), "245"))
    comments.add(returned, supervisor, marked("Nedostaje podnaslov."), title)
    decisions.send_back(fresh(returned), supervisor, marked("Molim doradu."))
    deleted = office.draft(marked("Izbrisana"))
    return {
        "unsubmitted": office.draft(marked("Spremljena")),
        "submitted": faulty,
        "returned": returned,
        "deleted": deletion.delete(deleted, cataloguer, deleted.version),
        "comment": returned.comments.first(),
        "waiver": faulty.waivers.get(),
        "fix_run": run,
    }


def _imports(user):
    def uploaded(data):
        return jobs.upload(user, marked("zapisi.mrk"), io.BytesIO(data), len(data))

    other_version = imports.numbered(marked("Na cesti"), int(BOOK))
    mixed = imports.file_of(other_version, imports.book(marked("Nova"))) + b"\n=LDR  <blink>\n"
    unimarc = imports.file_of(imports.unimarc_serial(marked("Vjesnik"), 1, "999 ## $a<blink>"))
    done = imports.worked(uploaded(unimarc))
    jobs.start(done, user, "skip")
    return {
        "import_preview": imports.worked(uploaded(mixed)),
        "import_done": imports.worked(done),
        "converted": Record.objects.latest("pk"),
        "import_asking": imports.worked(uploaded(imports.in_latin2(imports.AMBIGUOUS))),
        "import_running": uploaded(mixed),
    }


def _drafts(office, serial):
    user = office.cataloguer
    book = with_field(office.titled(marked("Nedovršena")), BAD_ISBN)
    draft = drafts.start(user, book)
    starters.keep(draft, marked("Roman"), user)
    sheet = draft.sheets.create(shown=draft.content, written=draft.content)
    return {
        "draft": draft.key,
        "sheet": sheet.key,
        "serial_draft": drafts.open_record(user, serial).key,
        "template": user.templates.get(),
    }


def _authorities(user):
    data = as_file(authority(1, f"100 1# $a{marked('Kerouac, John')}", "400 1# $aKerouac, Jack"))
    loading.load_later(SimpleUploadedFile(marked("imena.mrc"), data), user, False, "")
    loading.load_upload.call(AuthorityLoad.objects.get().pk)
