"""What people decided and said about records, and the fixes applied to many at once."""

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from cataloging.records.models import MATERIAL_LABELS, Record, State


class Action(models.TextChoices):
    SUBMITTED = "submitted", _("Submitted for review")
    APPROVED = "approved", pgettext_lazy("decision", "Approved")
    RETURNED = "returned", _("Returned for mending")


class Event(models.Model):
    """Something a person did while the record stood at `version`."""

    record = models.ForeignKey(Record, models.CASCADE, related_name="%(class)ss")
    version = models.PositiveIntegerField()
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, related_name="+", db_index=False
    )
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        abstract = True


class Decision(Event):
    action = models.CharField(max_length=10, choices=Action)
    # Copied from the record, so that a month's figures stay put when someone else reopens it.
    cataloguer = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+", db_index=False
    )
    material = models.CharField(max_length=2, choices=MATERIAL_LABELS)

    class Meta:
        indexes = [models.Index(fields=["action", "created_at"], name="decisions_by_time")]

    def __str__(self) -> str:
        return f"{self.record_id}@{self.version} {self.action}"


class Comment(Event):
    """`field` indexes the fields of that version. The leader has only a `tag`, and a comment on
    the whole record has neither."""

    tag = models.TextField(blank=True)
    field = models.PositiveIntegerField(null=True)
    text = models.TextField()
    settled = models.BooleanField(default=False)

    def __str__(self) -> str:
        return self.text


class Waiver(Event):
    """An error that a supervisor accepts for as long as its field reads as `subject` does."""

    rule = models.CharField(max_length=100)
    selector = models.TextField()
    subject = models.TextField()
    reason = models.TextField()
    withdrawn = models.BooleanField(default=False)

    def __str__(self) -> str:
        return f"{self.selector} {self.rule}"


class Stage(models.TextChoices):
    APPLYING = "applying", _("Being applied")
    APPLIED = "applied", pgettext_lazy("fix", "Applied")
    APPROVING = "approving", _("Being approved")
    UNDOING = "undoing", _("Being undone")
    UNDONE = "undone", pgettext_lazy("fix", "Undone")


class FixRun(models.Model):
    """One rule's fix applied across the catalogue. The stage has got as far as `last_record`."""

    rule = models.CharField(max_length=100)
    stage = models.CharField(max_length=10, choices=Stage, default=Stage.APPLYING)
    last_record = models.PositiveBigIntegerField(default=0)
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    # Who asked for the present stage.
    actor = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    updated_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["rule"], condition=models.Q(stage="applying"), name="one_run_of_a_fix"
            )
        ]

    def __str__(self) -> str:
        return self.rule

    def get_absolute_url(self) -> str:
        return reverse("review:fix_run", args=[self.pk])

    @property
    def is_running(self) -> bool:
        return self.stage in (Stage.APPLYING, Stage.APPROVING, Stage.UNDOING)

    @property
    def can_be_undone(self) -> bool:
        return self.stage not in (Stage.UNDOING, Stage.UNDONE)


class Outcome(models.TextChoices):
    FIXED = "fixed", pgettext_lazy("record", "Fixed")
    UNDONE = "undone", _("Put back as it was")
    KEPT = "kept", _("Edited since, so left alone")


class FixedRecord(models.Model):
    """A record that a run saved as `version`, and where it stood in review until then."""

    run = models.ForeignKey(FixRun, models.CASCADE, related_name="fixed", db_index=False)
    record = models.ForeignKey(Record, models.CASCADE, related_name="+")
    version = models.PositiveIntegerField()
    earlier_state = models.CharField(max_length=10, choices=State)
    earlier_cataloguer = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+", db_index=False
    )
    outcome = models.CharField(max_length=10, choices=Outcome, default=Outcome.FIXED)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "record"], name="fixed_once")]

    def __str__(self) -> str:
        return f"{self.record_id}@{self.version}"
