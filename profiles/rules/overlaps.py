"""One fault gives one finding, though a general and a particular rule may both see it."""

from profiles.findings import Finding, Severity

# Each particular rule, and the general one that has nothing to add at the same place.
_GENERAL = {
    "title-added-entry": "indicator-invalid",
    "title-nonfiling": "indicator-invalid",
    "entry-convention": "code-invalid",
    "udc-edition": "final-stop-needless",
    "cataloguing-language": "listed-code-unknown",
}


def without_overlaps(findings: list[Finding]) -> list[Finding]:
    """The particular advice and fix are kept. An error stays one, under the general rule."""
    for particular in [each for each in findings if each.rule in _GENERAL]:
        wanted = (_GENERAL[particular.rule], particular.place)
        general = next((each for each in findings if (each.rule, each.place) == wanted), None)
        if general is None:
            continue
        kept = particular
        if general.severity is Severity.ERROR and particular.severity is not Severity.ERROR:
            kept = particular._replace(rule=general.rule, severity=general.severity)
        findings = [
            kept if each is particular else each for each in findings if each is not general
        ]
    return findings
