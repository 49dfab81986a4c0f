"""Says once, in each language, what a report, a protocol or a certificate holds."""
