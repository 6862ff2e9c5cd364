"""What a release stored opens whole in this one.

`tests/data/released` has a backup of `tests.library`'s catalogue from each release, and beside it
that release's export. Add a pair for each release, and never change an earlier one.
"""

import zipfile

import pytest
from django.apps import apps

from cataloging.accounts.models import User
from cataloging.editor.models import Draft
from cataloging.exchange.batches.models import Batch
from cataloging.operations.backup import restore
from cataloging.records import content, search
from cataloging.records.models import Record, Revision
from tests.imports.support import records_in
from tests.support import ROOT

BACKUPS = sorted((ROOT / "tests" / "data" / "released").glob("*.zip"))


def row_counts(backup):
    with zipfile.ZipFile(backup) as archive:
        return {
            name.removeprefix("tables/").removesuffix(".jsonl"): archive.read(name).count(b"\n") - 1
            for name in archive.namelist()
            if name.startswith("tables/")
        }


@pytest.mark.parametrize("backup", BACKUPS, ids=lambda path: path.stem)
def test_a_released_backup_is_restored_whole(transactional_db, client_of, backup):
    restore(backup)

    stored = [marc for _, marc in content.walk(Record.objects.all())]
    assert stored == records_in(backup.with_suffix(".mrk").read_bytes())
    counts = row_counts(backup)
    assert {name: apps.get_model(name)._base_manager.count() for name in counts} == counts
    assert all(revision.marc.fields for revision in Revision.objects.all())
    assert search.find("9790801350183", 1)[0].system_number == "001007023"

    supervisor = client_of(User.objects.get(role="supervisor"))
    pages = [*Record.objects.all(), *Batch.objects.all()]
    assert {supervisor.get(each.get_absolute_url()).status_code for each in pages} == {200}
    drafts = [client_of(draft.user).get(draft.get_absolute_url()) for draft in Draft.objects.all()]
    assert {page.status_code for page in drafts} == {200}
