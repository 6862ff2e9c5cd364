from django.urls import include, path

from cataloging.editor import children, kind_views, linking, save_views, serials, views
from cataloging.editor.marc import views as marc_views
from cataloging.editor.wizard.views import wizard

app_name = "editor"
_of_a_draft = [
    path("", wizard, name="wizard"),
    path("marc", marc_views.marc, name="marc"),
    path("switch", marc_views.switch, name="switch"),
    path("save", save_views.save, name="save"),
    path("links", linking.links, name="links"),
    path("links/update", linking.update_links, name="update_links"),
    path("parent", linking.parent, name="parent"),
    path("serial/<slug:name>", serials.event, name="serial_event"),
    path("kind", kind_views.change_kind, name="change_kind"),
    path("undo", views.undo, name="undo"),
    path("redo", views.redo, name="redo"),
    path("fix", views.fix, name="fix"),
    path("transliterate", views.transliterate, name="transliterate"),
    path("apply/<slug:sheet_key>", views.apply, name="apply"),
    path("compare/<int:pk>", views.compare, name="compare"),
    path("corrected", views.mark_corrected, name="mark_corrected"),
    path("leave", views.leave, name="leave"),
    path("discard", views.discard, name="discard"),
]
urlpatterns = [
    path("new", views.new, name="new"),
    path("record/<int:pk>", views.open_record, name="open"),
    path("record/<int:pk>/other", marc_views.open_in_other, name="open_in_other"),
    path("record/<int:pk>/add", children.add_child, name="add_child"),
    path("guide", marc_views.field_guide, name="field_guide"),
    path("", include("cataloging.editor.starters.urls")),
    path("draft/<slug:key>/", include(_of_a_draft)),
]
