"""The quicker Jinja environment draws what the ordinary one does."""

import pytest
from jinja2 import Environment
from markupsafe import Markup

from ptsite.drawing.jinja import QuickEnvironment

HOSTILE = """<b a='1'>"&"""
TEMPLATES = [
    "{{ value }}",
    "{{ value ~ tag }}|{{ [value, tag] | join }}|{{ value | e }}",
    "{% macro twice(x) %}{{ x }}{{ x }}{% endmacro %}{{ twice(value) }}",
    "{% set held %}{{ value }}{% endset %}{% block main scoped %}{{ held }}{% endblock %}",
]


@pytest.mark.parametrize("source", TEMPLATES)
def test_text_is_escaped_and_markup_is_kept_in_whatever_order_they_come(source):
    quick, plain = (
        kind(autoescape=True).from_string(source, {"tag": Markup("<i>")})
        for kind in (QuickEnvironment, Environment)
    )
    for value in (Markup(HOSTILE), HOSTILE, Markup(HOSTILE), [HOSTILE], 1, 1.0, True, None):
        assert quick.render(value=value) == plain.render(value=value)
    assert "<b" not in quick.render(value=HOSTILE)
