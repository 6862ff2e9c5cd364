"""Makes profiles/description/name_lists.tsv from the names of people in Faker.

pip install -c .ci/constraints.txt -e '.[name-lists]' && python .ci/make_name_lists.py
"""

import pkgutil
import re
from collections import defaultdict
from importlib import import_module, metadata

from faker.providers import person

from profiles.description.name_lists import FORENAME, PATH, SURNAME
from profiles.description.name_words import key

CREDIT = """\
Forenames (f) and surnames (s) from Faker (https://github.com/joke2k/faker), licensed as below.
Made by .ci/make_name_lists.py, which selects the names and folds them.

"""
LISTS = {FORENAME: "first_names", SURNAME: "last_names"}


def names_in(provider, prefix):
    """Only the locale's own lists, as what it inherits are placeholders."""
    for attribute, names in vars(provider).items():
        if attribute.startswith(prefix) and isinstance(names, tuple | list | dict):
            yield from (key(each) for each in names if isinstance(each, str))


def main():
    sorts = defaultdict(set)
    for locale in pkgutil.iter_modules(person.__path__):
        provider = import_module(f"{person.__name__}.{locale.name}").Provider
        for sort, prefix in LISTS.items():
            for name in names_in(provider, prefix):
                if re.fullmatch("[a-z]{3,}", name):
                    sorts[name].add(sort)
    groups = defaultdict(list)
    for name in sorted(sorts):
        groups["".join(sorted(sorts[name])), name[:2]].append(name)
    licence = next(each for each in metadata.files("Faker") if each.name.startswith("LICENSE"))
    header = [f"# {line}".rstrip() for line in (CREDIT + licence.read_text()).splitlines()]
    lines = [f"{sort}\t{' '.join(names)}" for (sort, _), names in sorted(groups.items())]
    PATH.write_text("\n".join([*header, *lines, ""]), encoding="utf-8")


if __name__ == "__main__":
    main()
