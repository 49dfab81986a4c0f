"""Help and usage errors in the coordinator's language. Click's own are English only."""

from collections.abc import Iterator
from difflib import get_close_matches
from shutil import get_terminal_size
from textwrap import fill

from click import (
    BadOptionUsage,
    BadParameter,
    Group,
    MissingParameter,
    NoSuchOption,
    Parameter,
    UsageError,
)

from ptsite.messages import phrase


def help_text(group: Group, name: str, language: str) -> str:
    """The help of the command called `name`, or else of ptsite itself."""
    if name in group.commands:
        usage, about, rows = command_help(group, name, language)
    else:
        usage, about = phrase("value.command", language), phrase("help.ptsite", language)
        rows = [(command, phrase(f"help.{command}", language)) for command in group.commands]
        rows.append(("--version", phrase("option.version", language)))
    rows.append(("--lang es|en", phrase("option.lang", language)))
    rows.append(("--help", phrase("option.help", language)))
    width = min(get_terminal_size().columns, 100)
    table = "\n".join(_two_columns(rows, width))
    return "\n\n".join([phrase("usage.line", language, usage=usage), fill(about, width), table])


def command_help(group: Group, name: str, language: str) -> tuple[str, str, list[tuple[str, str]]]:
    """How a command is typed, what it does, and each of its parameters with its meaning."""
    parameters = group.commands[name].params
    arguments = [each for each in parameters if each.param_type_name == "argument"]
    usage = " ".join([name, *(_usage_form(each, language) for each in arguments)])
    about = " ".join([phrase(f"help.{name}", language), phrase(f"help.{name}.more", language)])
    rows = [
        (_usage_form(each, language), phrase(f"option.{each.name}", language))
        for each in parameters
    ]
    return usage, about, rows


def usage_error(error: UsageError, group: Group, words: list[str], language: str) -> str:
    name = words[0]
    if name not in group.commands:
        cause = phrase("usage.unknown-command", language, name=name)
        closest = get_close_matches(name, group.commands, 1)
    else:
        cause = _cause(error, language)
        closest = getattr(error, "possibilities", None) or _choices_meant(error, words, language)
    hints = [phrase("problem.suggestion", language, suggestion=each) for each in closest[:1]]
    command = f"ptsite {name}" if name in group.commands else "ptsite"
    return " ".join([cause, *hints, phrase("usage.see-help", language, command=command)])


def _choices_meant(error: UsageError, words: list[str], language: str) -> list[str]:
    """The choices of the faulty parameter that a word translates or resembles."""
    from ptsite.reading.yaml.glossary import word_meant

    parameter = getattr(error, "param", None)
    choices = _usage_form(parameter, language).split("|") if parameter else []
    if len(choices) < 2:
        return []
    return [meant for word in reversed(words[1:]) if (meant := word_meant(word, choices))]


def _cause(error: UsageError, language: str) -> str:
    if isinstance(error, BadParameter) and error.param:
        kind = "missing" if isinstance(error, MissingParameter) else "wrong-value"
        return phrase(f"usage.{kind}", language, name=_usage_form(error.param, language))
    if isinstance(error, NoSuchOption | BadOptionUsage):
        kind = "unknown-option" if isinstance(error, NoSuchOption) else "wrong-value"
        return phrase(f"usage.{kind}", language, name=error.option_name)
    return phrase("usage.extra-words", language)


def _usage_form(parameter: Parameter, language: str) -> str:
    """A parameter as it is typed. Its metavar names the phrase for its value."""
    value = phrase(f"value.{parameter.metavar}", language) if parameter.metavar else ""
    if parameter.param_type_name == "argument":
        return value if parameter.required else f"[{value}]"
    return f"{parameter.opts[0]} {value}".strip()


def _two_columns(rows: list[tuple[str, str]], width: int) -> Iterator[str]:
    margin = max(len(term) for term, _ in rows) + 4
    for term, meaning in rows:
        first = f"  {term}".ljust(margin)
        yield fill(meaning, max(width, 60), initial_indent=first, subsequent_indent=" " * margin)
