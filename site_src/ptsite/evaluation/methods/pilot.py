"""`pilot`: x_pt is the mean of the pilot's calibrations, as `evaluation.drift` computes it."""

from ptsite.evaluation.methods.description import Formula, Method, Notation
from ptsite.model.measurand import DriftModel

PILOT_UNCERTAINTY = r"u_\mathrm{cal}"
DRIFT_UNCERTAINTY = r"u_\mathrm{d}"
_LARGEST = rf"{PILOT_UNCERTAINTY} = \max \left( \frac{{U_j}}{{k_j}} \right)"
_UNCERTAINTY_SYMBOLS = {
    "U_j, k_j": "calibration-uncertainty",
    PILOT_UNCERTAINTY: "pilot-uncertainty",
}


def _notation(standard_uncertainty: str, symbols: dict[str, str]) -> Notation:
    return Notation(
        equations={
            "": Formula(r"x_{@} = \frac{1}{n} \sum_{j=1}^{n} x_j"),
            "-uncertainty": Formula(rf"U_{{@}} = 2 {standard_uncertainty}, \quad {_LARGEST}"),
        },
        symbols={"x_j": "calibration", "n": "calibrations"} | _UNCERTAINTY_SYMBOLS | symbols,
    )


MODEL_NOTATIONS: dict[DriftModel, Notation] = {
    "interpolated": Notation(
        {
            "": Formula(r"x_{@} = x_1 + (x_2 - x_1) \frac{t - t_1}{t_2 - t_1}"),
            "-uncertainty": Formula(rf"U_{{@}} = 2 {PILOT_UNCERTAINTY}, \quad {_LARGEST}"),
        },
        {"t": "day", "x_1, x_2": "neighbours", "t_1, t_2": "neighbour-days"} | _UNCERTAINTY_SYMBOLS,
    ),
    "regression": Notation(
        {
            "": Formula(r"x_{@} = \bar{x} + b (t - \bar{t})"),
            "-rate": Formula(
                r"b = \frac{\sum_j (t_j - \bar{t}) (x_j - \bar{x})}{\sum_j (t_j - \bar{t})^2}"
            ),
            "-scatter": Formula(
                r"s^2 = \frac{\sum_j (x_j - \bar{x} - b (t_j - \bar{t}))^2}{n - 2}"
            ),
            "-uncertainty": Formula(
                rf"U_{{@}} = 2 \sqrt{{{PILOT_UNCERTAINTY}^2 + s^2}}, \quad {_LARGEST}"
            ),
        },
        {
            "t": "day",
            "x_j, t_j": "dated-calibration",
            r"\bar{x}, \bar{t}": "means",
            "n": "calibrations",
            "b": "rate",
            "s": "scatter",
        }
        | _UNCERTAINTY_SYMBOLS,
    ),
}
"""What replaces the method's own notation under each drift model."""

METHOD = Method(
    name="pilot",
    source="pilot",
    weights="none",
    assign=lambda inputs: inputs.calibrated,
    notation=_notation(PILOT_UNCERTAINTY, {}),
    spread_symbol=None,
    required_keys=("table", "drift"),
    groupings=("loop",),
    drift_notation=_notation(
        rf"\sqrt{{{PILOT_UNCERTAINTY}^2 + {DRIFT_UNCERTAINTY}^2}}",
        {DRIFT_UNCERTAINTY: "drift-uncertainty"},
    ),
)
