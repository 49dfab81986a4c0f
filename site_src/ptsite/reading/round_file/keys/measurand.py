"""A measurand: its points, its tables, and how it is judged."""

from decimal import Decimal
from typing import Annotated, ClassVar, Literal, get_args

from ptsite.evaluation.methods import METHODS
from ptsite.model.measurand import (
    Combination,
    Convention,
    Coverage,
    Definition,
    Difference,
    Divisor,
    DriftModel,
    Grouping,
    Judge,
    Limit,
    Scope,
    ScoreChoice,
)
from ptsite.reading.round_file.keys.carry_over import Dropped, Kept, ReturnedFormsFolder
from ptsite.reading.round_file.keys.prose import PointCommentaryKeys
from ptsite.reading.round_file.keys.tables import ResultsKeys, TableKeys
from ptsite.reading.yaml.keys import Keys
from ptsite.reading.yaml.values import (
    Count,
    Name,
    NotNegative,
    Number,
    OneOrMany,
    Positive,
    Switch,
    TextByLanguage,
    Unit,
    keys_or,
    keyword,
)

SigmaWord = Literal["robust", "horwitz"]


class PointKeys(Keys):
    shorthand_key = "id"

    id: Kept[Name | None] = None
    label: Kept[TextByLanguage | None] = None
    nominal: Kept[Number | None] = None
    unit: Kept[Unit | None] = None
    result_unit: Kept[Unit | None] = None
    accuracy: Kept[Positive | None] = None
    conditions: Kept[TextByLanguage | None] = None


class DriftKeys(Keys):
    model: Kept[Annotated[DriftModel, keyword(DriftModel)] | None] = None
    scope: Kept[Annotated[Scope, keyword(Scope)] | None] = None
    divisor: Kept[Annotated[Divisor, keyword(Divisor)] | None] = None
    points: Kept[OneOrMany[Name]] = ()
    difference: Kept[Annotated[Difference, keyword(Difference)] | None] = None


class AddedKeys(Keys):
    name: Kept[TextByLanguage]
    standard_uncertainty: Kept[NotNegative | None] = None
    table: Kept[TableKeys | None] = None


class AssignedValueKeys(Keys):
    shorthand_key = "method"

    method: Kept[Annotated[str, keyword(list(METHODS))]]
    table: Kept[TableKeys | None] = None
    calibrations: Kept[TableKeys | None] = None
    added: Kept[OneOrMany[AddedKeys]] = ()
    by: Kept[Annotated[Grouping, keyword(Grouping)] | None] = None
    fewest: Kept[Count | None] = None
    publish_order: Dropped[Switch] = False
    drift: Kept[Annotated[DriftKeys | Literal["none"], keys_or(DriftKeys, "none")] | None] = None


class SigmaKeys(Keys):
    relative: Kept[NotNegative] = Decimal(0)
    absolute: Kept[NotNegative] = Decimal(0)
    combine: Kept[Annotated[Combination, keyword(Combination)]] = "sum"
    table: Kept[TableKeys | None] = None


class YoudenKeys(Keys):
    first: Kept[Name]
    second: Kept[Name]


class StudyKeys(Keys):
    shorthand_key = "table"

    table: Kept[TableKeys]
    add_uncertainty: Kept[Switch] = False


class MeasurandKeys(Keys):
    fallbacks: ClassVar = {"name": "?", "assigned_value": "none"}

    id: Kept[Name]
    name: Kept[TextByLanguage]
    unit: Kept[Unit]
    item: Kept[Name | None] = None
    convention: Kept[Annotated[Convention, keyword(Convention)]] = "value"
    definition: Kept[Annotated[Definition, keyword(Definition)]] = "indication"
    relative: Kept[Switch] = False
    points: Kept[tuple[PointKeys, ...]] = ()
    point_unit: Kept[Unit | None] = None
    results: ReturnedFormsFolder[OneOrMany[ResultsKeys]] = ()
    assigned_value: Kept[AssignedValueKeys]
    score: Kept[OneOrMany[Annotated[ScoreChoice, keyword(ScoreChoice)]]] = ()
    limit: Kept[Annotated[Limit, keyword(Limit)]] = "inclusive"
    judge: Kept[Annotated[Judge, keyword(Judge)]] = "unrounded"
    coverage: Kept[Annotated[Coverage, keyword(Coverage)] | None] = None
    sigma_pt: Kept[
        Annotated[SigmaKeys | SigmaWord, keys_or(SigmaKeys, *get_args(SigmaWord))] | None
    ] = None
    pairwise: Kept[Switch] = False
    youden: Kept[OneOrMany[YoudenKeys]] = ()
    homogeneity: Kept[StudyKeys | None] = None
    stability: Kept[StudyKeys | None] = None
    budgets: Dropped[OneOrMany[TableKeys]] = ()
    commentary: Dropped[OneOrMany[PointCommentaryKeys]] = ()
