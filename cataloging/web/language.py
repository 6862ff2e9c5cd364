"""Shows the bilingual texts of `profiles` and `formats` in the active language."""

from django import template
from django.utils.translation import get_language

from profiles.text import Message, Text, UserError

register = template.Library()

# Templates call whatever is callable, and calling a Text makes a Message.
Text.do_not_call_in_templates = True  # type: ignore[attr-defined]


def active_language() -> str:
    return get_language() or "en"


@register.filter
def say(text: Text | Message | UserError | str | None) -> str:
    if isinstance(text, UserError):
        text = text.message
    return text.render(active_language()) if isinstance(text, (Text, Message)) else text or ""
