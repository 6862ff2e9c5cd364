from django import template

from cataloging.editor.starters import services

register = template.Library()
register.filter("offered_templates", services.offered)
register.filter("template_kind", services.kind)
