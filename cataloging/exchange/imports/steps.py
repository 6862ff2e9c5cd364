"""Long work goes in short transactions, each of which also moves the job's cursor.

So a job can be cut off anywhere, or be worked on twice at once, and still does each record once.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Generic, TypeVar

from django.db import connection, models, transaction
from django.utils import timezone

# A writer that waits for SQLite's lock looks again every 100 ms, so a shorter gap may pass it by.
_GAP_SECONDS = 0.11

Work = TypeVar("Work", bound=models.Model)


class Overtaken(Exception):
    """The job was cancelled, or another worker has taken this step."""


class Stepper(Generic[Work]):
    """For any model with a `stage`, a `cursor` and an `updated_at`."""

    def __init__(self, job: Work) -> None:
        self.job = job
        self._free_until = 0.0

    @contextmanager
    def step(self) -> Iterator[None]:
        """Saves the job with whatever the block does, if the job still stands where it was."""
        job: Any = self.job
        if connection.vendor == "sqlite":
            time.sleep(max(0.0, self._free_until - time.monotonic()))
        with transaction.atomic():
            began = time.monotonic()
            jobs = type(job).objects.select_for_update().order_by("pk").values_list("pk")
            # All jobs queue at the oldest one's row, or two could add the same record at once.
            jobs.first()
            if not jobs.filter(pk=job.pk, stage=job.stage, cursor=job.cursor).first():
                raise Overtaken
            yield
            job.updated_at = timezone.now()
            job.save()
        ended = time.monotonic()
        self._free_until = ended + min(_GAP_SECONDS, ended - began)
