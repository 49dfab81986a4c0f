# Invented, and frozen: it uses every key of format 1, and every later version must read it alike.
format: 1
code: F1-0042
title: {es: Formato uno, en: Format one}
status: final
issued: 2026-06-30
started: 2026-03
ended: 2026
quantity: Temperatura
report_number: 007
origin: re-evaluation
source: An invented report
provider:
  name: Example Institute
  department: Thermometry
  address: 1 Example Street
  contact: rounds@example.org
  website: https://example.org
pilot: Pilot laboratory
prepared_by: {name: Fictitious Author, role: Coordinator, date: 2026-06-20}
approved_by: [{role: Director, date: 2026-06}]
committee: [Fictitious Member]
participants:
  - 0042
  - {code: 1E10, contributes: false, measurands: lead, points: B}
  - code: NO
    excluded: Wrong sample
    measurands: [lead]
    rulings:
      - {convention: correction, measurands: temperature}
      - {rejected: second-set, points: 0}
  - {code: L4, rejected: late}
participant_names: [Zeta Fictitious, Álamo Fictitious, beta Fictitious]
enrolled: 5
items:
  - id: thermometer
    name: Thermometer
    description: A digital one
    characteristics: [{name: Resolution, value: 0.10}]
    photographs: [{file: item.png, caption: The item}]
    accuracy: 0,3
    unit: °C
    control: {name: Ice point, expected: 0.01, checks: checks.csv, readings: readings.csv, drifted: true}
  - {id: water, name: Water}
  - {id: spare, name: Spare, withdrawn: Broken}
standards:
  - description: Resistance thermometer
    id: P-01
    make: Maker
    model: 0100
    serial: 000123
    range: 0 °C to 100 °C
    uncertainty: 0.01 °C
    certificate: C-1
    traceable_to: Example Institute
circulation:
  - {holder: pilot, start: 2026-03-02, end: 2026-03-06}
  - participant
components: [{id: standard, name: Standard}]
tables: {decimal: point, separator: comma, encoding: utf-8, date_order: day-first}
measurands:
  - id: temperature
    name: Error
    unit: °C
    item: thermometer
    convention: error
    points: [0, 50.0]
    results:
      - temperature.csv
      - again.csv
      - {file: late.csv, rejected: late}
    assigned_value:
      method: pilot
      table: {file: pilot.csv, date_order: month-first}
      drift: {scope: largest, divisor: 2sqrt3, points: [50], difference: successive}
    score: En
    limit: exclusive
    judge: rounded
    coverage: as-reported
    budgets: budgets.csv
    commentary:
      - {points: 0, text: At the ice point}
      - {points: [50], file: at-50.md, replaces: true}
  - id: lead
    name: Lead
    unit: µg/L
    item: water
    point_unit: mL
    points:
      - {id: A, label: {es: Muestra A, en: Sample A}, nominal: 250, conditions: Cold}
      - {label: B, nominal: 1, unit: L}
    results:
      file: lead.csv
      separator: semicolon
      decimal: comma
      encoding: windows-1252
      columns: {participant: Quién, point: Frasco, value: [Primera, Segunda], relative_uncertainty: Duda}
      ignore: [Valor]
      replicates: mean
      relative_to: value
      k: 3
    assigned_value: {method: algorithm-a}
    score: [z-auto, zeta]
    sigma_pt: {relative: 0.05, absolute: 0.1}
    pairwise: true
    homogeneity: {table: homogeneity.csv, add_uncertainty: true}
    stability: stability.csv
  - id: spare
    name: Spare
    unit: °C
    item: spare
    points: [0]
    results: {value: values.csv, U: uncertainties.csv}
    assigned_value:
      method: given
      table: {file: given.xlsx, sheet: Second}
      calibrations: spare-pilot.csv
    score: z
    sigma_pt: {table: sigma.csv}
protocol:
  number: P-1
  issued: 2026-01
  registration_opens: 2026-01-12
  registration_closes: 2026-02-13
  fee: Free
  schedule:
    - {name: Comments, start: 2026-06-01, end: 2026-06-05}
    - {name: Report, start: 2026-06-30}
  forms: [{name: Results, number: F-03}]
  k: 2
  working_days: 3
  holidays: [2026-05-01, 2026-04-03]
  departures:
    - {reason: Asked for, setting: limit, planned: inclusive, measurand: temperature}
texts:
  introduction: {es: Introducción, en: Introduction}
  objectives: {text: Objectives}
  scope: {file: {es: alcance.md, en: scope.md}}
  design: Design
  subcontracting: Subcontracting
  confidentiality: Confidentiality
  registration: Registration
  distribution: Distribution
  handling: Handling
  method: Method
  reporting: Reporting
  traceability: Traceability
  interpretation: Interpretation
  collusion: Collusion
  publication: Publication
  conclusions: Conclusions
  recommendations: Recommendations
  acknowledgements: ''
  other: Other
commentary: {text: On the whole, replaces: true}
references: [A reference]
publish_findings: [sign-turned, weak-reference]
accept_warnings: [few-results-for-spread]
documents: [{file: annex.txt, title: Annex, language: en}]
