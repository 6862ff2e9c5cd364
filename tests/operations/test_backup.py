import json
import threading
import zipfile

import pytest
from django.core.management import CommandError, call_command
from django.db import connection

from cataloging import environment
from cataloging.accounts.models import User
from cataloging.operations import backup
from cataloging.records import content, search
from cataloging.records.models import Record, Revision, Subfield
from cataloging.records.store import Change, save
from profiles.notation import parse_field
from tests.installation import installation
from tests.support import CLEAN

pytestmark = pytest.mark.django_db(transaction=True)


def everything():
    return {
        table._meta.label: sorted(map(repr, table._base_manager.values_list()))
        for table in backup._tables(backup.apps)
    }


def edit(row, user, text):
    return save(Change(content.load(row).add(parse_field(f"500 ## $a{text}")), row), user)


def rewritten(path, change):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    change(members)
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in members.items():
            archive.writestr(name, data)


@pytest.fixture
def backed_up(catalogue, cataloguer, tmp_path):
    edit(catalogue["000667424"], cataloguer, "Bilješka\ts \\ i „navodnicima“.")
    call_command("backup", tmp_path / "backup.zip")
    return tmp_path / "backup.zip"


def test_restore_brings_back_everything_and_work_goes_on(backed_up, make_user, new_book):
    before = everything()
    save(Change(new_book), make_user("poslije"))

    call_command("restore", backed_up, "--overwrite")

    assert everything() == before
    assert [row.title for row in search.find("kerouac", 5)] == ["Na cesti"]
    assert save(Change(new_book), User.objects.get()).pk > 10


def test_restore_does_not_overwrite_by_accident(backed_up):
    with pytest.raises(CommandError, match=r"records: 10, people: 1.*--overwrite"):
        call_command("restore", backed_up)


def test_backup_does_not_overwrite_another_file(tmp_path):
    (tmp_path / "records.mrc").write_text("precious")

    with pytest.raises(CommandError, match="not an earlier backup"):
        call_command("backup", tmp_path / "records.mrc")


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda path: path.write_bytes(path.read_bytes()[:-200]), "is damaged"),
        (
            lambda path: rewritten(path, lambda members: members.pop("tables/accounts.user.jsonl")),
            "is damaged",
        ),
        (
            lambda path: rewritten(
                path,
                lambda members: members.update(
                    {"manifest.json": json.dumps({"format": 1, "migrations": {"records": "9999"}})}
                ),
            ),
            "A newer Kartoteka",
        ),
    ],
)
def test_an_unusable_backup_changes_nothing(backed_up, damage, message):
    before = everything()
    damage(backed_up)

    with pytest.raises(CommandError, match=message):
        call_command("restore", backed_up, "--overwrite")

    assert everything() == before


def test_a_backup_is_of_one_moment_while_people_work(catalogue, cataloguer, tmp_path, monkeypatch):
    before, dump = everything(), backup._dump

    def save_elsewhere():
        edit(Record.objects.get(pk=catalogue["000667424"].pk), cataloguer, "Usput.")
        connection.close()

    def dump_while_someone_saves(table, stream):
        dump(table, stream)
        if table in (Record, Subfield):
            colleague = threading.Thread(target=save_elsewhere)
            colleague.start()
            colleague.join()

    monkeypatch.setattr(backup, "_dump", dump_while_someone_saves)
    backup.back_up(tmp_path / "backup.zip")
    assert Revision.objects.count() == 12

    backup.restore(tmp_path / "backup.zip")
    assert everything() == before


def test_the_overlay_travels_and_a_different_one_is_kept(tmp_path, monkeypatch):
    monkeypatch.setenv("KARTOTEKA_DATA", str(tmp_path))
    environment.overlay_path().write_text("# first")
    backup.back_up(tmp_path / "backup.zip")
    environment.overlay_path().write_text("# second")

    backup.restore(tmp_path / "backup.zip")

    assert environment.overlay_path().read_text() == "# first"
    assert (tmp_path / "overlay-before-restore.yaml").read_text() == "# second"


def test_a_sqlite_catalogue_moves_to_a_new_installation(tmp_path):
    with (
        installation(tmp_path / "old", postgresql=None) as old,
        installation(tmp_path / "new") as new,
    ):
        old.run("import", CLEAN)
        old.run("backup", tmp_path / "backup.zip")

        new.run("restore", tmp_path / "backup.zip")

        assert new.run("export", "--all", "--to", "aleph").stdout == CLEAN.read_text()
