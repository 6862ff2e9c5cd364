from django.urls import path

from cataloging.exchange.imports import views

app_name = "imports"
urlpatterns = [
    path("", views.job_list, name="list"),
    path("originals/<int:pk>", views.original, name="original"),
    path("<int:pk>", views.job_page, name="job"),
    path("<int:pk>/progress", views.progress, name="progress"),
    path("<int:pk>/records/<int:number>", views.comparison, name="comparison"),
    path("<int:pk>/left-out", views.download, name="download"),
    path("<int:pk>/encoding", views.choose_encoding, name="encoding"),
    path("<int:pk>/start", views.start, name="start"),
    path("<int:pk>/cancel", views.cancel, name="cancel"),
    path("<int:pk>/resume", views.resume, name="resume"),
    path("<int:pk>/undo", views.undo, name="undo"),
]
