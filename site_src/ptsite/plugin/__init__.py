"""All that touches MkDocs: its hooks, and the build and the server that the commands run."""
