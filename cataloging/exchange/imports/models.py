"""An import, its uploaded file, and what became of each of its records."""

from datetime import timedelta

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import pgettext_lazy

from cataloging.accounts.models import User
from cataloging.exchange.imports.wording import unpack
from cataloging.formats import Entry
from cataloging.records.models import Record
from profiles.text import Message, Text

_STALLED_AFTER = timedelta(minutes=2)


class Stage(models.TextChoices):
    UPLOADING = "uploading", pgettext_lazy("import", "Being uploaded")
    PREVIEWING = "previewing", pgettext_lazy("import", "Being examined")
    ASKING = "asking", pgettext_lazy("import", "Choose the encoding")
    READY = "ready", pgettext_lazy("import", "Ready to import")
    IMPORTING = "importing", pgettext_lazy("import", "Being imported")
    DONE = "done", pgettext_lazy("import", "Finished")
    FAILED = "failed", pgettext_lazy("import", "Stopped by a fault")
    CANCELLED = "cancelled", pgettext_lazy("import", "Cancelled")
    UNDOING = "undoing", pgettext_lazy("import", "Being undone")
    UNDONE = "undone", pgettext_lazy("import", "Undone")


RUNNING = (Stage.PREVIEWING, Stage.IMPORTING, Stage.UNDOING)
OPEN = (Stage.UPLOADING, Stage.PREVIEWING, Stage.ASKING, Stage.READY, Stage.IMPORTING)


class OnMatch(models.TextChoices):
    """What to do with a record that the catalogue has in another version."""

    SKIP = "skip", pgettext_lazy("import", "Skip them, and keep the catalogue's records")
    ADD = "add", pgettext_lazy("import", "Add them as separate records")
    REPLACE = "replace", pgettext_lazy("import", "Replace the catalogue's records with them")


class Outcome(models.TextChoices):
    KEPT = "kept", pgettext_lazy("import", "Not undone")
    REFUSED = "refused", pgettext_lazy("import", "Refused")
    RETURNING = "returning", pgettext_lazy("import", "Back from Aleph")
    MATCHED = "matched", pgettext_lazy("import", "Held in another version")
    SKIPPED = "skipped", pgettext_lazy("import", "Skipped")
    REPLACED = "replaced", pgettext_lazy("import", "Replaced")
    OTHER_KIND = "other", pgettext_lazy("import", "Not bibliographic")
    NEW = "new", pgettext_lazy("import", "New")
    ADDED = "added", pgettext_lazy("import", "Added")
    HELD = "held", pgettext_lazy("import", "Already held")
    UNDONE = "undone", pgettext_lazy("import", "Taken back")


STORED = (Outcome.ADDED, Outcome.REPLACED)
IN_CATALOGUE = (*STORED, Outcome.KEPT)
# Records that did not come in although nobody chose so.
TURNED_AWAY = (Outcome.REFUSED, Outcome.RETURNING, Outcome.MATCHED, Outcome.OTHER_KIND)
LEFT_OUT = (*TURNED_AWAY, Outcome.SKIPPED)


class Job(models.Model):
    """One file. The command's jobs have no author, no preview and no stored file."""

    name = models.TextField()
    size = models.PositiveBigIntegerField(default=0)
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+"
    )
    undone_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+"
    )
    created_at = models.DateTimeField(default=timezone.now)
    started_at = models.DateTimeField(null=True)
    updated_at = models.DateTimeField(default=timezone.now)

    stage = models.CharField(max_length=10, choices=Stage)
    chosen_encoding = models.CharField(max_length=40, blank=True)
    on_match = models.CharField(max_length=10, choices=OnMatch, blank=True)
    # The number in the file of the last record that is done, or not yet undone.
    cursor = models.PositiveIntegerField(default=0)
    percent = models.PositiveSmallIntegerField(default=0)

    format = models.CharField(max_length=10, blank=True)
    encoding = models.CharField(max_length=40, blank=True)
    unimarc = models.BooleanField(default=False)
    # While the user is asked to choose: [[encoding, the same words as it reads them], …].
    samples = models.JSONField(default=list)
    fault = models.TextField(blank=True)
    tally = models.JSONField(default=dict)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("imports:job", args=[self.pk])

    def is_managed_by(self, user: User) -> bool:
        return user.is_supervisor or user.pk == self.author_id

    def count(self, *outcomes: Outcome) -> int:
        return sum(self.tally.get("outcomes", {}).get(each, 0) for each in outcomes)

    @property
    def total(self) -> int:
        return self.count(*Outcome)

    @property
    def stored(self) -> int:
        return self.count(*STORED)

    @property
    def left_out(self) -> int:
        return self.count(*LEFT_OUT)

    @property
    def faults(self) -> list[Text]:
        return unpack(self.fault)

    @property
    def is_open(self) -> bool:
        return self.stage in OPEN

    @property
    def is_running(self) -> bool:
        return self.stage in RUNNING

    @property
    def is_stalled(self) -> bool:
        return self.is_running and timezone.now() - self.updated_at > _STALLED_AFTER

    @property
    def can_resume(self) -> bool:
        return self.is_running and (self.author_id is not None or self.stage == Stage.UNDOING)

    @property
    def can_undo(self) -> bool:
        return self.stage in (Stage.DONE, Stage.FAILED, Stage.CANCELLED) and self.stored > 0


class Part(models.Model):
    """A stretch of an uploaded file, kept here because workers share only the database."""

    pk = models.CompositePrimaryKey("job", "position")
    job = models.ForeignKey(Job, models.CASCADE, related_name="parts", db_index=False)
    position = models.PositiveIntegerField()
    data = models.BinaryField()

    def __str__(self) -> str:
        return f"{self.job_id}:{self.position}"


class Item(models.Model):
    """One record of a file. `record` is the one that it became, replaced or matched."""

    pk = models.CompositePrimaryKey("job", "number")
    job = models.ForeignKey(Job, models.CASCADE, related_name="items", db_index=False)
    number = models.PositiveIntegerField()
    # A byte offset in ISO 2709, and a line elsewhere.
    position = models.PositiveBigIntegerField()
    title = models.TextField()
    fingerprint = models.CharField(max_length=32)
    outcome = models.CharField(max_length=10, choices=Outcome)
    notes = models.TextField()
    # The bytes of a record that was left out, for downloading.
    raw = models.BinaryField()
    # Its content in a revision's form, if there is a record in the catalogue to compare it with.
    content = models.TextField()

    record = models.ForeignKey(Record, models.SET_NULL, null=True, related_name="+")
    # The version that the import saved, or 0.
    version = models.PositiveIntegerField()
    earlier_state = models.CharField(max_length=10)
    earlier_system_number = models.CharField(max_length=9)

    # The UNIMARC record in a revision's form, and JSON `[[place, value, en, hr], …]`.
    original = models.TextField()
    omissions = models.TextField()

    class Meta:
        indexes = [
            models.Index(fields=["fingerprint"], name="item_by_fingerprint"),
            models.Index(fields=["job", "outcome", "number"], name="item_by_outcome"),
        ]

    def __str__(self) -> str:
        return self.title

    @property
    def where(self) -> Message:
        return Entry(self.number, self.position, self.job.format, "", b"").where

    @property
    def remarks(self) -> list[Text]:
        return unpack(self.notes)
