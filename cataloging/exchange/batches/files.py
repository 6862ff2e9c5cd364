"""Files in the database, so that every process has them and no later change can alter them."""

import hashlib
from collections.abc import Iterator
from datetime import timedelta
from typing import IO

from django.utils import timezone

from cataloging.exchange.batches.models import File
from cataloging.exchange.imports import uploads

_ABANDONED_AFTER = timedelta(days=1)


def measured(stream: IO[bytes], **details: object) -> File:
    """An unsaved File for the stream, which is left at its start."""
    stream.seek(0)
    digest, size = hashlib.sha256(), 0
    for block in _blocks(stream):
        digest.update(block)
        size += len(block)
    stream.seek(0)
    return File(size=size, sha256=digest.hexdigest(), **details)


def keep(file: File, stream: IO[bytes]) -> None:
    # What a killed process was storing belongs to nothing, and nobody can see it.
    abandoned = File.objects.filter(created_at__lt=timezone.now() - _ABANDONED_AFTER)
    abandoned.filter(batch=None, read_back=None).delete()
    file.save()
    uploads.save(file, stream)


def blocks_of(file: File) -> Iterator[bytes]:
    return _blocks(uploads.open_file(file))


def _blocks(stream: IO[bytes]) -> Iterator[bytes]:
    return iter(lambda: stream.read(uploads.PART_BYTES), b"")
