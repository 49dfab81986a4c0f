"""The numerical part of a report, and each participant's page."""
