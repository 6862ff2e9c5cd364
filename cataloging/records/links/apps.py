from django.apps import AppConfig


class LinksConfig(AppConfig):
    name = "cataloging.records.links"

    def ready(self) -> None:
        from cataloging.records import findings, store
        from cataloging.records.links import checking, index, series

        # An erased record's rows go with it, and links to it simply stop resolving.
        store.records_saved.connect(index.update)
        findings.CATALOGUE_CHECKS.append(series.series_findings)
        findings.LINK_CHECKS.append(checking.with_link_findings)
