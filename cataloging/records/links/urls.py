from django.urls import path

from cataloging.records.links import audit_views, succession_views, update_views, views

app_name = "links"
urlpatterns = [
    path("", audit_views.audit, name="audit"),
    path("refresh", audit_views.refresh, name="refresh"),
    path("progress", audit_views.progress, name="progress"),
    path("download", audit_views.download, name="download"),
    path("confirm", audit_views.confirm, name="confirm"),
    path("repair/<slug:rule>", audit_views.repair, name="repair"),
    path("<int:pk>/dialog", views.link_dialog, name="dialog"),
    path("<int:pk>/dependants", views.dependants, name="dependants"),
    path("<int:pk>/update", update_views.update, name="update"),
    path("<int:pk>/succession", succession_views.succession, name="succession"),
    path("<int:pk>/partners", succession_views.partners, name="partners"),
]
