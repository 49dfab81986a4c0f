"""Chooses the language in which ptsite speaks to the coordinator."""

import ctypes
import locale
import os
import sys

_VARIABLES = ("PTSITE_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")


def system_language() -> str:
    """Spanish where the environment or Windows asks for it, and English otherwise."""
    asked = next((os.environ[name] for name in _VARIABLES if os.environ.get(name)), None)
    return "es" if (asked or _display_language()).lower().startswith("es") else "en"


def _display_language() -> str:
    if sys.platform == "win32":
        return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    return ""
