"""The backup file: a ZIP that any later release, on either database, can restore.

    manifest.json             the format's number, and each app's latest migration
    tables/APP.MODEL.jsonl    a line of column names, then a JSON array for each row
    overlay.yaml              the library's overlay, if it has one

Restoring migrates the database to the manifest's state, loads the rows, and migrates forward.
"""

import base64
import json
import os
import shutil
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from django.apps import apps
from django.apps.registry import Apps
from django.core.management.color import no_style
from django.db import connection, models, transaction
from django.db.migrations.executor import MigrationExecutor

from cataloging import environment
from cataloging.command import prepare_database
from cataloging.records.bulk import insert_rows

FORMAT = 1
# Logins, lockouts and what Django makes for itself mean nothing in another database.
_LEFT_OUT = {"auth", "axes", "contenttypes", "sessions"}
_PLAIN = (models.IntegerField, models.CharField, models.TextField, models.BooleanField)

Table = type[models.Model]


class BackupError(Exception):
    """The message says what is wrong with the file and what to do."""


def back_up(path: Path) -> None:
    """The file appears only once it is whole."""
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        draft = Path(folder, path.name)
        draft.touch(mode=0o600)
        with ZipFile(draft, "w", ZIP_DEFLATED, compresslevel=1) as archive, _snapshot():
            leaves = MigrationExecutor(connection).loader.graph.leaf_nodes()
            migrations = {app: name for app, name in leaves if app not in _LEFT_OUT}
            manifest = {"format": FORMAT, "migrations": migrations}
            archive.writestr("manifest.json", json.dumps(manifest))
            for table in _tables(apps):
                with archive.open(_member(table), "w", force_zip64=True) as stream:
                    _dump(table, stream)
            if environment.overlay_path().is_file():
                archive.write(environment.overlay_path(), "overlay.yaml")
        with draft.open("rb+") as written:
            os.fsync(written.fileno())
        draft.replace(path)


def is_backup(path: Path) -> bool:
    try:
        with ZipFile(path) as archive:
            return "manifest.json" in archive.namelist()
    except (BadZipFile, OSError):
        return False


def restore(path: Path) -> None:
    """Replaces the whole database in one transaction, after checking the whole file."""
    try:
        with ZipFile(path) as archive:
            migrations = _checked_migrations(archive)
            try:
                _load(archive, _migrate_to(migrations))
            finally:
                prepare_database()
            _restore_overlay(archive)
    except (BadZipFile, KeyError, ValueError, EOFError, zlib.error) as error:
        raise BackupError(
            f"{path} is damaged or is no Kartoteka backup ({error}). Nothing was changed. "
            "Use a file that `kartoteka backup` wrote."
        ) from error


def _tables(registry: Apps) -> list[Table]:
    return [
        table
        for table in registry.get_models(include_auto_created=True)
        if table._meta.managed and not table._meta.proxy and table._meta.app_label not in _LEFT_OUT
    ]


def _member(table: Table) -> str:
    return f"tables/{table._meta.label_lower}.jsonl"


@contextmanager
def _snapshot() -> Iterator[None]:
    """One view of all tables, which holds up no writer."""
    begin = "BEGIN" if connection.vendor == "sqlite" else "BEGIN ISOLATION LEVEL REPEATABLE READ"
    with connection.cursor() as cursor:
        cursor.execute(begin)
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def _as_text(value: object) -> str:
    return (
        base64.b64encode(value).decode() if isinstance(value, (bytes, memoryview)) else str(value)
    )


def _dump(table: Table, stream: IO[bytes]) -> None:
    fields = [field for field in table._meta.concrete_fields if not field.generated]
    columns = [field.attname for field in fields]
    encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), default=_as_text).encode
    # Stored files come in pieces of a megabyte or so, too many of which would fill the memory.
    at_once = 10 if any(isinstance(field, models.BinaryField) for field in fields) else 2000
    stream.write(f"{encode(columns)}\n".encode())
    for row in table._base_manager.order_by().values_list(*columns).iterator(at_once):
        stream.write(f"{encode(row)}\n".encode())


def _checked_migrations(archive: ZipFile) -> dict[str, str]:
    if damaged := archive.testzip():
        raise BadZipFile(f"{damaged} fails its checksum")
    manifest = json.loads(archive.read("manifest.json"))
    known = MigrationExecutor(connection).loader.graph.nodes
    if manifest["format"] != FORMAT or any(
        node not in known for node in manifest["migrations"].items()
    ):
        raise BackupError("A newer Kartoteka made this backup. Upgrade, then restore it.")
    return dict(manifest["migrations"])


def _migrate_to(migrations: dict[str, str]) -> Apps:
    executor = MigrationExecutor(connection)
    labels = {app for app, _ in executor.loader.graph.leaf_nodes()} - _LEFT_OUT
    executor.migrate([(label, migrations.get(label)) for label in sorted(labels)])
    return executor.loader.project_state(list(migrations.items())).apps


def _load(archive: ZipFile, registry: Apps) -> None:
    tables = _tables(registry)
    # Sessions go too: their people's numbers now name other people.
    names = [*(table._meta.db_table for table in tables), "django_session"]
    with transaction.atomic(), connection.cursor() as cursor:
        for statement in connection.ops.sql_flush(no_style(), names, reset_sequences=True):
            cursor.execute(statement)
        for table in tables:
            with archive.open(_member(table)) as stream:
                _load_table(table, stream)
        for statement in connection.ops.sequence_reset_sql(no_style(), tables):
            cursor.execute(statement)


def _load_table(table: Table, stream: IO[bytes]) -> None:
    by_name = {field.attname: field for field in table._meta.concrete_fields}
    fields = [by_name[name] for name in json.loads(stream.readline())]
    converted = [
        (index, field)
        for index, field in enumerate(fields)
        if not isinstance(getattr(field, "target_field", field), _PLAIN)
    ]

    def prepared(line: bytes) -> list[Any]:
        row: list[Any] = json.loads(line)
        for index, field in converted:
            row[index] = field.get_db_prep_save(field.to_python(row[index]), connection)
        return row

    insert_rows(table, [str(field.column) for field in fields], map(prepared, stream))


def _restore_overlay(archive: ZipFile) -> None:
    path = environment.overlay_path()
    wanted = archive.read("overlay.yaml") if "overlay.yaml" in archive.namelist() else None
    if path.is_file() and path.read_bytes() != wanted:
        shutil.move(path, path.with_name("overlay-before-restore.yaml"))
    if wanted is not None:
        path.write_bytes(wanted)
