"""A round's open data. Each export lists its fields: nothing else of a Round can reach it."""
