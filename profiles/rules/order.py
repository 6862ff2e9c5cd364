"""The order of subfields."""

from collections.abc import Iterator, Sequence

from profiles.fields import field_specs
from profiles.links import LINK_TAGS
from profiles.record import Field
from profiles.rules.advice import subfield_list
from profiles.rules.checks import Fault, Repair, Shape, fault, shape_check

# Nothing is read into the sequence of these fields' subfields, so they can be sorted.
_SORTABLE = LINK_TAGS | {"040", "080", "856", "876"}
# Elsewhere a group may repeat (260 $a $b $a $b), so only the first of each code is compared.
_EVERY_OCCURRENCE = {"650"}
# A part may have parts.
_FREE = {"246": "np", "240": "knp", "700": "np"}


@shape_check()
def subfield_order(shape: Shape) -> Iterator[Fault]:
    spec = field_specs().get(shape.tag)
    if spec is None or not spec.order or not spec.usage & shape.kind.scopes:
        return
    ranks = {code: rank for rank, code in enumerate(spec.order)}
    free = _FREE.get(shape.tag, "")
    highest = -1
    for index, code in enumerate(shape.codes):
        repeated = code in shape.codes[:index] and shape.tag not in _EVERY_OCCURRENCE
        if code not in ranks or repeated or (code in free and index):
            continue
        if ranks[code] < highest:
            order = subfield_list(code for code in spec.order if code in shape.codes)
            order += " …" * any(code not in ranks for code in shape.codes)
            yield fault("subfield-order", index, repair=_sorting(shape, ranks), order=order)
            return
        highest = ranks[code]


def _sorting(shape: Shape, ranks: dict[str, int]) -> Repair | None:
    """Sorts the subfields, unless text would change places and so change its meaning."""
    slots = [index for index, code in enumerate(shape.codes) if code in ranks]
    moved = dict(zip(slots, sorted(slots, key=lambda i: ranks[shape.codes[i]]), strict=True))
    sequence = [moved.get(index, index) for index in range(len(shape.codes))]
    if shape.tag not in _SORTABLE and not _keeps_text_in_order(shape.codes, sequence):
        return None

    def repair(field: Field) -> Field:
        return field._replace(subfields=tuple(field.subfields[index] for index in sequence))

    return repair


def _keeps_text_in_order(codes: Sequence[str], sequence: Sequence[int]) -> bool:
    text = [index for index in sequence if not codes[index].isdigit()]
    return text == sorted(text)
