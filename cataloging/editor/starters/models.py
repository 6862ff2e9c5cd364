from django.conf import settings
from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from cataloging.records.models import thaw
from profiles.record import Record


class Template(models.Model):
    """What new records of one sort start with. A template without an owner is shared by all."""

    name = models.CharField(_("Name of the template"), max_length=100)
    owner = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="templates"
    )
    content = models.TextField()
    kind_key = models.CharField(max_length=100)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["owner", "name"], name="own_template_name"),
            models.UniqueConstraint(
                fields=["name"], condition=Q(owner=None), name="shared_template_name"
            ),
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def marc(self) -> Record:
        return thaw(self.content)


class MarcPreference(models.Model):
    """This person's drafts open in the MARC editor, and everyone else's in the wizard."""

    user = models.OneToOneField(
        settings.AUTH_USER_MODEL, models.CASCADE, related_name="marc_preference"
    )

    def __str__(self) -> str:
        return str(self.user)
