"""What went to Aleph, what came back, and where each record stands as a result."""

from datetime import timedelta

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext, pgettext_lazy

from cataloging.exchange.imports.wording import unpack
from cataloging.formats import FORMATS, Format
from cataloging.records.models import Record
from profiles.text import Text

_STALLED_AFTER = timedelta(minutes=2)


class Mode(models.TextChoices):
    """How Aleph's loader is run."""

    NEW = "NEW", "NEW"
    OLD = "OLD", "OLD"


class Batch(models.Model):
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    base = models.CharField(max_length=5)
    new = models.PositiveIntegerField()
    changed = models.PositiveIntegerField()
    deleted = models.PositiveIntegerField()
    # The LKR $r keys in its records that NSK's tab05 of 2017 lacks.
    tab05_keys = models.JSONField(default=list)

    read_back_at = models.DateTimeField(null=True)
    cancelled_at = models.DateTimeField(null=True)
    cancelled_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+"
    )

    def __str__(self) -> str:
        return gettext("Batch %(number)s") % {"number": self.pk}

    def get_absolute_url(self) -> str:
        return reverse("batches:batch", args=[self.pk])

    @property
    def outdated(self) -> "models.QuerySet[Sending]":
        """The records for which loading its OLD file now would overwrite something later."""
        edited = models.Q(status=Status.PENDING, record__standing__in_conflict=True)
        outdated = self.sendings.filter(edited | models.Q(status=Status.OVERTAKEN), mode=Mode.OLD)
        return outdated.defer("content").order_by("position")

    @property
    def old(self) -> int:
        return self.changed + self.deleted


class Status(models.TextChoices):
    PENDING = "pending", pgettext_lazy("sending", "Not yet confirmed")
    ARRIVED = "arrived", pgettext_lazy("sending", "In Aleph")
    OVERTAKEN = "overtaken", pgettext_lazy("sending", "Aleph has a later version")
    WITHDRAWN = "withdrawn", pgettext_lazy("sending", "Withdrawn")


class Sending(models.Model):
    """One record in one batch. `position` counts from 1 in the file of its mode."""

    batch = models.ForeignKey(Batch, models.CASCADE, related_name="sendings")
    record = models.ForeignKey(Record, models.SET_NULL, null=True, related_name="sendings")
    mode = models.CharField(max_length=3, choices=Mode)
    position = models.PositiveIntegerField()
    version = models.PositiveIntegerField()
    system_number = models.CharField(max_length=9)
    title = models.TextField()
    is_deletion = models.BooleanField()
    # As it stands in the file, in a revision's form.
    content = models.TextField()
    status = models.CharField(max_length=10, choices=Status, default=Status.PENDING)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["record"],
                condition=models.Q(mode="NEW") & ~models.Q(status="withdrawn"),
                name="new_only_once",
            )
        ]

    def __str__(self) -> str:
        return self.title or gettext("[Untitled]")


class Standing(models.Model):
    """Where a record stands with Aleph. A record that never went or came back has none."""

    record = models.OneToOneField(Record, models.CASCADE, primary_key=True, related_name="standing")
    # The version that needs no sending, or 0.
    sent_version = models.PositiveIntegerField(default=0)
    # Aleph's copy as last brought back, in a revision's form, and our version at that time.
    seen = models.TextField(blank=True)
    seen_version = models.PositiveIntegerField(default=0)
    seen_at = models.DateTimeField(null=True)
    # The base in which its system number was learnt or last confirmed.
    base = models.CharField(max_length=5, blank=True)
    # A log names no records, so an export may correct a system number that it taught.
    number_from_log = models.BooleanField(default=False)
    in_conflict = models.BooleanField(default=False, db_index=True)
    # During a conflict: the record as it was before the edit in Aleph.
    before_edit = models.TextField(blank=True)

    def __str__(self) -> str:
        return str(self.record_id)


