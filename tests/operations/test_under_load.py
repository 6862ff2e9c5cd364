"""A real server and worker on loopback: twenty people at once, an import, and a kill."""

import json
import random
import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPException
from types import SimpleNamespace
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import Request, urlopen

import pytest

from tests.editor.page import Page, text_of
from tests.imports.support import book, file_of, records_in
from tests.installation import installation
from tests.support import CLEAN

pytestmark = pytest.mark.database

PEOPLE, ROUNDS, IMPORTED = 20, 3, 3000
SHARED_RECORDS = (1, 2, 3)

PREPARE = """
import io, json
from django.test import Client
from cataloging.accounts.models import User
from cataloging.exchange.imports import jobs
sessions = []
for number in range({people}):
    client, user = Client(), User.objects.create(username=f"osoba{{number}}")
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    sessions.append(client.cookies["sessionid"].value)
data = open({path!r}, "rb").read()
job = jobs.upload(user, "many.mrk", io.BytesIO(data), len(data))
jobs.work.call(job.pk)
job.refresh_from_db()
jobs.start(job, user, "skip")
print(json.dumps(sessions))
"""

BROKEN_RECORDS = """
from collections import Counter
from cataloging.records import content
from cataloging.records.models import Field, Record, Revision, Subfield
fields, subfields, revisions = (
    Counter(table.objects.values_list("record_id", flat=True))
    for table in (Field, Subfield, Revision)
)
whole = [
    row.pk
    for row, marc in content.walk(Record.objects.all())
    if (fields[row.pk], subfields[row.pk], revisions[row.pk])
    == (len(marc.fields), sum(len(field.subfields) for field in marc.fields), row.version)
]
print(Record.objects.count() - len(whole))
"""

# The same as waiting half a minute for the dead worker's lease to run out.
AGE_THE_LEASES = """
from datetime import timedelta
from django.db.models import F
from django_tasks_db.models import DBTaskResult
DBTaskResult.objects.running().update(started_at=F("started_at") - timedelta(minutes=1))
"""

APPROVE_THE_EXAMPLES = """
from cataloging.accounts.models import User
from cataloging.records import content, store
from cataloging.records.models import Record
from cataloging.review import decisions
from profiles.notation import parse_field
user = User.objects.create(username="redaktor", role="supervisor")
for row, marc in list(content.walk(Record.objects.all())):
    noted = store.save(store.Change(marc.add(parse_field("500 ## $aKazalo.")), row), user)
    decisions.approve(noted, user)
"""

# Prints what can be seen of batches, then makes one, and dies after the statement named.
MAKE_A_BATCH = """
import os, signal
from django.db import connection
from cataloging.accounts.models import Library, User
from cataloging.exchange.batches import making, readiness
from cataloging.exchange.batches.models import Batch, File, Sending
seen = Batch.objects, Sending.objects, File.objects.exclude(batch=None)
ready = readiness.free(Library.current().identity)
print(*(each.count() for each in (*seen, ready)), flush=True)
def die(execute, sql, *rest):
    result = execute(sql, *rest)
    if sql.startswith({last!r}):
        os.kill(os.getpid(), signal.SIGKILL)
    return result
with connection.execute_wrapper(die):
    making.make(User.objects.get())
print(*(each.count() for each in (*seen, ready)))
"""


class Person:
    """As much of Django's test client as `Page` uses, over HTTP. An error status raises."""

    def __init__(self, address, session):
        token = "t" * 32
        self.address = address
        self.headers = {"Cookie": f"sessionid={session}; csrftoken={token}", "X-CSRFToken": token}
        self.headers["Accept-Language"] = "en"

    def get(self, path, follow=True):
        return self._send(path, None, {})

    def post(self, path, data, content_type=None, headers=None):
        body = data if content_type else urlencode(data)
        kind = {"Content-Type": content_type or "application/x-www-form-urlencoded"}
        return self._send(path, body.encode(), kind | headers)

    def _send(self, path, body, headers):
        with urlopen(
            Request(self.address + path, body, self.headers | headers), timeout=90
        ) as reply:
            content = reply.read()
        return SimpleNamespace(content=content, json=lambda: json.loads(content))

    def add_note(self, pk, note):
        """True once the server has said that the note is saved."""
        page = Page(self, f"/edit/record/{pk}?step=book_content")
        form = page.form.xpath(".//*[@data-section='notes']//template/@data-form")[0]
        page.sections["notes"].append({"form": form, "source": "", "id": "new", "typed": {}})
        page.type("notes", -1, text=note)
        return text_of(page.press("save")).startswith("Saved")


