"""A map's scale, as 255 $a gives it."""

import re

from profiles.text import fold

LONGEST = 100
_NUMBER = r"[1-9]\d{0,2}(?:[ .,']\d{3})+(?!\d)|[1-9]\d{0,11}(?!\d)"
_MULTIPLE = r"(?: ?(k|tis|mil)[a-z]*\.?)?"
_RATIO = re.compile(rf"(?:1 ?(?::|/|;|naprama|prema|to) ?)?({_NUMBER}){_MULTIPLE}")
_VERBAL = re.compile(r"1 ?cm ?(?:=|:|je|na karti je) ?(\d{1,6}(?:[.,]\d\d?)?) ?(m|km)")
_OPENING = re.compile(
    r"(?:(?:mjerilo|merilo|razmjer|scale|massstab|echelle|scala|mj|m)\b|m(?=1))[.: ]*"
)
_ABOUT = re.compile(r"(?:cca|ca|circa|oko|priblizno|approx|about|~)\.? ?")
_FACTORS = {"": 1, "k": 1000, "tis": 1000, "mil": 1_000_000, "m": 100, "km": 100_000}


def read_scale(text: str) -> tuple[str, list[int]]:
    """The statement, and the second number of each ratio. Other words stay, with no numbers."""
    if len(text) > LONGEST:
        return text, []
    rest = fold(text).strip(" .")
    is_supplied = "[" in rest and rest.endswith("]")
    rest = rest.strip("[] ")
    if opening := _OPENING.match(rest):
        rest = rest[opening.end() :].lstrip("[")
    if about := _ABOUT.match(rest):
        rest = rest[about.end() :]
    if verbal := _VERBAL.fullmatch(rest):
        numbers = [round(float(verbal[1].replace(",", ".")) * _FACTORS[verbal[2]])]
        is_supplied = True
    else:
        ratios = [_RATIO.fullmatch(each.strip()) for each in re.split(r"[-–]| do ", rest)]
        if not all(ratios):
            return text, []
        numbers = [int(re.sub(r"\D", "", x[1])) * _FACTORS[x[2] or ""] for x in ratios if x]
    statement = "-".join(f"1:{each:,}".replace(",", " ") for each in numbers)
    statement = f"ca {statement}" if about else statement
    return f"[{statement}]" if is_supplied else statement, numbers
