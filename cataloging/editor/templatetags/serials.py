from django import template

from cataloging.editor.serial_forms import EVENTS
from profiles.material import scopes
from profiles.record import Record

register = template.Library()


@register.filter
def events(record: Record) -> list[tuple[str, str]]:
    """The menu is drawn before the typing, so a serial is offered what it may come to need."""
    is_continuing = "continuing" in scopes(record)
    return [
        (name, form.title)
        for name, form in EVENTS.items()
        if form.applies(record) or (is_continuing and name != "completed")
    ]
