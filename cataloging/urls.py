from django.urls import include, path

from cataloging.review.home import home

urlpatterns = [
    path("", home, name="home"),
    path("", include("cataloging.operations.urls")),
    path("accounts/", include("cataloging.accounts.urls")),
    path("records/", include("cataloging.records.urls")),
    path("search/", include("cataloging.records.search.urls")),
    path("links/", include("cataloging.records.links.urls")),
    path("edit/", include("cataloging.editor.urls")),
    path("review/", include("cataloging.review.urls")),
    path("imports/", include("cataloging.exchange.imports.urls")),
    path("batches/", include("cataloging.exchange.batches.urls")),
    path("remote/", include("cataloging.exchange.remote.urls")),
]
