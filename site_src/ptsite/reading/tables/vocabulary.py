"""The words that tables use, in English, Spanish and Portuguese. Case and accents do not matter."""

from decimal import Decimal
from typing import TypeVar

from ptsite.model.measurand import Convention, Rejection, Review
from ptsite.reading.matching import fold
from ptsite.reading.tables.source import ColumnName

_Meaning = TypeVar("_Meaning")
_STOP_WORDS = frozenset(["de", "del", "la", "el", "of", "the", "da", "do", "para", "for"])


def words_of(text: str) -> str:
    """The words that carry a header's meaning."""
    return " ".join(word for word in fold(text).split() if word not in _STOP_WORDS)


def _index(spellings: dict[_Meaning, str]) -> dict[str, _Meaning]:
    return {
        words_of(spelling): meaning
        for meaning, listed in spellings.items()
        for spelling in listed.split(",")
    }


SIGNED: dict[str, Convention] = _index(
    {
        "error": """error, erro, errors, errores, erros, error of indication, indication error,
        error de indicación, erro de indicação, measurement error, error de medición, error de
        medida, erro de medição, mean error, error medio, error promedio, erro médio, reported
        error, error reportado, error informado, error encontrado, bias, sesgo, tendência""",
        "correction": """correction, corrección, correção, correcção, corrections, correcciones,
        correções, mean correction, corrección media, corrección promedio, reported correction,
        corrección reportada, corrección informada""",
    }
)
"""Headers of a value that say which way its sign runs."""

_UNSIGNED: dict[str, ColumnName] = _index(
    {
        "measurand": """measurand, mensurando, mesurando, quantity, magnitud, grandeza, analyte,
        analito, parameter, parámetro""",
        "item": "item, ítem de ensayo, instrument, instrumento",
        "participant": """participant, participante, participants, participantes, code, código, cód,
        clave, lab, laboratory, laboratorio, laboratorios, lab code, laboratory code, participant
        code, código de laboratorio, código lab, cód lab, código de participante, laboratorio
        participante, código asignado, lab id, id lab, participant id, id laboratorio""",
        "point": """point, punto, ponto, points, puntos, pontos, calibration point, punto de
        calibración, ponto de calibração, measuring point, measurement point, punto de medición,
        punto de medida, ponto de medição, test point, punto de ensayo, nominal, nominal value,
        valor nominal, punto nominal, set point, setpoint, level, nivel, nominal temperature,
        temperatura nominal""",
        "value": """value, valor, values, valores, result, resultado, results, resultados, x,
        reported value, valor reportado, valor informado, valor relatado, reported result, resultado
        reportado, resultado informado, measurement result, resultado de medición""",
        "U": """U, U exp, Uexp, U lab, Ulab, U ref, Uref, U pt, U95, U expandida, expanded U,
        uncertainty, incertidumbre, incerteza, uncertainties, incertidumbres, incertezas, incert,
        expanded uncertainty, incertidumbre expandida, incerteza expandida, incert exp, incert
        expandida, measurement uncertainty, uncertainty of measurement, incertidumbre de medición,
        incertidumbre de medida, incerteza de medição, expanded measurement uncertainty,
        incertidumbre expandida de medición, incertidumbre expandida de medida, incerteza expandida
        de medição, reported uncertainty, incertidumbre reportada, incertidumbre informada""",
        "standard_uncertainty": """standard uncertainty, incertidumbre estándar, incertidumbre
        típica, incerteza padrão, combined uncertainty, combined standard uncertainty, incertidumbre
        combinada, incertidumbre estándar combinada, incertidumbre típica combinada, incerteza
        combinada, incerteza padrão combinada, uc, u c, std uncertainty""",
        "relative_uncertainty": """relative uncertainty, relative expanded uncertainty,
        incertidumbre relativa, incertidumbre expandida relativa, incertidumbre relativa expandida,
        incerteza relativa, incerteza expandida relativa, U rel, Urel, U relativa, relative U""",
        "k": """k, coverage factor, factor de cobertura, fator de abrangência, fator de cobertura,
        factor k, fator k, k factor""",
        "unit": "unit, units, unidad, unidades, unidade, unidad de medida",
        "convention": "convention, convención, convenção, convenio, sign convention",
        "cmc": "cmc, cmc declarada, cmc acreditada, declared cmc",
        "method": "method, método, technique, técnica, method group, método de medición",
        "rejected": "rejected, rechazado, rechazo, rejeitado",
        "replicate": """replicate, réplica, repetition, repetición, repetição, rep, portion,
        porción, alícuota""",
        "calibration": """calibration, calibración, calibração, calibration number, calibration no,
        número de calibración, no de calibración, n calibración, no calibração""",
        "date": """date, fecha, data, calibration date, date of calibration, fecha de calibración,
        data de calibração, fecha de medición, fecha de control, measurement date, date of
        measurement, data de medição""",
        "loop": "loop, petal, lazo, bucle, circuito, pétalo, laço, pétala",
        "reference": """reference, referencia, reference value, valor de referencia, patrón, padrão,
        valor del patrón, valor patrón, lectura del patrón, indicación del patrón, ref, assigned
        value, valor asignado, valor designado, valor atribuído, x pt, xpt, x ref, certified
        value, valor certificado""",
        "indication": """indication, indicación, indicação, reading, lectura, leitura, indicated
        value, valor indicado, measured value, valor medido, measurement, medición, medição, medida,
        lectura del instrumento, indicación del instrumento, lectura del equipo, indicación del
        equipo, instrument reading, lectura promedio, mean reading, mean, average, promedio, media,
        mean value, valor medio, valor promedio""",
        "sigma_pt": """sigma_pt, sigma, σ_pt, σpt, σ, sigmapt, sdpa, standard deviation for
        proficiency assessment, desviación estándar para la evaluación de la aptitud""",
        "sample": "sample, muestra, amostra, bottle, frasco, botella, vial",
        "component": """component, componente, source, fuente, fonte, source of uncertainty,
        uncertainty source, fuente de incertidumbre, fonte de incerteza, uncertainty component,
        componente de incertidumbre""",
        "divisor": "divisor",
        "distribution": """distribution, distribución, distribuição, probability distribution,
        distribución de probabilidad, tipo de distribución""",
        "sensitivity": """sensitivity, sensibilidad, sensibilidade, sensitivity coefficient,
        coeficiente de sensibilidad, coeficiente de sensibilidade, coef sensibilidad, ci, c i""",
        "review": "review, revisión, revisão",
        "corrected_value": "corrected value, valor corregido, valor corrigido",
        "corrected_divisor": "corrected divisor, divisor corregido, divisor corrigido",
        "note": """note, notes, nota, notas, comment, comments, comentario, comentarios, remarks,
        observación, observaciones, observação, observações""",
    }
)
HEADERS: dict[str, ColumnName] = {**_UNSIGNED, **dict.fromkeys(SIGNED, "value")}

