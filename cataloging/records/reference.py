"""The searchable reference of fields, positions and rules, drawn from the practice tables."""

from collections.abc import Iterable

from django.http import Http404, HttpResponse
from django.shortcuts import render

from cataloging.accounts.access import Request
from cataloging.web.language import active_language
from profiles import positions, rules
from profiles.codes import CODE_LISTS, code_list
from profiles.fields import field_specs
from profiles.notation import parse_field
from profiles.record import LEADER_TAG
from profiles.specs import FieldSpec
from profiles.text import Text, fold

MOST_CODES = 40


def index(request: Request) -> HttpResponse:
    query = request.GET.get("q", "")
    words = fold(query).split()
    shown_all = bool(words) or "all" in request.GET
    context = {
        "query": query,
        "shown_all": shown_all,
        "sources": [] if words else list(rules.ledger()),
        "fields": [
            spec
            for _, spec in sorted(
                field_specs().items(), key=lambda item: (item[0] != LEADER_TAG, item[0])
            )
            if (shown_all or spec.usage) and _matches(words, *_words_of(spec))
        ],
        "rules": [
            rule for rule in rules.all_rules() if _matches(words, rule.id, rule.title, rule.message)
        ],
        "positions": [
            (layout, position)
            for layout in positions.layouts()
            for position in layout.positions
            if words and _matches(words, f"{layout.tag}/{position.key}", position.label)
        ],
        "codes": [
            code
            for name in (CODE_LISTS if words else ())
            for code in code_list(name).values()
            if _matches(words, code.code, code.label)
        ][:MOST_CODES],
    }
    return render(request, "records/reference/index.html", context)


def field(request: Request, tag: str) -> HttpResponse:
    layouts = [layout for layout in positions.layouts() if layout.tag == tag]
    spec = field_specs().get(tag)
    if not spec:
        raise Http404
    chosen = [each for each in layouts if each.kind == request.GET.get("kind")]
    context = {
        "spec": spec,
        "example": parse_field(spec.example) if spec.example else None,
        "layouts": layouts,
        "layout": next(iter(chosen or layouts), None),
        "rules": [
            rule
            for rule in rules.all_rules()
            if tag in rule.title.en + rule.message.en or rule.section.en.split("/")[0] == tag
        ],
    }
    return render(request, "records/reference/field.html", context)


def rule(request: Request, rule_id: str) -> HttpResponse:
    found = next((each for each in rules.all_rules() if each.id == rule_id), None)
    if not found:
        raise Http404
    context = {"rule": found, "wordings": rules.wordings(found, active_language())}
    return render(request, "records/reference/rule.html", context)


def source(request: Request, key: str) -> HttpResponse:
    sections = rules.ledger().get(key)
    if not sections:
        raise Http404
    context = {
        "key": key,
        "sections": sections,
        "checked": sum(len(each.checked) for each in sections),
        "left": sum(len(each.left_to_a_person) for each in sections),
    }
    return render(request, "records/reference/source.html", context)


def _words_of(spec: FieldSpec) -> Iterable[str | Text | None]:
    return spec.tag, spec.label, spec.help, *(each.label for each in spec.subfields.values())


def _matches(words: list[str], *sources: str | Text | None) -> bool:
    """Either language finds an entry, whichever the page is in."""
    if not words:
        return True
    texts = (each if isinstance(each, str) else " ".join(each) for each in sources if each)
    haystack = fold(" ".join(texts))
    return all(word in haystack for word in words)