class File(models.Model):
    """Stored bytes: an upload, or a file of a batch, which has no batch until that is whole."""

    size = models.PositiveBigIntegerField()
    sha256 = models.CharField(max_length=64, db_index=True)
    created_at = models.DateTimeField(default=timezone.now)

    batch = models.ForeignKey(Batch, models.CASCADE, null=True, related_name="files")
    mode = models.CharField(max_length=3, choices=Mode, blank=True)
    format = models.CharField(max_length=10, blank=True)
    plain = models.BooleanField(default=False)
    # Why records that Aleph can hold are missing from this format.
    left_out = models.TextField(blank=True)

    def __str__(self) -> str:
        plain = "-marc" if self.plain else ""
        return f"kartoteka-{self.batch_id}-{self.mode.lower()}{plain}{self.kind.extension}"

    def get_absolute_url(self) -> str:
        return reverse("batches:download", args=[self.batch_id, self.pk])

    @property
    def kind(self) -> Format:
        return FORMATS[self.format or "aleph"]

    @property
    def omissions(self) -> list[Text]:
        return unpack(self.left_out)


class Part(models.Model):
    pk = models.CompositePrimaryKey("file", "position")
    file = models.ForeignKey(File, models.CASCADE, related_name="parts", db_index=False)
    position = models.PositiveIntegerField()
    data = models.BinaryField()

    def __str__(self) -> str:
        return f"{self.file_id}:{self.position}"


class Stage(models.TextChoices):
    EXAMINING = "examining", pgettext_lazy("read-back", "Being examined")
    READY = "ready", pgettext_lazy("read-back", "Awaits confirmation")
    APPLYING = "applying", pgettext_lazy("read-back", "Being applied")
    DONE = "done", pgettext_lazy("read-back", "Applied")
    FAILED = "failed", pgettext_lazy("read-back", "Cannot be used")
    DISCARDED = "discarded", pgettext_lazy("read-back", "Discarded")


class ReadBack(models.Model):
    """An export from Aleph or, if it has a `batch`, the log of that batch's NEW load."""

    name = models.TextField()
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    updated_at = models.DateTimeField(default=timezone.now)
    batch = models.ForeignKey(Batch, models.CASCADE, null=True, related_name="logs")
    file = models.OneToOneField(File, models.SET_NULL, null=True, related_name="read_back")
    format = models.CharField(max_length=10, blank=True)
    encoding = models.CharField(max_length=40, blank=True)

    stage = models.CharField(max_length=10, choices=Stage)
    # The number in the file of the last record that this stage has dealt with.
    cursor = models.PositiveIntegerField(default=0)
    fault = models.TextField(blank=True)
    strangers = models.PositiveIntegerField(default=0)
    linked = models.ManyToManyField(Record, related_name="+")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("batches:read_back", args=[self.pk])

    @property
    def is_running(self) -> bool:
        return self.stage in (Stage.EXAMINING, Stage.APPLYING)

    @property
    def is_stalled(self) -> bool:
        return self.is_running and timezone.now() - self.updated_at > _STALLED_AFTER

    @property
    def faults(self) -> list[Text]:
        return unpack(self.fault)


class Outcome(models.TextChoices):
    CONFLICT = "conflict", pgettext_lazy("read-back", "Edited in Aleph")
    REFUSED = "refused", pgettext_lazy("read-back", "Refused")
    NUMBERED = "numbered", pgettext_lazy("read-back", "Gets its numbers")
    BEHIND = "behind", pgettext_lazy("read-back", "Last batch not loaded")
    AGREES = "agrees", pgettext_lazy("read-back", "Not edited in Aleph")
    KNOWN = "known", pgettext_lazy("read-back", "Nothing new")


class Item(models.Model):
    """A record of an export, or a line of a log. Other people's records are only counted."""

    read_back = models.ForeignKey(ReadBack, models.CASCADE, related_name="items", db_index=False)
    number = models.PositiveIntegerField()
    record = models.ForeignKey(Record, models.SET_NULL, null=True, related_name="+")
    title = models.TextField()
    control_number = models.TextField()
    system_number = models.CharField(max_length=9)
    # In a revision's form, until it has been applied. A log has none.
    content = models.TextField()
    fingerprint = models.CharField(max_length=32)
    outcome = models.CharField(max_length=10, choices=Outcome)
    notes = models.TextField()
    applied = models.BooleanField(default=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["read_back", "number"], name="one_item")]

    def __str__(self) -> str:
        return self.title or gettext("[Untitled]")

    @property
    def remarks(self) -> list[Text]:
        return unpack(self.notes)
