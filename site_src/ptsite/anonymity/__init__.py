"""Keeps the identities in private/participants.csv out of all that is published."""
