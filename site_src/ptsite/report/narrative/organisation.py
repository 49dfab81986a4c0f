"""Who runs the round, with whom, and under what promise of confidentiality."""

from ptsite.document.blocks import Blocks, Facts
from ptsite.document.inlines import Inlines, Link
from ptsite.report.composing import bullets, section, text_section
from ptsite.report.context import Context
from ptsite.report.front import person_line


def organisation(context: Context) -> Blocks:
    committee = (person_line(context, person) for person in context.round.committee)
    return section(
        context,
        "organisation",
        *_provider(context),
        *section(context, "committee", *bullets(committee)),
        *text_section(context, "subcontracting"),
        *text_section(context, "confidentiality"),
    )


def _provider(context: Context) -> Blocks:
    reworked = context.round.origin == "re-evaluation"
    if reworked and context.round.provider is None:
        return ()
    provider = context.provider
    texts = {
        "original-provider" if reworked else "provider": provider.name,
        "department": provider.department,
        "address": provider.address,
        "contact": provider.contact,
    }
    lines: dict[str, Inlines] = {key: context.inline(text) for key, text in texts.items() if text}
    if website := provider.website:
        is_address = website.lower().startswith(("http://", "https://"))
        lines["website"] = (Link(website, (website,)) if is_address else website,)
    line = context.wording.line
    return (Facts(tuple((line(f"report.cover.{key}"), words) for key, words in lines.items())),)
