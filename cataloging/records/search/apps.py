from django.apps import AppConfig


class SearchConfig(AppConfig):
    name = "cataloging.records.search"

    def ready(self) -> None:
        from cataloging.records import findings, store
        from cataloging.records.search import authority, index

        store.DIGESTS[index.NAME] = index.digest
        store.records_saved.connect(index.add_saved)
        store.records_erased.connect(index.drop_erased)
        findings.CATALOGUE_CHECKS.append(authority.heading_findings)
