"""The arguments and options that several commands take.

A parameter's name is that of its help, and its metavar that of the phrase for its value.
"""

from pathlib import Path

from click import DateTime, argument, option

DATE = DateTime(["%Y-%m-%d"])

round_argument = argument("round_folder", type=Path, metavar="round-folder")
project_argument = argument("project", type=Path, default=".", metavar="project")
strict_option = option("--strict", is_flag=True)
drafts_option = option("--drafts", is_flag=True)
no_pdf_option = option("--no-pdf", is_flag=True)
force_option = option("--force", is_flag=True)
language_option = option("--language", metavar="language")
date_option = option("--date", "day", type=DATE, metavar="date")
key_option = option("--key", type=Path, metavar="file")
