from django.urls import path

from cataloging.exchange.batches.views import batches, readbacks

app_name = "batches"
urlpatterns = [
    path("", batches.overview, name="list"),
    path("make/", batches.make, name="make"),
    path("<int:pk>/", batches.batch_page, name="batch"),
    path("<int:pk>/sheet/", batches.sheet, name="sheet"),
    path("<int:pk>/files/<int:file>/", batches.download, name="download"),
    path("<int:pk>/numbers/", batches.numbers, name="numbers"),
    path("<int:pk>/cancel/", batches.cancel, name="cancel"),
    path("<int:pk>/withdraw/<int:sending>/", batches.withdraw, name="withdraw"),
    path("<int:pk>/back/", readbacks.bring, name="bring_for"),
    path("back/", readbacks.bring, name="bring"),
    path("back/<int:pk>/", readbacks.read_back_page, name="read_back"),
    path("back/<int:pk>/confirm/", readbacks.confirm, name="confirm"),
    path("back/<int:pk>/discard/", readbacks.discard, name="discard"),
    path("back/<int:pk>/resume/", readbacks.resume, name="resume"),
    path("back/<int:read_back>/follow-up/", batches.make, name="follow_up"),
    path("conflicts/<int:pk>/", readbacks.conflict_page, name="conflict"),
]
