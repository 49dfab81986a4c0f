"""Points out figures that look like a slip of the pen or of the unit. None changes a verdict.

What is said here tells where the assigned value lies, so it is for the coordinator alone.
"""

from collections.abc import Iterator, Sequence
from decimal import Context, Decimal
from statistics import median, median_low
from typing import NamedTuple

from ptsite.evaluation.exact import decimal_of
from ptsite.evaluation.methods import method_of
from ptsite.evaluation.scores import SCORES
from ptsite.model.evaluation import Assessment, MeasurandEvaluation, PointEvaluation
from ptsite.model.measurand import Measurand
from ptsite.model.problems import Location, Problems

_ZERO = Decimal(0)
_FAR, _VERY_FAR = 3, 30
"""In widths of the range in which a result is expected."""
_POWERS = (1, 2, 3, 4, 6, 9)
_TWO_MADE = Decimal("2.966")
_FROM_THE_MEDIAN, _FROM_THE_NEAREST, _AT_ANY_RATE, _FROM_THE_REFERENCE = 8, 5, 50, 100
"""How many times larger or smaller an uncertainty must be."""
_OF_A_COLUMN = ("slip-all-uncertainties", "slip-most-values")
_BRIEF = Context(prec=3)
_PASCALS = {"Pa": 1, "hPa": 100, "mbar": 100, "kPa": 1000, "bar": 10**5, "MPa": 10**6}
_MISTAKEN_FOR: dict[str, dict[str, tuple[float, float]]] = {
    # For a round's unit, the size and the zero of others that are no power of ten away from it.
    "°C": {"°F": (5 / 9, -160 / 9), "K": (1, -273.15)},
    "K": {"°C": (1, 273.15)},
    "mm": {"in": (25.4, 0)},
    "kg": {"lb": (0.45359237, 0)},
    "N": {"kgf": (9.80665, 0), "lbf": (4.448222, 0)},
    "N·m": {"lbf·ft": (1.355818, 0), "lbf·in": (0.1129848, 0)},
    "s": {"min": (60, 0)},
    "min": {"s": (1 / 60, 0)},
    "psi": {"bar": (14.50377, 0), "kPa": (0.1450377, 0)},
    **{
        unit: {"psi": (6894.757 / size, 0), "mmHg": (133.3224 / size, 0)}
        for unit, size in _PASCALS.items()
    },
}


class _Slip(NamedTuple):
    name: str
    value: Decimal
    fitting: Decimal | None = None
    unit: str = ""


def doubt_slips(evaluated: MeasurandEvaluation, location: Location, problems: Problems) -> None:
    """One doubt for each figure. Rejected and excluded results raise none."""
    measurand = evaluated.measurand
    for point in () if evaluated.withdrawn else evaluated.points:
        key = point.point.key
        # Peer groups may lie far apart, whereas loops are compared through their own x_pt.
        parts = [point] if method_of(measurand).is_independent else point.parts
        for assessment, slip in (found for part in parts for found in _slips(measurand, part)):
            code = assessment.participant if slip.name not in _OF_A_COLUMN else ""
            case = " ".join(filter(None, (measurand.id, key, code, f"{slip.value:f}")))
            where = assessment.location or location
            details = {"measurand": measurand.id, "point": key, "code": code, "unit": slip.unit}
            problems.doubt(
                slip.name, where, case, None, value=slip.value, fitting=slip.fitting, **details
            )


