"""One description of a document in one language, which the web and the PDF only draw.

Every string in it is plain text, already in the reader's language and number forms. Editions
store these values, so a class or a field keeps its name and meaning, and a new field has a default.
"""
