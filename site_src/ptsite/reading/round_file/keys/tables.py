"""How round.yml names a table, and the settings that resolve a table's ambiguities."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, get_args

from pydantic import BeforeValidator, PlainValidator, WithJsonSchema, create_model

from ptsite.model.measurand import Rejection, RelativeTo
from ptsite.reading.dates import DateOrder
from ptsite.reading.numbers import DecimalMark
from ptsite.reading.round_file.keys.carry_over import Kept, NameOnly
from ptsite.reading.tables.source import ColumnName, Separator
from ptsite.reading.text import is_encoding
from ptsite.reading.yaml.keys import InvalidValue, Keys
from ptsite.reading.yaml.tree import YamlScalar
from ptsite.reading.yaml.values import FileName, OneLine, OneOrMany, Positive, keyword, line_of

MARKS: dict[str, DecimalMark] = {"comma": ",", "point": "."}
SEPARATORS: dict[str, Separator] = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|"}
Concise = Literal["standard", "expanded"]


def _or_its_sign(signs: Mapping[str, str]) -> BeforeValidator:
    names = {sign: name for name, sign in signs.items()}
    return BeforeValidator(
        lambda node: (
            YamlScalar.at(names.get(node, node), node.line)
            if isinstance(node, YamlScalar)
            else node
        )
    )


def _encoding(node: object) -> str:
    if not is_encoding(name := str(line_of(node))):
        raise InvalidValue("encoding-not-known", value=name)
    return name


_Header = Kept[OneLine | None]
_Headers = Kept[OneOrMany[OneLine]]
_COLUMNS: dict[str, Any] = {
    name: (_Headers if name == "value" else _Header, None) for name in get_args(ColumnName)
}
ColumnsKeys: Any = create_model("ColumnsKeys", __base__=Keys, **_COLUMNS)


class SpellingKeys(Keys):
    """The settings that `tables` can give to every table of a round at once."""

    decimal: Kept[Annotated[str, keyword(list(MARKS)), _or_its_sign(MARKS)] | None] = None
    separator: Kept[Annotated[str, keyword(list(SEPARATORS)), _or_its_sign(SEPARATORS)] | None] = (
        None
    )
    encoding: Kept[
        Annotated[str, PlainValidator(_encoding), WithJsonSchema({"type": "string"})] | None
    ] = None
    date_order: Kept[Annotated[DateOrder, keyword(DateOrder)] | None] = None
    not_reported: Kept[OneOrMany[OneLine] | None] = None
    concise: Kept[Annotated[Concise, keyword(Concise)] | None] = None


class SettingsKeys(SpellingKeys):
    sheet: Kept[OneLine | None] = None
    columns: Kept[ColumnsKeys | None] = None
    ignore: Kept[OneOrMany[OneLine] | None] = None
    k: Kept[Positive | None] = None
    relative_to: Kept[Annotated[RelativeTo, keyword(RelativeTo)] | None] = None


class TableKeys(SettingsKeys):
    shorthand_key = "file"

    file: NameOnly[FileName]


class ResultsKeys(SettingsKeys):
    """A table or a folder as `file`, or two grids as `value` and `U`."""

    shorthand_key = "file"

    file: FileName | None = None
    value: TableKeys | None = None
    U: TableKeys | None = None
    replicates: Annotated[Literal["mean"], keyword(["mean"])] | None = None
    rejected: Annotated[Rejection, keyword(Rejection)] | None = None
