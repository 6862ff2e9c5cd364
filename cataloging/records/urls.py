from django.urls import path

from cataloging.records import views

app_name = "records"
urlpatterns = [
    path("<int:pk>", views.detail, name="detail"),
    path("<int:pk>/card", views.card, name="card"),
    path("reference/rules/<slug:rule_id>", views.card, name="rule"),
]
