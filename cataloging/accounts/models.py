from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.core.validators import RegexValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from profiles import identity


class Role(models.TextChoices):
    CATALOGUER = "cataloguer", _("Cataloguer")
    SUPERVISOR = "supervisor", _("Supervisor")


class Department(models.Model):
    name = models.CharField(_("Name of the department"), max_length=100, unique=True)
    subfield = models.CharField(
        _("Subfield of 998"),
        max_length=1,
        validators=[RegexValidator(r"\A[a-z]\Z", _("Enter one small letter, a to z."))],
        help_text=_("The letter under which the department's cataloguers sign their records."),
    )

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name


class User(AbstractBaseUser):
    username = models.CharField(
        _("User name"), max_length=150, unique=True, validators=[UnicodeUsernameValidator()]
    )
    full_name = models.CharField(_("Full name"), max_length=150, blank=True)
    role = models.CharField(_("Role"), max_length=20, choices=Role, default=Role.CATALOGUER)
    code = models.CharField(
        _("Cataloguer's code"),
        max_length=10,
        blank=True,
        validators=[RegexValidator(r"\A[^\W\d_]+\Z", _("Enter letters only, such as mako."))],
        help_text=_("Signs records in field 998. Left empty, it is made from the name."),
    )
    department = models.ForeignKey(
        Department, models.PROTECT, null=True, blank=True, verbose_name=_("Department")
    )
    is_active = models.BooleanField(
        _("May sign in"), default=True, help_text=_("Clear this for a person who has left.")
    )

    objects = BaseUserManager()
    USERNAME_FIELD = "username"

    class Meta:
        ordering = ["username"]

    def __str__(self) -> str:
        return self.full_name or self.username

    @property
    def is_supervisor(self) -> bool:
        return self.role == Role.SUPERVISOR

    @property
    def signature(self) -> tuple[str, str]:
        """The subfield of 998 and the code to sign with; $m is NSK's for cataloguing books."""
        names = ["".join(filter(str.isalpha, word)) for word in str(self).lower().split()] or [""]
        made = names[0][:2] + names[-1][:2] if len(names) > 1 else names[0][:4]
        return self.department.subfield if self.department else "m", self.code or made


class Library(models.Model):
    """The one row of settings."""

    code = models.CharField(
        _("Library's MARC code"),
        max_length=16,
        default=identity.Library().code,
        validators=[
            RegexValidator(r"\A[A-Za-z0-9:/-]+\Z", _("Enter a code such as HR-ZaNSK, no spaces."))
        ],
        help_text=_("Written into fields 003 and 040 of new records."),
    )
    base = models.CharField(
        _("Aleph base"),
        max_length=5,
        default=identity.Library().base,
        validators=[
            RegexValidator(r"\A[A-Z0-9]{5}\Z", _("Enter five capitals or digits, such as NSK01."))
        ],
        help_text=_("The bibliographic base that your records are loaded into."),
    )
    self_approval = models.BooleanField(
        _("Supervisors may approve their own work"),
        default=True,
        help_text=_("Leave this on in a library with one supervisor."),
    )
    setup_token = models.CharField(max_length=64, blank=True, editable=False)

    def __str__(self) -> str:
        return self.code

    @classmethod
    def current(cls) -> "Library":
        """The stored settings, or the defaults until they are first saved."""
        return cls.objects.filter(pk=1).first() or cls(pk=1)

    @property
    def identity(self) -> identity.Library:
        return identity.Library(self.code, self.base)
