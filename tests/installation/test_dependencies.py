"""pyproject.toml declares the libraries that the source imports, and no others.

The tests' own environment holds many more, so a missing one would show only on a user's machine.
"""

import ast
import sys
from importlib.metadata import packages_distributions

import pytest
from packaging.utils import canonicalize_name

from helpers.builders import CHECKOUT
from helpers.dependencies import dependencies

NOT_IMPORTED = {
    "ziafont",  # only its font is read
}


def imported_packages():
    for file in (CHECKOUT / "site_src").rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name.partition(".")[0] for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield node.module.partition(".")[0]


@pytest.mark.slow
def test_the_imported_libraries_are_the_declared_ones():
    declared = {canonicalize_name(each.name) for each in dependencies()}
    packages = set(imported_packages()) - sys.stdlib_module_names - {"ptsite"}
    providers = packages_distributions()
    imported = {canonicalize_name(providers[package][0]) for package in packages}
    assert imported | NOT_IMPORTED == declared


def test_every_library_has_a_lower_bound():
    bounded = {each.name for each in dependencies() if ">=" in str(each.specifier)}
    assert bounded == {each.name for each in dependencies()}
