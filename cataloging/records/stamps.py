"""The values that the system, not the cataloguer, puts into a record when it is saved."""

from datetime import datetime

from profiles.identity import LOCAL_KEY_PREFIX
from profiles.record import Field, Record, data_field


def with_time(record: Record, now: datetime) -> Record:
    return record.with_control("005", now.strftime("%Y%m%d%H%M%S.0"))


def with_signature(record: Record, signature: tuple[str, str], now: datetime) -> Record:
    """Adds department, code and month to 998, once a month for each person."""
    subfield, value = signature[0], f"{signature[1]}{now:%y%m}"
    if value in record.select(f"998${subfield}"):
        return record
    for index, field in enumerate(record.fields):
        if field.tag == "998" and not field.is_control:
            return record.replace(
                index, field.with_subfields([*field.subfields, (subfield, value)])
            )
    return record.add(data_field("998", "  ", [(subfield, value)]))


def is_stamp(field: Field) -> bool:
    return field.tag in ("005", "998") or (
        field.tag == "035" and field.get("9").startswith(LOCAL_KEY_PREFIX)
    )