@pytest.fixture
def site(tmp_path):
    """Three records to share, twenty people signed in, and a large import about to start."""
    (tmp_path / "few.mrk").write_bytes(file_of(*(book(f"Opća {pk}") for pk in SHARED_RECORDS)))
    (tmp_path / "many.mrk").write_bytes(file_of(*(book(f"Knjiga {n}") for n in range(IMPORTED))))
    with installation(tmp_path / "data") as site:
        site.run("import", tmp_path / "few.mrk", status=1)
        prepared = site.python(PREPARE.format(people=PEOPLE, path=str(tmp_path / "many.mrk")))
        site.sessions = json.loads(prepared)
        yield site


def work(server, sessions, rounds, saved):
    """Everyone adds notes to the shared records. Returns each person's future."""

    def day(number):
        person, chance = Person(server.address, sessions[number]), random.Random(number)
        for turn in range(rounds):
            pk, note = chance.choice(SHARED_RECORDS), f"Bilješka {number}-{turn}."
            if person.add_note(pk, note):
                saved(pk, note)

    with ThreadPoolExecutor(len(sessions)) as people:
        return [people.submit(day, number) for number in range(len(sessions))]


def has_imported(server, session, count):
    try:
        Person(server.address, session).get(f"/records/{len(SHARED_RECORDS) + count}")
    except HTTPError as error:
        if error.code != 404:
            raise
        return False
    return True


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def check_catalogue(site, acknowledged):
    records = records_in(site.run("export", "--all", "--to", "mrk").stdout.encode())
    kept = [(pk, note) for pk in SHARED_RECORDS for note in records[pk - 1].select("500$a")]
    assert set(acknowledged) <= set(kept)
    assert len(kept) == len(set(kept))
    assert [each.value("245$a") for each in records[3:]] == [
        f"Knjiga {n}." for n in range(IMPORTED)
    ]
    assert site.python(BROKEN_RECORDS) == "0\n"


def import_is_done(site):
    stage = "from cataloging.exchange.imports.models import Job; print(Job.objects.last().stage)"
    return site.python(stage) == "done\n"


def test_twenty_people_lose_nothing_while_an_import_runs(site):
    acknowledged = []
    with site.serving() as server:
        wait_until(lambda: has_imported(server, site.sessions[0], 1))
        days = work(server, site.sessions, ROUNDS, lambda *note: acknowledged.append(note))
        wait_until(lambda: import_is_done(site))

    assert [day.exception() for day in days] == [None] * PEOPLE
    assert len(acknowledged) == PEOPLE * ROUNDS
    check_catalogue(site, acknowledged)


def test_killing_the_server_and_worker_leaves_every_record_whole(site):
    acknowledged, lock = [], threading.Lock()
    with site.serving("--no-worker") as server, site.running("worker") as worker:

        def kill_at_the_second_save(*note):
            with lock:
                acknowledged.append(note)
                if len(acknowledged) == 2:
                    server.kill()

        wait_until(lambda: has_imported(server, site.sessions[0], 1))
        worker.kill()
        days = work(server, site.sessions[:8], 50, kill_at_the_second_save)

    assert all(isinstance(day.exception(), (OSError, HTTPException)) for day in days)
    assert not any(isinstance(day.exception(), HTTPError) for day in days)
    assert site.python(BROKEN_RECORDS) == "0\n"
    assert not import_is_done(site)

    site.python(AGE_THE_LEASES)
    with site.serving():
        wait_until(lambda: import_is_done(site))
    check_catalogue(site, acknowledged)


def test_killing_a_process_while_it_makes_a_batch_leaves_none_of_it(tmp_path):
    # While the files are written, and after the last write of the closing transaction.
    moments = ('INSERT INTO "batches_file"', 'UPDATE "batches_file"')
    with installation(tmp_path / "data") as site:
        site.run("import", CLEAN)
        site.python(APPROVE_THE_EXAMPLES)
        for last in moments:
            script = MAKE_A_BATCH.format(last=last)
            killed = site.run("shell", "--no-imports", "-c", script, status=-signal.SIGKILL)
            assert killed.stdout == "0 0 0 10\n"

        assert site.python(MAKE_A_BATCH.format(last="no such")) == "0 0 0 10\n1 10 5 0\n"
        assert site.python(BROKEN_RECORDS) == "0\n"
