"""Every field of the format, with NSK's practice and the library's overlay applied.

A field's table is flat, one fact a line, so that a higher layer changes a fact with one line:

    245:
      label: Title Statement (NR)
      ind1=0: No added entry
      $h: Medium (NR)
      $h used: music

A key is a part (none for the field itself, `$a`, `ind1`, `ind1=0`), then a property (none for
the part's label). docs/profiles.md lists them all.
"""

import re
from collections.abc import Collection, Mapping
from functools import cache
from typing import Any

from profiles.codes import CODE_LISTS, read_usage
from profiles.sources import citations
from profiles.specs import EVERYWHERE, NOWHERE, Code, FieldSpec, IndicatorSpec, SubfieldSpec, Usage
from profiles.tables import TableError, derived, table
from profiles.text import Text, text_from

_COMMON = "common"
_PROPERTIES = {
    "field": (
        *("label", "hr", "used", "help", "repeatable", "control", "local", _COMMON),
        *("only", "order", "instead", "example", "source"),
    ),
    "subfield": ("label", "hr", "used", "help", "repeatable", "code_list"),
    "indicator": ("label", "hr", "only"),
    "value": ("label", "hr", "used", "help"),
}
_CODES = r"[a-z0-9]|[a-z]-[a-z]|[0-9]-[0-9]"
_KEY = re.compile(rf"(\$(?:{_CODES})|ind[12](?:=(?:#|{_CODES}))?)(?: (\w+))?")
_MARKED = re.compile(r"(.+) \((R|NR|obsolete)\)")

_Part = dict[str, Any]


@derived
def field_specs() -> Mapping[str, FieldSpec]:
    """The fields by tag, in tag order after the leader."""
    entries = dict(table("fields"))
    common = _parts(_COMMON, entries.pop(_COMMON))
    specs = {tag: _field(tag, _parts(tag, entry), common) for tag, entry in entries.items()}
    for spec in specs.values():
        if spec.instead and spec.instead not in specs:
            raise _fault(spec.tag, "instead", f"there is no field {spec.instead}; give a tag.")
    return {tag: specs[tag] for tag in sorted(specs, key=lambda tag: (tag != "LDR", tag))}


def _fault(tag: str, key: str, remedy: str) -> TableError:
    return TableError(": ".join(filter(None, ("fields", tag, key.strip(), remedy))))


def _parts(tag: str, entry: Any) -> dict[str, _Part]:
    """Groups a field's lines by the part they describe. The field itself is the part ""."""
    if not isinstance(entry, dict):
        raise _fault(tag, "", "put `key: value` lines under the tag, such as `used: all`.")
    parts: dict[str, _Part] = {"": {}}
    for key, value in entry.items():
        try:
            names, fact = _read_key(key)
        except ValueError as error:
            raise _fault(tag, key, str(error)) from None
        if fact == "help":
            value = text_from(value, f"fields: {tag}: {key}")
        elif not isinstance(value, str):
            raise _fault(tag, key, "write plain text, one fact a line, as in `$a used: none`.")
        for name in names:
            parts.setdefault(name, {})[fact] = value
    return parts


@cache
def _read_key(key: str) -> tuple[tuple[str, ...], str]:
    """The parts that a key names (several for a range, `ind2=1-9`) and its property."""
    match = _KEY.fullmatch(key)
    name, fact = (match[1], match[2] or "label") if match else ("", key)
    kind = {"": "field", "$": "subfield", "i": "value" if "=" in name else "indicator"}[name[:1]]
    if fact not in _PROPERTIES[kind]:
        known = ", ".join(_PROPERTIES[kind])
        if match:
            raise ValueError(f"unknown key. After `{name}` write one of {known}.")
        raise ValueError(f"unknown key. Write one of {known}, or a part: `$a`, `ind1`, `ind1=0`.")
    if "-" not in name:
        return (name,), fact
    if name[-3] > name[-1]:
        raise ValueError("write the lower end of the range first.")
    codes = range(ord(name[-3]), ord(name[-1]) + 1)
    return tuple(name[:-3] + chr(code) for code in codes), fact


def _field(tag: str, parts: dict[str, _Part], common: dict[str, _Part]) -> FieldSpec:
    if not re.fullmatch(r"[0-9A-Z]{3}", tag):
        raise _fault(tag, "", "a tag is three digits or capital letters.")
    own = parts[""]
    for code in _listed(tag, "", own, _COMMON, [name[1:] for name in common if name]):
        parts[f"${code}"] = common[f"${code}"] | parts.get(f"${code}", {})
    label, mark = _label(tag, "", own)
    is_control = _flag(tag, "", own, "control", default=False)
    if is_control and len(parts) > 1:
        raise _fault(tag, "control", "a control field has no indicators or subfields.")
    subfields = _subfields(tag, parts)
    usage = _usage(tag, "", own, default=mark != "obsolete")
    _listed(tag, "", own, "source", citations(), at_most_one=True)
    return FieldSpec(
        tag,
        label,
        repeatable=_flag(tag, "", own, "repeatable", default=mark != "NR"),
        indicators=() if is_control else tuple(_indicator(tag, n, parts) for n in ("ind1", "ind2")),
        subfields=subfields,
        usage=usage,
        obsolete=mark == "obsolete",
        local=_flag(tag, "", own, "local", default=False),
        order="".join(_listed(tag, "", own, "order", subfields)),
        instead="" if usage == EVERYWHERE else own.get("instead", ""),
        help=own.get("help"),
        example=own.get("example", ""),
        source=own.get("source") or "marc21",
    )


