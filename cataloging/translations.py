"""The interface's Croatian catalogues: one in each package that has a `locale` folder.

A package's catalogue holds the strings of its own modules and of `templates/<package name>/`.
`python -m cataloging.translations [PACKAGE…]` brings catalogues up to date with the source.
"""

import io
import os
import sys
from collections.abc import Iterator
from pathlib import Path

PROJECT = Path(__file__).parent
TEMPLATES = PROJECT.parent / "templates"
CATALOGUE = Path("locale", "hr", "LC_MESSAGES", "django.po")

# A message id is a string, or a singular and a plural; the second item is its context.
SourceString = tuple[str | tuple[str, ...], str | None]


def translated_packages() -> list[Path]:
    return sorted(folder.parent for folder in PROJECT.rglob("locale"))


def compile_catalogues() -> None:
    from babel.messages import mofile, pofile

    for source in PROJECT.rglob(CATALOGUE.name):
        target = source.with_suffix(".mo")
        if not target.exists() or target.stat().st_mtime < source.stat().st_mtime:
            compiled = io.BytesIO()
            mofile.write_mo(compiled, pofile.read_po(io.BytesIO(source.read_bytes())))
            # Another process may be reading it.
            draft = target.with_suffix(f".{os.getpid()}.mo")
            draft.write_bytes(compiled.getvalue())
            draft.replace(target)


def _sources(package: Path) -> Iterator[str]:
    from django.utils.translation.template import templatize

    packages = translated_packages()
    for module in sorted(package.rglob("*.py")):
        if next(parent for parent in module.parents if parent in packages) == package:
            yield module.read_text(encoding="utf-8")
    by_name = {each.name: each for each in packages}
    for template in sorted(TEMPLATES.rglob("*.html")):
        if by_name.get(template.relative_to(TEMPLATES).parts[0], PROJECT) == package:
            code = templatize(template.read_text(encoding="utf-8"))
            yield "\n".join(line.strip() for line in code.split("\n"))


def source_strings(package: Path) -> list[SourceString]:
    from babel.messages.extract import DEFAULT_KEYWORDS, extract

    lazy = {f"{name}_lazy": DEFAULT_KEYWORDS[name] for name in ("gettext", "ngettext", "pgettext")}
    keywords = {**DEFAULT_KEYWORDS, **lazy, "gettext_noop": None}
    return [
        (message, context)
        for code in _sources(package)
        for _, message, _, context in extract("python", io.BytesIO(code.encode()), keywords)
    ]


def update_catalogue(package: Path) -> None:
    """Adds new strings with an empty translation and drops the ones no longer used."""
    from babel.messages import Catalog, pofile

    path = package / CATALOGUE
    old = pofile.read_po(io.BytesIO(path.read_bytes())) if path.exists() else Catalog()
    new = Catalog(locale="hr", fuzzy=False)
    for message, context in source_strings(package):
        known = old.get(message if isinstance(message, str) else message[0], context)
        new.add(message, known.string if known else None, context=context)
    body = io.BytesIO()
    pofile.write_po(body, new, width=0, omit_header=True, sort_output=True)
    header = (
        'msgid ""\nmsgstr ""\n"Language: hr\\n"\n"Content-Type: text/plain; charset=utf-8\\n"\n'
        f'"Plural-Forms: {new.plural_forms}\\n"\n\n'
    )
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(header.encode() + body.getvalue())


if __name__ == "__main__":
    for chosen in translated_packages():
        if chosen.name in sys.argv[1:] or not sys.argv[1:]:
            update_catalogue(chosen)
    compile_catalogues()
