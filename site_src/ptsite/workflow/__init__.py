"""The coordinator's steps around a round, from a new project to the certificates."""
