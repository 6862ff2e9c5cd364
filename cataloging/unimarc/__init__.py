"""UNIMARC to MARC 21 by NSK's mapping, with an account of all that did not carry over."""

from cataloging.unimarc.converter import Conversion, convert
from cataloging.unimarc.index import LinkIndex
from cataloging.unimarc.report import Omission, Total, Totals

__all__ = ["Conversion", "LinkIndex", "Omission", "Total", "Totals", "convert"]
