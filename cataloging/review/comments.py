"""Comments on a record's fields. They stay open until settled, or until the record is approved."""

from typing import NamedTuple

from cataloging.accounts.models import User
from cataloging.records import content
from cataloging.records.models import Record
from cataloging.review.locking import refusal
from cataloging.review.models import Comment
from profiles import record as marc
from profiles.difference import pair_fields
from profiles.findings import Place


class OpenComment(NamedTuple):
    """`place` is None for the whole record. Its `field` is None for the leader, and for a field
    that has been removed. `changed`: the field is no longer as the comment's author saw it."""

    comment: Comment
    place: Place | None
    changed: bool


def open_comments(row: Record, record: marc.Record | None = None) -> list[OpenComment]:
    """The comments in the order written, placed in `record`: the stored one, or a draft of it."""
    found = list(row.comments.filter(settled=False).select_related("author").order_by("pk"))
    versions = {comment.version for comment in found if comment.tag}
    if not versions:
        return [OpenComment(comment, None, False) for comment in found]
    now = record or content.load(row)
    seen = {each.version: each.marc for each in row.revisions.filter(version__in=versions)}
    pairs = {version: pair_fields(then, now) for version, then in seen.items()}

    def placed(comment: Comment) -> OpenComment:
        if not comment.tag:
            return OpenComment(comment, None, False)
        then = seen[comment.version]
        if comment.field is None:
            return OpenComment(comment, Place(comment.tag), then.leader != now.leader)
        index = pairs[comment.version].get(comment.field)
        if index is None:
            return OpenComment(comment, Place(comment.tag), True)
        field = now.fields[index]
        return OpenComment(comment, Place(field.tag, index), field != then.fields[comment.field])

    return list(map(placed, found))


def add(row: Record, user: User, text: str, about: str = "", version: int | None = None) -> None:
    """`about` is empty, `LDR`, or a field's index in `version`, which need not be the latest."""
    if not text.strip():
        raise refusal("empty_comment")
    version = row.version if version is None else version
    revision = row.revisions.filter(version=version).first()
    if not revision:
        raise refusal("no_such_revision", version=version)
    places = {
        "": Place(""),
        marc.LEADER_TAG: Place(marc.LEADER_TAG),
        **{str(at): Place(field.tag, at) for at, field in enumerate(revision.marc.fields)},
    }
    if about not in places:
        raise refusal("no_such_field")
    said = {"version": version, "author": user, "text": text.strip()}
    where = {"tag": places[about].tag, "field": places[about].field}
    if not row.comments.filter(settled=False, **said, **where).exists():
        row.comments.create(**said, **where)


def settle(comment: Comment, user: User) -> None:
    if not user.is_supervisor and comment.author_id != user.pk:
        raise refusal("not_your_comment")
    comment.settled = True
    comment.save(update_fields=["settled"])
