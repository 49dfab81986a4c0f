"""Writes a project of invented rounds. The same arguments always give the same files."""

import random
from pathlib import Path

POINTS = (-20, -10, 0, 20, 30, 50, 80, 100, 150, 200)

SETTINGS = """\
site_name: Benchmark
site_url: https://www.example.org/pt/
docs_dir: site_src/pages
plugins:
  - ptsite:
      institute: {name: {es: Instituto de Ejemplo, en: Example Institute}}
"""

ROUND = """\
format: 1
code: {code}
title: {{es: Termómetros digitales {code}, en: Digital thermometers {code}}}
quantity: {{es: Temperatura, en: Temperature}}
origin: invented
status: final
issued: {year}-06-30
participants: [{participants}]
measurands:
  - id: temperature
    name: {{es: Error de indicación, en: Error of indication}}
    unit: °C
    convention: error
    points: [{points}]
    results: results.csv
    assigned_value: {{method: given, table: assigned.csv}}
    score: En
"""


def write_archive(root: Path, rounds: int, participants: int = 20) -> Path:
    for language, title in (("es", "Acerca de"), ("en", "About")):
        _write(root / "site_src" / "pages" / language / "about.md", f"# {title}\n")
    _write(root / "mkdocs.yml", SETTINGS)
    for number in range(rounds):
        write_round(root, number, participants)
    return root


def write_round(root: Path, number: int, participants: int = 20, variant: int = 0) -> None:
    """Another `variant` has the same codes and other results."""
    code = f"EA-{number:03}"
    folder = root / "rounds" / code.lower()
    codes = [f"L{n:04X}" for n in random.Random(number).sample(range(0x10000), participants)]
    draw = random.Random(f"{number} {variant}")
    assigned = {point: draw.gauss(0.05, 0.08) for point in POINTS}
    results = ["participant,point,value,U"]
    for participant in codes:
        bias, uncertainty = draw.gauss(0, 0.05), draw.uniform(0.10, 0.30)
        for point, value in assigned.items():
            reported = value + bias + draw.gauss(0, 0.08)
            results.append(f"{participant},{point},{reported:.2f},{uncertainty:.2f}")
    given = [f"{point},{value:.3f},0.065" for point, value in assigned.items()]
    _write(folder / "results.csv", "\n".join([*results, ""]))
    _write(folder / "assigned.csv", "\n".join(["point,value,U", *given, ""]))
    definition = ROUND.format(
        code=code,
        year=2006 + number % 20,
        participants=", ".join(codes),
        points=", ".join(map(str, POINTS)),
    )
    _write(folder / "round.yml", definition)


def _write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode("utf-8"))
