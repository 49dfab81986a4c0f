"""Jinja, less two costs that were a tenth of a round's time. What it draws is the same."""

from collections.abc import MutableMapping
from functools import lru_cache
from typing import Any

from jinja2 import Environment, nodes
from jinja2.compiler import CodeGenerator, Frame
from markupsafe import Markup, escape

_escape_words = lru_cache(maxsize=4096)(escape)


class _Compiler(CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        # A template becomes a module, which calls `escape` for each {{ value }}.
        self.writeline("escape = environment.escape")


class QuickEnvironment(Environment):
    """Its globals must be set before the first template is loaded."""

    code_generator_class = _Compiler

    @staticmethod
    def escape(value: object) -> Markup:
        """MarkupSafe's own would copy finished HTML at each level, and escape each word anew."""
        if type(value) is Markup:
            return value
        return _escape_words(value) if type(value) is str else escape(value)

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        # Jinja copies them for each rendering, and its own ChainMap is slow to copy.
        return {**self.globals, **(d or {})}
