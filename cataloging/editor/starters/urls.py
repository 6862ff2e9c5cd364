from django.urls import path

from cataloging.editor.starters import views

app_name = "starters"
urlpatterns = [
    path("record/<int:pk>/copy", views.copy, name="copy"),
    path("draft/<slug:key>/template", views.keep, name="keep"),
    path("templates/", views.templates, name="list"),
    path("templates/<int:pk>", views.template, name="template"),
    path("templates/<int:pk>/use", views.use, name="use"),
    path("templates/<int:pk>/delete", views.delete, name="delete"),
]
