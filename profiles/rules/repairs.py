"""The repairs that many checks share."""

from collections.abc import Sequence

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


def set_values(first: int, values: Sequence[str]) -> Repair:
    def repair(field: Field) -> Field:
        for index, value in enumerate(values, first):
            field = field.with_value(index, value)
        return field

    return repair


def set_subfield(code: str, value: str) -> Repair:
    """Sets the first subfield with the code, or adds it in the order of the alphabet."""

    def repair(field: Field) -> Field:
        codes = [each.code for each in field.subfields]
        if code in codes:
            return field.with_value(codes.index(code), value)
        index = next((index for index, each in enumerate(codes) if each > code), len(codes))
        subfields = field.subfields
        return field.with_subfields((*subfields[:index], (code, value), *subfields[index:]))

    return repair
