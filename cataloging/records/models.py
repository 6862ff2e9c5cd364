"""A record as rows, and its revisions. Only `cataloging.records.store` writes their content."""

import json
import secrets
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from profiles import identity
from profiles import record as marc
from profiles.material import Material

MATERIAL_LABELS = {
    Material.BOOK.value: _("Book"),
    Material.CONTINUING.value: _("Continuing resource"),
    Material.MUSIC.value: _("Music"),
    Material.MAP.value: _("Map"),
    Material.VISUAL.value: _("Visual material"),
    Material.COMPUTER_FILE.value: _("Computer file"),
    Material.MIXED.value: _("Mixed material"),
}


class State(models.TextChoices):
    IMPORTED = "imported", _("Imported")
    DRAFT = "draft", _("Draft")
    SUBMITTED = "submitted", _("In review")
    RETURNED = "returned", _("Returned")
    APPROVED = "approved", _("Approved")


class Reason(models.TextChoices):
    EDIT = "edit", _("Edited")
    FIX = "fix", _("Fixes applied")
    LINK = "link", _("Link changed")
    RESTORE = "restore", _("Earlier revision restored")
    DELETE = "delete", _("Deleted")
    IMPORT = "import", _("Read from a file")
    ALEPH = "aleph", _("Brought back from Aleph")


def new_key() -> str:
    return secrets.token_hex(8)


class Record(models.Model):
    key = models.CharField(max_length=64, unique=True, default=new_key)
    leader = models.TextField()
    version = models.PositiveIntegerField(default=0)
    system_number = models.CharField(max_length=9, blank=True, db_index=True)

    state = models.CharField(max_length=10, choices=State, default=State.DRAFT)
    # The person whose work it is: who began it, or last reopened it.
    cataloguer = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="records", db_index=False
    )
    approved_version = models.PositiveIntegerField(null=True)
    created_at = models.DateTimeField()
    updated_at = models.DateTimeField()
    submitted_at = models.DateTimeField(null=True)
    # What a wizard assumed and no person has confirmed. Approval settles it.
    assumed = models.JSONField(null=True)

    # Derived from the content on every save, for lists and look-ups.
    control_number = models.CharField(max_length=100, blank=True, db_index=True)
    control_agency = models.CharField(max_length=100, blank=True)
    material = models.CharField(max_length=2, choices=MATERIAL_LABELS)
    title = models.CharField(max_length=500, blank=True)
    author = models.CharField(max_length=200, blank=True)
    year = models.CharField(max_length=4, blank=True)
    language = models.CharField(max_length=3, blank=True)
    deleted = models.BooleanField(default=False)
    errors = models.PositiveIntegerField(default=0)
    warnings = models.PositiveIntegerField(default=0)

    class Meta:
        indexes = [
            models.Index(fields=["updated_at", "id"], name="record_recent"),
            models.Index(fields=["state", "submitted_at"], name="record_queue"),
            models.Index(fields=["cataloguer", "state", "updated_at"], name="record_own_work"),
        ]

    def __str__(self) -> str:
        return self.title or gettext("[Untitled]")

    def get_absolute_url(self) -> str:
        return reverse("records:detail", args=[self.pk])

    def is_in_aleph(self, library: identity.Library) -> bool:
        """Only Aleph gives out system numbers, and a 001 under the library's own code."""
        return bool(
            self.system_number or (self.control_number and self.control_agency == library.code)
        )


class Field(models.Model):
    """A control field has `data` and empty `indicators`."""

    pk = models.CompositePrimaryKey("record", "position")
    record = models.ForeignKey(Record, models.CASCADE, related_name="fields", db_index=False)
    position = models.PositiveIntegerField()
    tag = models.TextField()
    indicators = models.TextField()
    data = models.TextField()

    def __str__(self) -> str:
        return self.tag


class Subfield(models.Model):
    pk = models.CompositePrimaryKey("record", "field_position", "position")
    # Checking a constraint for each of tens of millions of rows would double an import's time.
    record = models.ForeignKey(
        Record, models.CASCADE, related_name="subfields", db_index=False, db_constraint=False
    )
    field_position = models.PositiveIntegerField()
    position = models.PositiveIntegerField()
    code = models.TextField()
    value = models.TextField()

    def __str__(self) -> str:
        return f"${self.code}{self.value}"


class BrokenRule(models.Model):
    """A rule that had findings in a record at its last save."""

    pk = models.CompositePrimaryKey("record", "rule")
    record = models.ForeignKey(Record, models.CASCADE, related_name="broken_rules", db_index=False)
    rule = models.CharField(max_length=100)

    class Meta:
        indexes = [models.Index(fields=["rule", "record"], name="records_by_rule")]

    def __str__(self) -> str:
        return self.rule


class Revision(models.Model):
    """The whole record as one save left it. It never changes."""

    record = models.ForeignKey(Record, models.CASCADE, related_name="revisions", db_index=False)
    version = models.PositiveIntegerField()
    content = models.TextField()
    reason = models.CharField(max_length=10, choices=Reason)
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="revisions"
    )
    created_at = models.DateTimeField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["record", "version"], name="one_revision")]

    def __str__(self) -> str:
        return f"{self.record_id}@{self.version}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        raise TypeError("Revisions are appended by the store and never changed.")

    @property
    def marc(self) -> marc.Record:
        return thaw(self.content)


def freeze(record: marc.Record) -> str:
    """The stored form: JSON `[leader, [[tag, indicators, [[code, value], …], data], …]]`."""
    return json.dumps(record, ensure_ascii=False, separators=(",", ":"))


def thaw(content: str) -> marc.Record:
    leader, fields = json.loads(content)
    return marc.Record(
        leader,
        tuple(
            marc.Field(tag, indicators, tuple(map(marc.Subfield._make, subfields)), data)
            for tag, indicators, subfields, data in fields
        ),
    )
