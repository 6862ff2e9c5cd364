"""The catalogues that a library copies from."""

import re
from typing import Any
from urllib.parse import urlsplit

from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

_Z3950_ADDRESS = re.compile(
    r"(?P<host>[A-Za-z0-9][A-Za-z0-9.-]*|\[[0-9A-Fa-f:]+\]):(?P<port>[0-9]{1,5})/[\w.+/-]+",
    re.ASCII,
)
_NAME = RegexValidator(
    r"\A[A-Za-z0-9][A-Za-z0-9._:/-]*\Z",
    _("Use only letters without diacritics, digits and . _ : / -"),
)


class Protocol(models.TextChoices):
    SRU_1_1 = "sru-1.1", "SRU 1.1"
    SRU_1_2 = "sru-1.2", "SRU 1.2"
    SRU_2_0 = "sru-2.0", "SRU 2.0"
    Z3950 = "z39.50", "Z39.50"


# For each thing searched by: the CQL index, and the Bib-1 use attribute.
DEFAULT_INDEXES = {
    "isbn": ("bath.isbn", "7"),
    "issn": ("bath.issn", "8"),
    "title": ("dc.title", "4"),
    "author": ("dc.creator", "1003"),
}


def _setting(label: Any) -> models.CharField:
    """Left empty, a setting has its protocol's default."""
    return models.CharField(label, max_length=100, blank=True, validators=[_NAME])


class Source(models.Model):
    name = models.CharField(_("Name of the source"), max_length=100, unique=True)
    protocol = models.CharField(
        _("Protocol"), max_length=10, choices=Protocol, default=Protocol.SRU_1_2
    )
    address = models.CharField(_("Address"), max_length=500)
    record_format = _setting(_("Record schema or syntax"))
    element_set = _setting(_("Element set"))
    encoding = models.CharField(_("Encoding"), max_length=40, blank=True)
    isbn_index = _setting(_("ISBN index"))
    issn_index = _setting(_("ISSN index"))
    title_index = _setting(_("Title index"))
    author_index = _setting(_("Author index"))

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name

    @property
    def is_z3950(self) -> bool:
        return self.protocol == Protocol.Z3950

    def index(self, kind: str) -> str:
        return getattr(self, f"{kind}_index") or DEFAULT_INDEXES[kind][self.is_z3950]

    def clean(self) -> None:
        if not self.address:
            return
        if self.is_z3950:
            found = _Z3950_ADDRESS.fullmatch(self.address)
            if not found or not 0 < int(found["port"]) < 65536:
                raise ValidationError({"address": _("Enter it as host:port/database.")})
        elif not _is_web_address(self.address):
            message = _(
                "Enter an address that starts with http:// or https://, "
                "without spaces, diacritics or a password."
            )
            raise ValidationError({"address": message})


def _is_web_address(address: str) -> bool:
    try:
        parts = urlsplit(address)
        is_plain = re.fullmatch("[!-~]+", address) and "@" not in parts.netloc and parts.port != 0
        return bool(is_plain and parts.scheme in ("http", "https") and parts.hostname)
    except ValueError:
        return False
