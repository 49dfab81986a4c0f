text-unknown-placeholder:
  en: 'ptsite computes nothing called "{placeholder}", so readers see it as typed, braces and all. Use one of the placeholders in docs/texts.md.'
  es: 'ptsite no calcula nada llamado "{placeholder}", así que los lectores lo verán tal como está escrito, con las llaves. Use uno de los marcadores de docs/texts.md.'
text-empty-placeholder:
  en: 'there is nothing to put for "{placeholder}", so readers see it as typed, braces and all. Give it in round.yml or take it out of the text; a protocol never counts results.'
  es: 'no hay con qué llenar "{placeholder}", así que los lectores lo verán tal como está escrito, con las llaves. Indíquelo en round.yml o quítelo del texto; un protocolo nunca cuenta resultados.'
text-unknown-reference:
  en: '{document} has no numbered section, table, figure or equation called "#{anchor}", so readers see that name and no link. Use the name that follows # in the address of that part on the site.'
  es: '{document} no tiene ninguna sección, tabla, figura ni ecuación numerada con el nombre "#{anchor}", así que los lectores verán ese nombre sin enlace. Use el nombre que sigue a # en la dirección de esa parte en el sitio.'
text-no-link:
  en: 'a link cannot lead to "{address}", so only its words are shown. Start the address with https://, mailto: or #, or attach the file to the round.'
  es: 'un enlace no puede llevar a "{address}", así que solo se muestran sus palabras. Empiece la dirección con https://, mailto: o #, o adjunte el archivo a la ronda.'
text-repeated-name:
  en: '{document} has two parts called "#{anchor}". Give this one another name.'
  es: '{document} tiene dos partes con el nombre "#{anchor}". Dele otro nombre a esta.'
text-unknown-file:
  en: "no section uses this file. Name it SECTION.LANGUAGE.md, where SECTION is one of: {known}."
  es: "ninguna sección usa este archivo. Llámelo SECCIÓN.IDIOMA.md, donde SECCIÓN es una de estas: {known}."
text-unpublished:
  en: 'the text "{section}" belongs to the protocol, and this round has none, so nobody will read it. Add "protocol:" to round.yml, or move the text to another section.'
  es: 'el texto "{section}" pertenece al protocolo y esta ronda no tiene uno, así que nadie lo leerá. Agregue "protocol:" a round.yml o pase el texto a otra sección.'
text.report: {en: the report, es: el informe}
text.protocol: {en: the protocol, es: el protocolo}
picture-elsewhere:
  en: 'the picture "{path}" is neither in the round''s folder nor in the project''s templates folder. Copy it to one of them, and write its name from there.'
  es: 'la imagen "{path}" no está en la carpeta de la ronda ni en la carpeta templates del proyecto. Cópiela a una de ellas y escriba su nombre a partir de allí.'
picture-unreadable:
  en: this picture is damaged, or is not a JPEG, PNG, WebP, TIFF, BMP or GIF file. Open it and save it again as JPEG or PNG.
  es: esta imagen está dañada o no es un archivo JPEG, PNG, WebP, TIFF, BMP ni GIF. Ábrala y guárdela de nuevo como JPEG o PNG.
picture-too-large:
  en: this picture has more than {megapixels} megapixels or {megabytes} MB. Save a smaller copy of it.
  es: esta imagen tiene más de {megapixels} megapíxeles o de {megabytes} MB. Guarde una copia más pequeña.
picture-no-caption:
  en: 'the picture "{path}" has no caption, so a reader who cannot see it learns nothing. Write one between the square brackets.'
  es: 'la imagen "{path}" no tiene leyenda, así que nada le dice a quien no puede verla. Escriba una entre los corchetes.'
picture-misplaced:
  en: 'the picture "{path}" stands in a heading, a table, a link or emphasised words, where only its caption is shown. Give it a paragraph of its own.'
  es: 'la imagen "{path}" está en un título, una tabla, un enlace o un texto resaltado, donde solo se muestra su leyenda. Póngala en un párrafo aparte.'
attachment-unreadable:
  en: "this document cannot be read: {cause}. Close any program that has it open, and try again."
  es: "no se puede leer este documento: {cause}. Cierre el programa que lo tenga abierto e intente de nuevo."
