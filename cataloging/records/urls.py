from django.urls import path

from cataloging.records import reference, views

app_name = "records"
urlpatterns = [
    path("<int:pk>", views.detail, name="detail"),
    path("<int:pk>/card", views.card, name="card"),
    path("<int:pk>/download/<slug:name>", views.download, name="download"),
    path("reference/", reference.index, name="reference"),
    path("reference/fields/<str:tag>", reference.field, name="field"),
    path("reference/sources/<path:key>", reference.source, name="source"),
    path("reference/rules/<slug:rule_id>", reference.rule, name="rule"),
]
