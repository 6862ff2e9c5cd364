from django.apps import AppConfig


class ReviewConfig(AppConfig):
    name = "cataloging.review"

    def ready(self) -> None:
        from cataloging.records import store
        from cataloging.review import waivers

        store.records_saved.connect(waivers.recount_saved)
