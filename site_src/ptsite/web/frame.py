"""What surrounds every page of one language: its head, the menu and the language switch."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, partial
from urllib.parse import quote

from markupsafe import Markup, escape

from ptsite.model.site import Site
from ptsite.model.values import Text
from ptsite.web.addresses import relative, translated
from ptsite.web.assets import Assets
from ptsite.web.templates import Templates
from ptsite.wording.language import Wording

# Plotly writes a style element of its own, and makes its pictures through data: and blob: images.
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data: blob:; font-src 'self'; media-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'"
)


@dataclass(frozen=True, slots=True)
class Page:
    """`trail` holds the (address, name) of the pages above. `languages` are those it exists in."""

    address: str
    title: str
    description: str = ""
    trail: tuple[tuple[str, str], ...] = ()
    indexed: bool = True
    languages: tuple[str, ...] | None = None


@dataclass(frozen=True, slots=True)
class Version:
    """The page in one language; or, if it is not `translated`, that language's archive."""

    language: str
    name: str
    address: str
    translated: bool


class Frame:
    def __init__(
        self,
        site: Site,
        wordings: Mapping[str, Wording],
        language: str,
        templates: Templates,
        assets: Assets,
        *,
        live: bool,
    ) -> None:
        self.site = site
        self.language = language
        self.wording = wordings[language]
        self.templates = templates
        self._names = {each: wordings[each].say("language.name") for each in site.languages}
        self.home = f"{language}/"
        self.say = cache(self.wording.say)
        self.trail = ((self.home, self.say("site.archive.name")),)
        menu = self._menu()
        self._listed = {address for address, _ in menu}
        self._shared: dict[tuple[str, str, str], str] = {}
        self.values: dict[str, object] = {
            "site": site,
            "language": language,
            "home": self.home,
            "institute": site.institute.name.words(language),
            "site_title": site.title.words(language),
            "menu": menu,
            "assets": assets,
            "policy": None if live else Markup(_POLICY),
            "say": cache(lambda key, **values: escape(self.wording.say(key, **values))),
            "date": self.wording.date,
            "words": self.words,
        }

    def draw(self, template: str, page: Page, **values: object) -> str:
        root = "../" * page.address.count("/")
        around = {
            "page": page,
            "root": root,
            "link": partial(relative, page.address),
            "full": self._full_address if self.site.url else partial(relative, page.address),
            "versions": self._versions(page),
            "shared": partial(
                self._once, root, page.address if page.address in self._listed else ""
            ),
        }
        return self.templates.render(template, self.values | around | values)

    def file(self, template: str, page: Page, **values: object) -> tuple[str, bytes]:
        return f"{page.address}index.html", self.draw(template, page, **values).encode("utf-8")

    def words(self, text: Text) -> Markup:
        """A text for readers, marked if it exists only in another language."""
        language, words = text.version(self.language)
        if language == self.language:
            return escape(words)
        return Markup('<span lang="{}">{}</span>').format(language, words)

    def _once(self, root: str, current: str, name: str, caller: Callable[[], str]) -> str:
        """A part that depends only on the page's depth and on which entry of the menu it is."""
        if (root, current, name) not in self._shared:
            self._shared[root, current, name] = caller()
        return self._shared[root, current, name]

    def _full_address(self, address: str) -> str:
        return f"{self.site.url}{quote(address)}"

    def _menu(self) -> list[tuple[str, str]]:
        return [
            (self.home, self.say("site.archive.name")),
            (f"{self.home}my-codes/", self.say("site.my-codes.name")),
            (f"{self.home}verify/", self.say("site.verify.name")),
            *((p.address, p.title) for p in self.site.pages if p.language == self.language),
        ]

    def _versions(self, page: Page) -> list[Version]:
        return [
            Version(language, name, translated(page.address, language), True)
            if page.languages is None or language in page.languages
            else Version(language, name, f"{language}/", False)
            for language, name in self._names.items()
        ]
