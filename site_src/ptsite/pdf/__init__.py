"""PDFs: drawn with Typst from a document, signed and checked with pyHanko."""
