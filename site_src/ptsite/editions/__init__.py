"""Issued reports and protocols: frozen in the round's folder, and published as they were."""
