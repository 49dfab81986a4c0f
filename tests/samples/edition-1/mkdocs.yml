site_name: Muestra
site_url: https://www.example.org/pt/
docs_dir: site_src/pages
plugins:
  - ptsite:
      institute: {name: Instituto de Ejemplo}
      languages: [es]
