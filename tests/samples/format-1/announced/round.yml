# Invented, and frozen: the keys and files of format 1 that cannot stand beside those of ../round.yml.
format: 1
code: F1-NEXT
title: Next round
status: announced
origin: invented
measurands:
  - id: mass
    name: Mass
    unit: g
    points: [1 kg]
    results:
      file: results.csv
      columns:
        {measurand: a, item: b, U: c, standard_uncertainty: d, k: e, unit: f, convention: g, cmc: h,
         method: i, rejected: j, replicate: l, calibration: m, date: n, reference: o, indication: p,
         sigma_pt: q, sample: r, component: s, divisor: t, distribution: v, sensitivity: w, review: x,
         corrected_value: y, corrected_divisor: z, note: aa}
    assigned_value: {method: pilot, drift: none}
    score: z-prime
    sigma_pt: robust
protocol: {deadline: 2027-05-31}
