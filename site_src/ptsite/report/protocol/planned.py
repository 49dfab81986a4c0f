"""A round as its protocol describes it: with the planned settings, and before any measurement."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ptsite.model.items import Item
from ptsite.model.measurand import Measurand
from ptsite.model.protocol import Departure
from ptsite.model.round import Round


def as_planned(this: Round) -> Round:
    departures = this.protocol.departures if this.protocol else ()
    return replace(
        this,
        measurands=tuple(_measurand(each, departures) for each in this.measurands),
        items=tuple(_item(each) for each in this.items),
        participant_names=(),
    )


def _measurand(measurand: Measurand, departures: Sequence[Departure]) -> Measurand:
    planned: dict[str, Any] = {}
    # A departure for this one measurand goes last, and so prevails over one for them all.
    for each in sorted(departures, key=lambda each: each.measurand is not None):
        if each.setting and each.planned and each.measurand in (None, measurand.id):
            if each.setting == "score":
                planned["scores"] = (each.planned,)
            else:
                planned[each.setting] = each.planned
    return replace(
        measurand, results=(), rulings={}, given={}, calibrations=(), budgets=(), **planned
    )


def _item(item: Item) -> Item:
    control = item.control and replace(item.control, checks=(), readings=(), drifted=False)
    return replace(item, control=control, withdrawn=None)
