identity.name: {en: the laboratory, es: el laboratorio}
identity.contact: {en: the contact, es: el contacto}
identity.email: {en: the e-mail address, es: el correo electrónico}
identity.telephone: {en: the telephone number, es: el teléfono}
identity.address: {en: the address, es: la dirección}
identity.documents: {en: the round's documents, es: los documentos de la ronda}
identity-published:
  en: '{what} "{words}" ({listed}) is named here, and would be published. Take it out, or write the participant''s code alone.'
  es: 'aquí aparece {what} "{words}" ({listed}), y se publicaría. Quítelo, o escriba solo el código del participante.'
identity-of-unknown-origin:
  en: '{what} "{words}" ({listed}) would be published in {where}. Look for it in the round''s texts and tables and in templates/, and take it out.'
  es: '{what} "{words}" ({listed}) se publicaría en {where}. Búsquelo en los textos y las tablas de la ronda y en templates/, y quítelo.'
identity-in-file-name:
  en: 'this file''s name gives away {what} "{words}" ({listed}). Rename the file, and change its name wherever it is cited.'
  es: 'el nombre de este archivo revela {what} "{words}" ({listed}). Cámbiele el nombre, también donde se lo cite.'
identity-in-edition:
  en: 'this issued edition gives away {what} "{words}" ({listed}). Withdraw edition {number} with "ptsite withdraw", mend the round, and issue it again.'
  es: 'esta edición emitida revela {what} "{words}" ({listed}). Retire la edición {number} con "ptsite withdraw", corrija la ronda y emítala de nuevo.'
identity-in-notice:
  en: 'the notice of this withdrawal gives away {what} "{words}" ({listed}). Run "ptsite withdraw" again with other words.'
  es: 'el aviso de este retiro revela {what} "{words}" ({listed}). Ejecute de nuevo "ptsite withdraw" con otras palabras.'
identity-in-reason:
  en: 'the reason is published, and gives away {what} "{words}" ({listed}). Word it without that.'
  es: 'el motivo se publica, y revela {what} "{words}" ({listed}). Redáctelo sin ese dato.'
identity-in-part:
  en: '"{part}" would be published, and is part of "{words}" ({listed}). If it stands for that participant, write the code alone.'
  es: '"{part}" se publicaría, y es parte de "{words}" ({listed}). Si se refiere a ese participante, escriba solo su código.'
guard-list-short:
  en: 'this list has fewer laboratories ({listed}) than the round has participants ({count}), and the anonymity guard looks only for those in it. Add the rest, and save it as CSV under this same name.'
  es: 'esta lista tiene menos laboratorios ({listed}) que participantes tiene la ronda ({count}), y el control de anonimato solo busca a los que figuran en ella. Agregue los demás y guárdela como CSV con este mismo nombre.'
guard-cannot-read:
  en: the anonymity guard cannot read all of this file, which may be a picture, a scan, protected, or of an old format. Make sure yourself that it names no participant, or save it as a PDF with text.
  es: el control de anonimato no puede leer todo este archivo, que puede ser una imagen, un escaneo, estar protegido o tener un formato antiguo. Compruebe usted que no nombre a ningún participante, o guárdelo como PDF con texto.
guard-columns-passed-over:
  en: 'in these columns the anonymity guard looks only for e-mail addresses: {columns}. If one holds names or telephone numbers, put "name", "contact" or "phone" in its header.'
  es: 'en estas columnas el control de anonimato solo busca correos electrónicos: {columns}. Si alguna contiene nombres o teléfonos, ponga "nombre", "contacto" o "teléfono" en su encabezado.'
guard-only-in-capitals:
  en: '"{words}" is also ordinary wording of the reports, so by itself the anonymity guard finds it only in capitals. Look for it yourself in the round''s texts.'
  es: '"{words}" también es redacción corriente de los informes, así que, por sí solo, el control de anonimato lo detecta únicamente en mayúsculas. Búsquelo usted en los textos de la ronda.'
guard-too-common:
  en: '"{words}" is also ordinary wording of the reports, so the anonymity guard cannot search for it by itself. Look for it yourself in the round''s texts.'
  es: '"{words}" también es redacción corriente de los informes, así que el control de anonimato no puede buscarlo por sí solo. Búsquelo usted en los textos de la ronda.'
name-reveals-code:
  en: the round has one code and publishes one name, so anyone can tell whose the results are. Take out participant_names.
  es: la ronda tiene un solo código y publica un solo nombre, así que cualquiera sabría de quién son los resultados. Quite participant_names.
names-reveal-codes:
  en: with so few participants ({count}), publishing their names all but reveals their codes. Take out participant_names, unless they have all agreed.
  es: con tan pocos participantes ({count}), publicar sus nombres casi revela sus códigos. Quite participant_names, salvo que todos estén de acuerdo.
attachment-is-private:
  en: this file is a copy of {original}, and nothing from private/ is ever published. Take it out of the round's documents.
  es: este archivo es una copia de {original}, y nada de private/ se publica. Quítelo de los documentos de la ronda.
attachment-is-form:
  en: this file is a participant's results form, which is never published. Move it to private/, and take it out of the round's documents.
  es: este archivo es el formulario de resultados de un participante, que nunca se publica. Muévalo a private/ y quítelo de los documentos de la ronda.
