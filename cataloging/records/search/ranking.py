"""Orders matches by how well they answer the words typed, in the same way on both databases."""

from collections.abc import Collection, Sequence

from cataloging.records.search.models import Document

# Parts the title as it is written, as it is filed, and the rest of 245, in `title_words`.
PART = " \n "


def rank(ids: Collection[int], words: Sequence[str]) -> list[int]:
    """A whole title first, then a record's own number, a title's start, and words in the title
    and the author. Among equals a shorter title comes first, and then a newer record.
    """
    if not words:
        return sorted(ids, reverse=True)
    number, phrase = f" {''.join(words)} ", " ".join(words)
    whole, opening = f"\n {phrase} \n", f"\n {phrase}"
    needles = [f" {word} " for word in words[:-1]] + [f" {word}" for word in words[-1:]]

    def merit(row: tuple[int, str, str, str]) -> tuple[int, ...]:
        pk, title, author, numbers = row
        title = f"\n {title} "
        in_title = sum([needle in title for needle in needles])
        either = f"{title}{author} "
        return (
            whole in title,
            number in f" {numbers} ",
            f"{opening} " in title,
            opening in title,
            sum([needle in either for needle in needles]),
            in_title,
            -title.index("\n", 1) if in_title else 0,
            pk,
        )

    rows = Document.objects.filter(pk__in=ids)
    found = rows.values_list("pk", "title_words", "author_words", "numbers")
    return [row[0] for row in sorted(found, key=merit, reverse=True)]
