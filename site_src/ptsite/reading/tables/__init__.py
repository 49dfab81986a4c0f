"""Reads tables: a file becomes sheets of cells, a sheet a table, a table model values."""