HEADER_HINTS: dict[ColumnName, tuple[str, ...]] = {
    "U": ("incert", "uncert", "u "),
    "k": ("cobertura", "coverage", "abrangencia", "k ", "fc ", "f c "),
    "convention": ("signo ", "sign ", "sinal "),
    "rejected": ("reject", "rechaz", "rejeit"),
    "measurand": ("measurand", "mensurando"),
    "sensitivity": ("sensib", "sensit"),
    "corrected_value": ("corrected", "corregid", "corrigid"),
}
"""How a word starts in an unknown header that may be the missing column."""

NAMES = _index(
    {
        "name": """name, nombre, nome, laboratory name, nombre del laboratorio, nome do laboratório,
        razón social""",
        "holder": """laboratory, laboratorio, lab, participant, participante, institution,
        institución, instituição, organisation, organization, organización, company, empresa""",
    }
)
"""Headers for a laboratory's name. A `holder` column has the code, if another has the name."""

CONVENTIONS: dict[str, Convention] = SIGNED | _index({"value": "value, valor"})
REJECTIONS: dict[str, Rejection | None] = _index(
    {
        "late": "late, tarde, tardío, atrasado, fuera de plazo, fora do prazo",
        "second-set": "second set, segundo envío, segundo juego, segundo conjunto, segunda entrega",
        None: "no, não, false, falso, 0",
    }
)
REVIEWS: dict[str, Review] = _index(
    {
        "ok": "ok, correcto, correto, conforme",
        "inconsistent": "inconsistent, inconsistente",
        "review": "review, to review, revisar, por revisar, a revisar, rever",
    }
)
DISTRIBUTIONS: dict[str, Decimal | None] = _index(
    {
        None: "normal, gaussian, gaussiana, t, student, t student",
        Decimal(3): "rectangular, retangular, uniform, uniforme",
        Decimal(6): "triangular",
        Decimal(2): "u-shaped, u, forma de u, en u, arcsine, arcoseno, arco seno",
    }
)
"""The square of each distribution's divisor. That of a normal one is the k beside it."""
STAGES = _index(
    {
        -1: "initial, inicial, first, primera, before, antes, opening, apertura",
        1: "final, last, última, after, después, depois, closing, cierre",
    }
)
"""Names that put a calibration first or last, where there are no dates."""
