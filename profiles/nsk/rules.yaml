# Departures from a rule's own severity, by rule id. NSK has none; a library's overlay writes
#
#   rules:
#     final-stop-missing: {severity: off}
#     relator-required: {severity: warning}
