from django.urls import path

from cataloging.operations.first_start import first_start
from cataloging.operations.health import health

app_name = "operations"
urlpatterns = [
    path("health", health, name="health"),
    path("first-start/<slug:token>", first_start, name="first_start"),
]
