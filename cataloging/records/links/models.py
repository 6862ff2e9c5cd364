"""The index of links, what people have vouched for, and the last audit's result."""

from django.conf import settings
from django.db import models

from cataloging.records.models import Record


class Link(models.Model):
    """One $w of a 76X-78X, or one LKR, as it is written: its target may arrive later.

    `code` and `number` are a `profiles.links.Target`; both are empty where it names nothing.
    """

    pk = models.CompositePrimaryKey("record", "position")
    record = models.ForeignKey(Record, models.CASCADE, related_name="links", db_index=False)
    position = models.PositiveIntegerField()
    tag = models.CharField(max_length=3)
    relation = models.CharField(max_length=100)
    code = models.CharField(max_length=200)
    number = models.CharField(max_length=200)
    part = models.CharField(max_length=200)

    class Meta:
        indexes = [models.Index(fields=["number", "code", "record"], name="links_by_target")]

    def __str__(self) -> str:
        return f"{self.tag} ({self.code}){self.number}"


class Statement(models.Model):
    """A 490 that a link supplied, and that goes when the link does. A typed one has no such row."""

    record = models.ForeignKey(Record, models.CASCADE, related_name="+")
    # The series' key or, for a series that is only in Aleph, its control number.
    series = models.CharField(max_length=200)
    text = models.TextField()

    def __str__(self) -> str:
        return self.text


class Confirmation(models.Model):
    """Someone's word that Aleph holds a record which this catalogue does not."""

    code = models.CharField(max_length=200)
    number = models.CharField(max_length=200)
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+"
    )
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["number", "code"], name="one_confirmation")]

    def __str__(self) -> str:
        return f"({self.code}){self.number}"


class Audit(models.Model):
    """A run over the catalogue. The page shows the last finished one."""

    started_at = models.DateTimeField(auto_now_add=True)
    finished_at = models.DateTimeField(null=True)
    # What the catalogue looked like at the start, to tell whether the result is still current.
    marker = models.CharField(max_length=200, blank=True)
    # For each kind of fault: how many there are, and how many of them can be repaired.
    counts = models.JSONField(default=dict)

    def __str__(self) -> str:
        return f"{self.started_at:%Y-%m-%d %H:%M}"


class AuditFault(models.Model):
    audit = models.ForeignKey(Audit, models.CASCADE, related_name="faults", db_index=False)
    record = models.ForeignKey(Record, models.CASCADE, related_name="+")
    rule = models.CharField(max_length=100)
    tag = models.CharField(max_length=3)
    position = models.PositiveIntegerField()
    # The text in each interface language.
    message = models.JSONField()
    repairable = models.BooleanField()
    # The missing target, where confirming it would settle the fault.
    code = models.CharField(max_length=200, blank=True)
    number = models.CharField(max_length=200, blank=True)

    class Meta:
        indexes = [models.Index(fields=["audit", "rule", "id"], name="faults_by_rule")]

    def __str__(self) -> str:
        return self.rule


class RepairRun(models.Model):
    """The repair of one kind of fault, in the records that were unchanged since its preview.

    With a `target`, it is the update of the links to that record.
    """

    rule = models.CharField(max_length=100)
    target = models.ForeignKey(Record, models.CASCADE, null=True, related_name="+")
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    previewed_at = models.DateTimeField()
    # The ids of the records still to do.
    pending = models.JSONField()
    changed = models.PositiveIntegerField(default=0)
    skipped = models.PositiveIntegerField(default=0)
    finished_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return self.rule