def _slips(measurand: Measurand, point: PointEvaluation) -> Iterator[tuple[Assessment, _Slip]]:
    counted = [
        each
        for each in point.assessments
        if each.value and each.result and not (each.excluded or each.bound or each.result.rejected)
    ]
    if not counted:
        return
    crowd = _Crowd(measurand, point, counted)
    if slip := crowd.slip_of_all():
        yield counted[0], slip
    slips = [(each, crowd.slip_of_value(each)) for each in counted]
    far = [(each, slip) for each, slip in slips if slip]
    if len(far) > max(2, len(counted) // 2):
        yield far[0][0], _Slip("slip-most-values", _BRIEF.plus(crowd.centre))
        return
    for each, of_value in slips:
        if slip := of_value or crowd.slip_of_claim(each):
            yield each, slip


class _Crowd:
    """The results at one point, summed up in a way that one slip among them does not move."""

    def __init__(
        self, measurand: Measurand, point: PointEvaluation, counted: Sequence[Assessment]
    ) -> None:
        self._measurand, self._point, self._counted = measurand, point, counted
        self._unit = measurand.unit_at(point.point.key).replace("º", "°")
        self._claims = sorted(filter(None, map(_claim, counted)))
        self._typical = median_low(self._claims) if self._claims else _ZERO
        self._independent = method_of(measurand).is_independent
        self._reference = (point.assigned and point.assigned.expanded_uncertainty) or _ZERO
        values = [_value(each) for each in counted]
        self.centre = median(values)
        robust_sigma = measurand.has_robust_sigma
        self._width = _ZERO if robust_sigma or not point.sigma_pt else 2 * point.sigma_pt
        if self._independent:
            self._width = max(self._width, self._reference)
        if robust_sigma or not self._independent:
            spread = _TWO_MADE * median(abs(value - self.centre) for value in values)
            self._width = max(self._width, spread, self._typical)

    def slip_of_value(self, each: Assessment) -> _Slip | None:
        value = _value(each)
        if self._independent and each.difference is not None:
            centre = value - each.difference
        elif len(self._counted) > 2:
            centre = self.centre
        else:
            return None
        # A U that is in the same wrong unit as its value must not excuse it.
        width = max(self._width, min(_claim(each), 3 * self._typical))
        if not width or abs(value - centre) <= _FAR * width:
            return None
        assert each.value is not None
        written = -each.value.shown if each.sign_turned else each.value.shown

        def fits(candidate: Decimal, margin: Decimal = _ZERO) -> bool:
            return abs(candidate - centre) <= max(width * Decimal("1.5"), margin)

        is_very_far = abs(value - centre) > _VERY_FAR * width
        if is_very_far and (name := self._nominal_slip(value, centre, width)):
            return _Slip(name, written)
        # Near zero, a tenth of any failing result would fit.
        if is_very_far or abs(centre) > _FAR * width:
            powers = [sign * power for power in _POWERS for sign in (-1, 1)]
            # The result may be a poor one as well, so it need only be of the right size.
            fitting = [n for n in powers if value and fits(value.scaleb(n), abs(centre) / 5)]
            if fitting:
                best = min(fitting, key=lambda power: abs(value.scaleb(power) - centre))
                return _Slip("slip-power-of-ten", written, written.scaleb(best))
        if min(abs(value - centre), abs(centre)) > 2 * _FAR * width:
            absolute = self._measurand.convention == "value"
            for unit, (size, zero) in _MISTAKEN_FOR.get(self._unit, {}).items():
                if fits(value * Decimal(size) + Decimal(zero) * absolute):
                    return _Slip("slip-other-unit", written, unit=unit)
        return None

    def _nominal_slip(self, value: Decimal, centre: Decimal, width: Decimal) -> str | None:
        """Whether a value lies by the nominal one where it should lie by zero, or the reverse."""
        point = self._point.point
        if not point.nominal:
            return None
        is_absolute = self._measurand.convention == "value"
        nominal, reading = abs(point.nominal), abs(centre if is_absolute else value)
        if reading and point.unit != self._unit:
            nominal = nominal.scaleb(round((reading / nominal).log10()))
        # A reading is the nominal value plus the error, give or take the setting of the standard.
        if abs(reading - nominal) > nominal / 50 + 10 * width:
            return None
        if not is_absolute:
            return "slip-reading-for-difference"
        fits = abs(abs(value) - abs(reading - nominal)) <= 10 * width
        return "slip-difference-for-reading" if fits else None

    def slip_of_claim(self, each: Assessment) -> _Slip | None:
        """A U that is a power of ten away from the others, where U decides a score."""
        claim = _claim(each)
        if not (claim and self._tests_uncertainty()):
            return None
        if len(self._claims) > 4 and _ratio(claim, self._typical) < _FROM_THE_MEDIAN:
            return None
        others = self._claims.copy()
        others.remove(claim)
        if not others:
            return None
        ratio, gap = _ratio(claim, median(others)), min(_ratio(claim, other) for other in others)
        apart = len(others) > 1 and ratio >= _FROM_THE_MEDIAN and gap >= _FROM_THE_NEAREST
        if apart or (ratio >= _AT_ANY_RATE and self._is_the_odd_one(claim, others)):
            assert each.result is not None and each.result.expanded_uncertainty is not None
            shown = each.result.expanded_uncertainty.shown
            return _Slip("slip-uncertainty", shown, _BRIEF.plus(median(others)))
        return None

    def _is_the_odd_one(self, claim: Decimal, others: Sequence[Decimal]) -> bool:
        """Whether a U is further than the others from U_pt, which settles it between a few."""
        if len(others) > 2 or not self._reference:
            return True
        own, *rest = (_ratio(each, self._reference) for each in (claim, *others))
        return own > min(rest)

    def slip_of_all(self) -> _Slip | None:
        """A column of U in a smaller unit, with which everybody passes."""
        differences = [
            abs(each.difference) for each in self._counted if each.difference is not None
        ]
        if not (
            self._independent and self._reference and differences and self._tests_uncertainty()
        ):
            return None
        floor = max(self._reference, median(differences))
        if self._typical >= _FROM_THE_REFERENCE * floor:
            return _Slip(
                "slip-all-uncertainties", _BRIEF.plus(self._typical), _BRIEF.plus(self._reference)
            )
        return None

    def _tests_uncertainty(self) -> bool:
        return any(SCORES[name].tests_uncertainty for name in self._point.statistics)


def _ratio(one: Decimal, other: Decimal) -> Decimal:
    return max(one, other) / min(one, other)


def _value(assessment: Assessment) -> Decimal:
    assert assessment.value is not None
    return decimal_of(assessment.value.exact)


def _claim(assessment: Assessment) -> Decimal:
    """The result's U, or zero where it has none."""
    expanded = assessment.result and assessment.result.expanded_uncertainty
    return decimal_of(expanded.exact) if expanded else _ZERO