def _subfields(tag: str, parts: dict[str, _Part]) -> dict[str, SubfieldSpec]:
    codes = [name[1:] for name in parts if name.startswith("$")]
    codes.sort(key=lambda code: (code.isdigit(), code))
    used = set(_listed(tag, "", parts[""], "only", codes) or codes)
    subfields = {}
    for code in codes:
        name = f"${code}"
        part = parts[name]
        label, mark = _label(tag, name, part)
        subfields[code] = SubfieldSpec(
            code,
            label,
            repeatable=_flag(tag, name, part, "repeatable", default=mark != "NR"),
            usage=_usage(tag, name, part, default=code in used and mark != "obsolete"),
            obsolete=mark == "obsolete",
            code_list="".join(_listed(tag, name, part, "code_list", CODE_LISTS, at_most_one=True)),
            help=part.get("help"),
        )
    return subfields


def _indicator(tag: str, name: str, parts: dict[str, _Part]) -> IndicatorSpec:
    own = parts.get(name, {})
    values = {key[-1]: part for key, part in parts.items() if key.startswith(f"{name}=")}
    if not own and not values:
        return _undefined_indicator()
    if "label" not in own:
        own = {"label": "Undefined"} | own
        values["#"] = {"label": "Undefined"} | values.get("#", {})
    if not values:
        raise _fault(tag, name, f"give the indicator's values, as `{name}=0: Label`.")
    used = [
        value.replace("blank", "#")
        for value in _listed(tag, name, own, "only", [v.replace("#", "blank") for v in values])
    ]
    codes = {}
    for value, part in sorted(values.items()):
        label, mark = _label(tag, f"{name}={value}", part)
        is_used = value in (used or values) and mark != "obsolete"
        usage = _usage(tag, f"{name}={value}", part, default=is_used)
        code = value.replace("#", " ")
        codes[code] = Code(code, label, usage, obsolete=mark == "obsolete", help=part.get("help"))
    return IndicatorSpec(_label(tag, name, own)[0], codes)


@derived
def _undefined_indicator() -> IndicatorSpec:
    label, _ = _translate("Undefined")
    return IndicatorSpec(label, {" ": Code(" ", label)})


def _label(tag: str, name: str, part: _Part) -> tuple[Text, str]:
    """The label in both languages, and the mark after it: R, NR, obsolete or none."""
    needs_mark = not name.startswith("ind")
    if not part.get("label"):
        line = f"{name or 'label'}: Its name{' (R)' if needs_mark else ''}"
        raise _fault(tag, name, f"this is not defined. Correct it, or add `{line}`.")
    label, mark = _translate(part["label"])
    if needs_mark and not mark:
        remedy = "end the label with (R) if it may repeat, or (NR) if it may not."
        raise _fault(tag, name or "label", remedy)
    return (Text(label.en, part["hr"]) if part.get("hr") else label), mark


@derived
def _translate(written: str) -> tuple[Text, str]:
    match = _MARKED.fullmatch(written)
    english, mark = match.groups() if match else (written, "")
    return Text(english, _terms().get(english, english)), mark


@derived
def _terms() -> Mapping[str, str]:
    for english, croatian in table("terms").items():
        if not isinstance(croatian, str) or not croatian:
            raise TableError(f"terms: {english}: write the Croatian term after the colon.")
    return table("terms")


def _usage(tag: str, name: str, part: _Part, *, default: bool) -> Usage:
    if "used" not in part:
        return EVERYWHERE if default else NOWHERE
    return read_usage(part["used"], f"fields: {tag}: " + f"{name} used".strip())


def _flag(tag: str, name: str, part: _Part, fact: str, *, default: bool) -> bool:
    if fact not in part:
        return default
    if part[fact] not in ("yes", "no"):
        raise _fault(tag, f"{name} {fact}", "write yes or no.")
    return bool(part[fact] == "yes")


def _listed(
    tag: str, name: str, part: _Part, fact: str, known: Collection[str], at_most_one: bool = False
) -> list[str]:
    """The words of a property, each of which must be known."""
    if not part.get(fact):
        return []
    words: list[str] = [part[fact]] if at_most_one else part[fact].split()
    for word in words:
        if word not in known:
            remedy = f"`{word}` is unknown here. Choose from: {' '.join(known)}."
            raise _fault(tag, f"{name} {fact}", remedy)
    return words
