"""A reader's language: its phrases, and its forms for numbers, dates, lists and plurals."""
