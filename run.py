"""Installs ptsite into .venv, then builds the site or runs the tests. It needs only Python.

python run.py build [OPTIONS]    any ptsite command works: check, serve...
python run.py test [OPTIONS]     the options go to pytest
"""

import hashlib
import subprocess
import sys
import venv
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent
ENVIRONMENT = CHECKOUT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")


def install(requirement: str) -> None:
    """Install, unless this very requirement and pyproject.toml were installed before."""
    recipe = requirement.encode("utf-8") + (CHECKOUT / "pyproject.toml").read_bytes()
    receipt = ENVIRONMENT / f"installed-{hashlib.sha256(recipe).hexdigest()[:16]}"
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    if not receipt.exists():
        print("Installing into .venv; this takes a minute or two.", flush=True)
        pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        if subprocess.call([*pip, "--editable", requirement], cwd=CHECKOUT):
            sys.exit("The installation failed: see pip's message above.")
        receipt.touch()


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this file is run by whatever Python is at hand
        sys.exit("ptsite needs Python 3.11 or later.")
    if not arguments:
        sys.exit(__doc__)
    if arguments[0] == "test":
        install(".[test]")
        return subprocess.call([PYTHON, "-m", "pytest", "-n", "auto", *arguments[1:]], cwd=CHECKOUT)
    install(".")
    return subprocess.call([PYTHON, "-m", "ptsite", *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
