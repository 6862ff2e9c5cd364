"""The repairs that many checks share."""

from profiles.record import Field, overwrite, span
from profiles.rules.checks import Repair


def set_value(index: int, value: str) -> Repair:
    return lambda field: field.with_value(index, value)


def set_indicators(indicators: str) -> Repair:
    return lambda field: field._replace(indicators=indicators)


def set_indicator(number: int, value: str) -> Repair:
    where = slice(number - 1, number)
    return lambda field: field._replace(indicators=overwrite(field.indicators, where, value))


def set_position(positions: str, value: str) -> Repair:
    return lambda field: field._replace(data=overwrite(field.data, span(positions), value))


def remove_field(field: Field) -> None:
    return None


def remove_subfield(index: int) -> Repair:
    return lambda field: field._replace(
        subfields=field.subfields[:index] + field.subfields[index + 1 :]
    )
