"""A static site generator for proficiency-testing reports."""
