"""What the practice tables describe: fields, subfields, fixed positions and codes."""

from collections.abc import Mapping
from typing import NamedTuple

from profiles.text import Text

# Where NSK uses a field, subfield or code: in records that have any of these scopes (see
# `material.scopes`). Every record has the scope "all"; an empty set means not used.
Usage = frozenset[str]
EVERYWHERE: Usage = frozenset({"all"})
NOWHERE: Usage = frozenset()


class Code(NamedTuple):
    """A value of an indicator, of a fixed position or in a code list. A blank is a space."""

    code: str
    label: Text
    usage: Usage = EVERYWHERE
    obsolete: bool = False
    successor: str = ""
    help: Text | None = None


class IndicatorSpec(NamedTuple):
    """An undefined indicator has the one code blank."""

    label: Text
    codes: Mapping[str, Code]


class SubfieldSpec(NamedTuple):
    code: str
    label: Text
    repeatable: bool
    usage: Usage = EVERYWHERE
    obsolete: bool = False
    code_list: str = ""
    help: Text | None = None


class FieldSpec(NamedTuple):
    """A control field has no indicators. A `local` field takes any indicator and subfield."""

    tag: str
    label: Text
    repeatable: bool
    indicators: tuple[IndicatorSpec, ...]
    subfields: Mapping[str, SubfieldSpec]
    usage: Usage = EVERYWHERE
    obsolete: bool = False
    local: bool = False
    order: str = ""
    instead: str = ""
    help: Text | None = None
    example: str = ""
    source: str = ""


class Position(NamedTuple):
    """An element of the leader, 006, 007 or 008.

    It holds one code or, where `multiple`, several one-character codes, left-justified. A date or
    number has a `pattern` that it may match instead. `asked` is false where no person decides.
    """

    key: str
    start: int
    stop: int
    label: Text
    codes: Mapping[str, Code]
    default: str
    multiple: bool = False
    pattern: str = ""
    code_list: str = ""
    asked: bool = True
    help: Text | None = None


class Layout(NamedTuple):
    """The leader, or one kind of 006, 007 or 008. Its positions cover its whole length."""

    tag: str
    kind: str
    label: Text
    length: int
    positions: tuple[Position, ...]
