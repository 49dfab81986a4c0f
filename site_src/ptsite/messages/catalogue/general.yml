problem.suggestion:
  en: Did you mean "{suggestion}"?
  es: ¿Quiso decir "{suggestion}"?
problem.warning: {en: warning, es: aviso}
problem.note: {en: note, es: nota}
place.line: {en: "line {at}", es: "línea {at}"}
place.row: {en: "row {at}", es: "fila {at}"}
place.sheet: {en: 'sheet "{at}"', es: 'hoja "{at}"'}
place.cell: {en: "cell {at}", es: "celda {at}"}
number.decimal-mark: {en: ".", es: ","}
file-exists:
  en: this file already exists, and was left as it is. Move it away, or add --force to replace it.
  es: este archivo ya existe y se dejó como estaba. Muévalo, o agregue --force para reemplazarlo.
wording-not-a-phrase:
  en: '"{key}" must be a phrase, or its plural forms with "other:" among them. Put the words in quotes.'
  es: '"{key}" debe ser una frase, o sus formas de plural con "other:" entre ellas. Ponga las palabras entre comillas.'
wording-unknown-language:
  en: there is no wording for the language "{language}". Write this file, or take the language out of mkdocs.yml.
  es: no hay redacción para el idioma "{language}". Escriba este archivo o quite el idioma de mkdocs.yml.
wording-unknown-key:
  en: ptsite has no phrase called "{key}", so this one is never used. Mend the name or remove it.
  es: ptsite no tiene ninguna frase llamada "{key}", así que esta nunca se usa. Corrija el nombre o quítela.
wording-unknown-placeholder:
  en: 'the phrase "{key}" has nothing to put for "{placeholder}". It can use: {known}.'
  es: 'la frase "{key}" no tiene con qué llenar "{placeholder}". Puede usar: {known}.'
wording-incomplete:
  en: '{count} phrases are missing in "{language}", and appear in English. Add them to this file, starting with: {keys}.'
  es: 'faltan {count} frases en "{language}", que aparecen en inglés. Agréguelas a este archivo, empezando por: {keys}.'
wording-unknown-locale:
  en: the wording for "{language}" names a locale that is not known. Set language.locale to one such as pt_BR.
  es: la redacción de "{language}" nombra una configuración regional desconocida. Ponga en language.locale una como pt_BR.
missing-translation:
  en: 'the text that starts "{words}" has no version in "{language}", so those readers see it untranslated. Add "{language}:" to it.'
  es: 'el texto que empieza "{words}" no tiene versión en "{language}", y esos lectores lo verán sin traducir. Agréguele "{language}:".'
