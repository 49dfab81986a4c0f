# Invented. A frozen sample of every setting: never edit it.
site_name: Sample
site_url: https://www.example.org/pt
docs_dir: pages
plugins:
  - ptsite:
      institute:
        name: {es: Instituto de Ejemplo, en: Example Institute}
        department: Metrología
        address: Calle de Ejemplo 1
        contact: aptitud@example.org
        website: https://www.example.org/
      title: {es: Ensayos, en: Rounds}
      languages: [en, es]
      logo: logo.svg
      colour: "#5a1430"
      plotly_bundle: plotly-basic.js
      forms:
        report: {number: F07, version: 01, since: 2026-01-05}
        protocol: {number: F02}
        results: F06
        certificate: F09
