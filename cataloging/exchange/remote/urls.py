from django.urls import path

from cataloging.exchange.remote import views

app_name = "remote"
urlpatterns = [
    path("", views.search, name="search"),
    path("adapt", views.adapt, name="adapt"),
    path("sources/", views.sources, name="sources"),
    path("sources/new", views.source, name="new_source"),
    path("sources/<int:pk>", views.source, name="source"),
    path("sources/<int:pk>/remove", views.remove_source, name="remove_source"),
]
