"""A serial's titles as plain text."""

import re

from profiles.punctuation import strip
from profiles.record import Record
from profiles.wizard.tidying import with_stop


def title_parts(record: Record) -> list[tuple[str, str]]:
    """The common title and its sections, by subfield code, without those of a parallel title."""
    field = record.first("245")
    parts: list[tuple[str, str]] = []
    for code, value in strip(field, record).subfields if field else ():
        if code == "b" and len(parts) > 1:
            break
        if code in "anp":
            parts.append((code, value))
    return parts


def title_proper(record: Record) -> str:
    """`Common title. Designation, Section`."""
    text, previous = "", ""
    for code, value in title_parts(record):
        opening = f"{text}," if previous + code == "np" else with_stop(text)
        text, previous = f"{opening} {value}" if text else value, code
    return text


def parallel_titles(record: Record) -> list[str]:
    pieces = " ".join(record.select("245$anpb")).split(" = ")[1:]
    entries = [each.get("a") for each in record.all("246") if each.indicators[1:] == "1"]
    return [*(without_additions(each) for each in pieces), *entries]


def without_additions(title: str) -> str:
    """The title proper alone, where a parallel title, subtitle or responsibility follows it."""
    return re.split(r"=| [:/](?: |$)", title)[0].strip()
