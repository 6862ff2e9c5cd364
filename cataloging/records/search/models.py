"""What is derived from records to find them by, and the library's authority file."""

from typing import Any

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from cataloging.records.models import Record


class KeyField(models.TextField):
    """Text that compares by code point, whatever the database's locale."""

    def db_type(self, connection: Any) -> str:
        return 'text COLLATE "C"' if connection.vendor == "postgresql" else "text"


class HeadingKind(models.TextChoices):
    NAMES = "names", _("Personal names")
    BODIES = "bodies", _("Bodies and meetings")
    SUBJECTS = "subjects", _("Subject terms")
    GENRES = "genres", _("Genres and forms")
    SERIES = "series", _("Series titles")
    PUBLISHERS = "publishers", _("Publishers")
    PLACES = "places", _("Place names")


class Document(models.Model):
    """A record as search sees it. Rows are inserted and deleted, never updated.

    The database's text index follows `tokens`. On SQLite it does so by triggers, which a migration
    that rebuilds this table must create again.
    """

    record = models.OneToOneField(
        Record, models.CASCADE, primary_key=True, related_name="document", db_constraint=False
    )
    # Each order ends in the record's id, so one column says where a page ends.
    title_order = KeyField()
    author_order = KeyField()
    year_order = KeyField()
    title_words = models.TextField()
    author_words = models.TextField()
    numbers = models.TextField()
    # What the record added to the counts of headings, to be taken away when it changes.
    headings = models.TextField()
    tokens = models.TextField()

    class Meta:
        indexes = [
            models.Index(fields=["title_order"], name="document_by_title"),
            models.Index(fields=["author_order"], name="document_by_author"),
            models.Index(fields=["year_order"], name="document_by_year"),
        ]

    def __str__(self) -> str:
        return self.title_words


class MatchKey(models.Model):
    """A number or title under which a duplicate would find the record."""

    pk = models.CompositePrimaryKey("key", "record")
    key = KeyField()
    record = models.ForeignKey(Record, models.CASCADE, related_name="+", db_constraint=False)

    def __str__(self) -> str:
        return self.key


class Heading(models.Model):
    """A heading is in as many records as the sum of its rows' counts. Mostly it has one row."""

    kind = models.CharField(max_length=10, choices=HeadingKind)
    key = KeyField()
    subfields = models.TextField()
    count = models.IntegerField()
    # The count's order of magnitude, by which the commonest completions are found without a sort.
    band = models.SmallIntegerField()

    class Meta:
        indexes = [
            models.Index(fields=["key"], name="heading_by_key"),
            models.Index(fields=["kind", "band", "key"], name="heading_by_band"),
        ]

    def __str__(self) -> str:
        return self.key


class AuthorityLoad(models.Model):
    """One reading of an authority file."""

    class Status(models.TextChoices):
        WAITING = "waiting", _("Waiting to be read")
        READING = "reading", _("Being read")
        DONE = "done", _("Read to the end")
        FAILED = "failed", _("Stopped by a fault")

    name = models.TextField()
    replaces = models.BooleanField(default=False)
    encoding = models.CharField(max_length=40, blank=True)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    status = models.CharField(max_length=10, choices=Status, default=Status.WAITING)
    loaded = models.PositiveIntegerField(default=0)
    removed = models.PositiveIntegerField(default=0)
    passed_over = models.PositiveIntegerField(default=0)
    unreadable = models.PositiveIntegerField(default=0)
    # The first few faults, each in every language.
    faults = models.JSONField(default=list)
    # In the load that ended last: [kind, thesaurus, number of headings] for all that is loaded.
    holdings = models.JSONField(null=True)

    def __str__(self) -> str:
        return self.name


class AuthorityChunk(models.Model):
    """A piece of an uploaded file, kept where every worker can read it until it is loaded."""

    load = models.ForeignKey(AuthorityLoad, models.CASCADE, related_name="chunks")
    data = models.BinaryField()

    def __str__(self) -> str:
        return f"{self.load_id}/{self.pk}"


class AuthorityForm(models.Model):
    """The authorised form (1XX) of an authority record, or one of its variants (4XX)."""

    source = KeyField()
    load = models.ForeignKey(
        AuthorityLoad, models.DO_NOTHING, related_name="+", db_index=False, db_constraint=False
    )
    kind = models.CharField(max_length=10, choices=HeadingKind)
    key = KeyField()
    # Empty in the authorised form.
    variant = models.TextField()
    thesaurus = models.TextField()
    # The authorised form, in a variant's row too.
    tag = models.TextField()
    indicator = models.TextField()
    subfields = models.TextField()

    class Meta:
        indexes = [
            models.Index(fields=["source"], name="authority_by_source"),
            models.Index(fields=["kind", "key"], name="authority_by_key"),
        ]

    def __str__(self) -> str:
        return self.key
