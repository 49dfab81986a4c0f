"""The report's sections, apart from those on assigned values, scores and performance."""
