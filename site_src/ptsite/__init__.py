"""A static site generator for proficiency-testing reports."""

__all__ = ["__version__"]
__version__ = "1.0.0"
