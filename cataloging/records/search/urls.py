from django.urls import path

from cataloging.records.search import views

app_name = "search"
urlpatterns = [
    path("", views.record_list, name="list"),
    path("export/<slug:format>/", views.download, name="export"),
    path("headings/", views.headings, name="headings"),
    path("authorities/", views.authorities, name="authorities"),
    path("authorities/remove/", views.remove_authorities, name="remove_authorities"),
]
