"""A person's work on a record until it is saved, with what undo and open pages need."""

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext

from cataloging.records.models import Record, freeze, new_key, thaw
from cataloging.records.summary import title_of
from profiles.record import Record as MarcRecord
from profiles.wizard.assumptions import Assumption, from_json, standing


class Draft(models.Model):
    # A new record is stored under this key, so that saving it twice makes one record.
    key = models.CharField(max_length=64, unique=True, default=new_key)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="drafts")
    row = models.ForeignKey(Record, models.SET_NULL, null=True, related_name="drafts")
    base_version = models.PositiveIntegerField(default=0)
    # The record as it was opened or last saved, and as it is now.
    origin = models.TextField()
    content = models.TextField()
    # Kept, because a half-filled record may look like another kind.
    kind_key = models.CharField(max_length=100)
    marks_corrected = models.BooleanField(default=True)
    # What no person has confirmed, as `profiles.wizard.assumptions` stores it, and the keys of
    # what a person has. Lapsed assumptions stay a while, as an undo can make them stand again.
    assumed = models.JSONField(default=list)
    confirmed = models.JSONField(default=list)
    updated_at = models.DateTimeField(default=timezone.now)
    # When an open page last reported; None once it has been closed.
    seen_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "row"], name="one_draft_each")]

    def __str__(self) -> str:
        return title_of(self.marc) or gettext("[Untitled]")

    def get_absolute_url(self) -> str:
        prefers_marc = hasattr(self.user, "marc_preference")
        return reverse("editor:marc" if prefers_marc else "editor:wizard", args=[self.key])

    @property
    def origin_marc(self) -> MarcRecord:
        return thaw(self.origin)

    @property
    def marc(self) -> MarcRecord:
        return thaw(self.content)

    @property
    def assumptions(self) -> list[Assumption]:
        unconfirmed = (each for each in from_json(self.assumed) if each.key not in self.confirmed)
        return standing(unconfirmed, self.marc)

    def put(self, record: MarcRecord) -> None:
        self.content, self.updated_at = freeze(record), timezone.now()

    @property
    def is_changed(self) -> bool:
        return self.content != self.origin


class Sheet(models.Model):
    """One drawing of a draft in a browser.

    A page always sends its whole state, as changes to `shown`. What differs from `written`, its
    previous word, is what reaches the draft, so a stale page cannot take back newer work.
    """

    key = models.CharField(max_length=64, unique=True, default=new_key)
    draft = models.ForeignKey(Draft, models.CASCADE, related_name="sheets")
    shown = models.TextField()
    written = models.TextField()
    # What was assumed in `shown`.
    assumed = models.JSONField(default=list)
    sequence = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return self.key

    @property
    def marc(self) -> MarcRecord:
        return thaw(self.shown)


class Edit(models.Model):
    """A change to a draft that can be undone. `address` is the page and input it was made at."""

    draft = models.ForeignKey(Draft, models.CASCADE, related_name="edits")
    before = models.TextField()
    after = models.TextField()
    address = models.TextField(blank=True)
    undone = models.BooleanField(default=False)
    # After a change of kind, the one to go back to; once that is undone, the one to go on to.
    kind_key = models.CharField(max_length=100, blank=True)

    def __str__(self) -> str:
        return self.address
