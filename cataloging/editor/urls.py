from django.urls import include, path

from cataloging.editor import linking, save_views, views
from cataloging.editor.wizard.views import wizard

app_name = "editor"
_of_a_draft = [
    path("", wizard, name="wizard"),
    path("save", save_views.save, name="save"),
    path("links", linking.links, name="links"),
    path("undo", views.undo, name="undo"),
    path("redo", views.redo, name="redo"),
    path("fix", views.fix, name="fix"),
    path("apply/<slug:sheet_key>", views.apply, name="apply"),
    path("compare/<int:pk>", views.compare, name="compare"),
    path("corrected", views.mark_corrected, name="mark_corrected"),
    path("leave", views.leave, name="leave"),
    path("discard", views.discard, name="discard"),
]
urlpatterns = [
    path("new", views.new, name="new"),
    path("record/<int:pk>", views.open_record, name="open"),
    path("draft/<slug:key>/", include(_of_a_draft)),
]
