"""The library's MARC 21 authority file: loading it, and checking headings against it."""

from cataloging.records.search.authority.checking import heading_findings

__all__ = ["heading_findings"]
