format: 1
code: DEMO-2026
title:
  es: Calibración de un termómetro digital
  en: Calibration of a digital thermometer
quantity: {es: Temperatura, en: Temperature}
status: final
origin: invented
report_number: DEMO-INF-01
started: 2026-03-02
ended: 2026-04-24
issued: 2026-05-15
pilot: {es: Laboratorio de Temperatura del instituto, en: The institute's Temperature Laboratory}
approved_by:
  - role: {es: Dirección técnica, en: Technical director}

participants:
  - C7KM
  - D4RW
  - F9TH
  - H3XP
  - M6YC

items:
  - id: A
    name: {es: Termómetro digital, en: Digital thermometer}
    description:
      es: Indicador con sensor de resistencia de platino y resolución de 0,01 °C.
      en: An indicator with a platinum resistance sensor and a resolution of 0.01 °C.

standards:
  - description: {es: Termómetro patrón de resistencia de platino, en: Standard platinum resistance thermometer}
    traceable_to: {es: Patrón nacional de temperatura, en: The national standard of temperature}

measurands:
  - id: t
    name: {es: Error de indicación, en: Error of indication}
    unit: °C
    convention: error
    points: [-20, 0, 50, 100]
    results: results.csv
    assigned_value:
      method: pilot
      table: pilot.csv
      drift: {scope: per-point, divisor: sqrt3}
    score: En

protocol:
  number: DEMO-PRO-01
  issued: 2026-01-15
  k: 2
  deadline: 2026-04-30

texts:
  design:
    es: El ítem pasa de un participante a otro. El laboratorio piloto lo calibra al inicio y al final.
    en: The item passes from one participant to the next. The pilot calibrates it at the start and at the end.
  method:
    es: Calibración por comparación con un termómetro patrón, en un baño de líquido.
    en: Calibration by comparison with a standard thermometer, in a liquid bath.
  subcontracting:
    es: No se subcontrata ninguna actividad.
    en: No activity is subcontracted.
