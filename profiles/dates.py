"""The reading of dates under its earlier name. It is in `profiles.description.dates`."""

from profiles.description.dates import (
    NO_DATE,
    OPEN_END,
    UNKNOWN,
    Dates,
    earliest,
    latest,
    read_date,
    years_in,
)

__all__ = ["NO_DATE", "OPEN_END", "UNKNOWN", "Dates", "earliest", "latest", "read_date", "years_in"]
