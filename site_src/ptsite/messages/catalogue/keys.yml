# The hints that an editor shows for the keys of round.yml, as key.MAPPING.KEY.
key.round.format:
  en: The version of this format, which is 1.
  es: La versión de este formato, que es 1.
key.round.code:
  en: The round's code. It gives the round its web address.
  es: El código de la ronda. De él sale su dirección web.
key.round.title:
  en: "The title, as one text or as {{es: …, en: …}}."
  es: "El título, como un solo texto o como {{es: …, en: …}}."
key.round.status:
  en: A draft is never published, and an announced round publishes only its protocol.
  es: Un borrador (draft) nunca se publica, y de una ronda anunciada (announced) solo se publica el protocolo.
key.round.issued:
  en: The report's date, as 2026-03-25, 2026-03 or 2026.
  es: La fecha del informe, como 2026-03-25, 2026-03 o 2026.
key.round.started: {en: When the measurements started., es: Cuándo empezaron las mediciones.}
key.round.ended: {en: When the measurements ended., es: Cuándo terminaron las mediciones.}
key.round.quantity:
  en: The field under which the archive lists the round, such as Temperature.
  es: La magnitud bajo la que el archivo clasifica la ronda, por ejemplo Temperatura.
key.round.report_number: {en: The report's own number., es: El número propio del informe.}
key.round.origin:
  en: Whether the figures are your own, another provider's published ones, or invented.
  es: Si las cifras son propias, las que publicó otro proveedor, o inventadas.
key.round.source:
  en: The publication from which a re-evaluation takes its figures.
  es: La publicación de la que una reevaluación toma sus cifras.
key.round.provider:
  en: The provider, where it is not the site's institute.
  es: El proveedor, cuando no es el instituto del sitio.
key.round.pilot: {en: The pilot laboratory's name., es: El nombre del laboratorio piloto.}
key.round.prepared_by: {en: Who prepared the report., es: Quién elaboró el informe.}
key.round.approved_by: {en: Who approved the report., es: Quién aprobó el informe.}
key.round.committee: {en: The technical committee., es: El comité técnico.}
key.round.participants:
  en: The participants' codes, and any decision about each. With this list, any other code in a table is a fault.
  es: Los códigos de los participantes y las decisiones sobre cada uno. Con esta lista, cualquier otro código en una tabla es un error.
key.round.participant_names:
  en: Laboratories' names to publish, by alphabet and never beside a code.
  es: Nombres de laboratorios que se publican, en orden alfabético y nunca junto a un código.
key.round.enrolled:
  en: How many laboratories signed up, where that is more than have a code.
  es: Cuántos laboratorios se inscribieron, si son más que los que tienen código.
key.round.items: {en: The proficiency test items., es: Los ítems de ensayo.}
key.round.standards:
  en: The standards behind the assigned values, for the traceability table.
  es: Los patrones que sustentan los valores asignados, para la tabla de trazabilidad.
key.round.circulation:
  en: The item's stays, in order. Never with codes or names.
  es: Las estadías del ítem, en orden. Nunca con códigos ni nombres.
key.round.components:
  en: The components that every uncertainty budget must hold.
  es: Las componentes que debe incluir todo presupuesto de incertidumbre.
key.round.tables:
  en: Settings for all the round's tables.
  es: Ajustes para todas las tablas de la ronda.
key.round.measurands:
  en: What is measured. Each measurand is evaluated by itself.
  es: Lo que se mide. Cada mensurando se evalúa por separado.
key.round.protocol:
  en: Dates, fee, forms and reporting rules. With this key, the protocol is published.
  es: Fechas, costo, formularios y reglas de envío. Con esta clave se publica el protocolo.
key.round.texts:
  en: The round's own Markdown for standard sections.
  es: Los textos propios de la ronda, en Markdown, para las secciones habituales.
key.round.commentary:
  en: Your commentary on the whole round, in Markdown.
  es: Su comentario sobre toda la ronda, en Markdown.
key.round.references: {en: The bibliography., es: Las referencias bibliográficas.}
key.round.publish_findings:
  en: The kinds of finding that the report shows. None by default.
  es: Los tipos de hallazgo que muestra el informe. Por omisión, ninguno.
key.round.accept_warnings:
  en: Statistical warnings that you have weighed and accept. They become notes, which --strict lets pass.
  es: Avisos estadísticos que usted evaluó y acepta. Pasan a ser notas, que --strict deja pasar.
key.round.documents:
  en: Files to publish as they are, such as an old report's PDF.
  es: Archivos que se publican tal cual, como el PDF de un informe antiguo.
key.provider.name: {en: The provider's name., es: El nombre del proveedor.}
key.provider.department: {en: The unit that runs the round., es: La unidad a cargo de la ronda.}
key.provider.address: {en: The postal address., es: La dirección postal.}
key.provider.contact: {en: How to reach the coordinator., es: Cómo contactar a la coordinación.}
key.provider.website:
  en: A web address that starts with https://.
  es: Una dirección web que empiece con https://.
key.person.name: {en: The person's name. A role alone will do., es: El nombre. Basta con el cargo.}
key.person.role: {en: The person's role., es: El cargo o la función.}
key.person.date: {en: The date of signing., es: La fecha de la firma.}
key.participant.code:
  en: The participant's code, spelled as readers will see it.
  es: El código del participante, escrito como lo verán los lectores.
key.participant.rulings:
  en: Further decisions, each with its own measurands and points.
  es: Otras decisiones, cada una con sus propios mensurandos y puntos.
key.ruling.excluded:
  en: The published reason why these results are neither scored nor used.
  es: El motivo, que se publica, por el que estos resultados no se evalúan ni se usan.
key.ruling.contributes:
  en: With false, the results are scored but left out of a consensus value.
  es: Con false, los resultados se evalúan pero no entran en el valor de consenso.
key.ruling.convention:
  en: What this participant reported, where it is the opposite of what was asked. The sign is turned.
  es: Lo que informó este participante, si es lo contrario de lo pedido. Se invierte el signo.
key.ruling.rejected:
  en: The results arrived late, or were sent again in a later table as a second set.
  es: Los resultados llegaron fuera de plazo, o se repiten en una tabla posterior como segundo juego.
key.ruling.measurands:
  en: Limits the decision to these measurands.
  es: Limita la decisión a estos mensurandos.
key.ruling.points: {en: Limits the decision to these points., es: Limita la decisión a estos puntos.}
key.item.id: {en: The name by which measurands cite the item., es: El nombre con que los mensurandos citan al ítem.}
key.item.name: {en: The item's name for readers., es: El nombre del ítem para los lectores.}
key.item.description: {en: What it is and how it was prepared., es: Qué es y cómo se preparó.}
key.item.characteristics: {en: The rows of its table of characteristics., es: Las filas de su tabla de características.}
key.item.photographs: {en: Pictures of it., es: Sus fotografías.}
key.item.accuracy: {en: The ± limit of its specification., es: El límite ± de su especificación.}
key.item.unit:
  en: The unit of its accuracy and control. By default, that of its measurands.
  es: La unidad de su exactitud y de su control. Por omisión, la de sus mensurandos.
key.item.control:
  en: Checks at one easy point, such as the ice point.
  es: Los controles en un punto fácil de realizar, como el punto de hielo.
key.item.withdrawn:
  en: The published reason for withdrawing it. Nobody is scored on a withdrawn item.
  es: El motivo, que se publica, de su retiro. Con un ítem retirado no se evalúa a nadie.
key.characteristic.name: {en: 'What is stated, such as Resolution.', es: 'La característica, por ejemplo Resolución.'}
key.characteristic.value: {en: 'Its value, as text.', es: 'Su valor, como texto.'}
key.photograph.file: {en: A JPEG or PNG file., es: Un archivo JPEG o PNG.}
key.photograph.caption: {en: Its caption., es: Su leyenda.}
key.control.name: {en: The control's name., es: El nombre del control.}
key.control.expected:
  en: The value around which the accuracy limits lie. 0 by default.
  es: El valor en torno al cual se trazan los límites de exactitud. Por omisión, 0.
key.control.checks: {en: The table of the pilot's dated checks., es: La tabla de controles fechados del laboratorio piloto.}
key.control.readings: {en: The table of the participants' readings., es: La tabla de lecturas de los participantes.}
key.control.drifted:
  en: With true, the readings are published without codes, which would reveal the order of circulation.
  es: Con true, las lecturas se publican sin códigos, que delatarían el orden de circulación.
key.standard.description: {en: What the standard is., es: Qué patrón es.}
key.standard.id: {en: Its internal code., es: Su código interno.}
key.standard.make: {en: Its maker., es: Su marca.}
key.standard.model: {en: Its model., es: Su modelo.}
key.standard.serial: {en: Its serial number., es: Su número de serie.}
key.standard.range: {en: Its measuring range., es: Su intervalo de medición.}
key.standard.uncertainty: {en: 'Its uncertainty, as text.', es: 'Su incertidumbre, como texto.'}
key.standard.certificate: {en: Its certificate's number., es: El número de su certificado.}
key.standard.traceable_to: {en: Who calibrated it., es: Quién lo calibró.}
key.slot.holder: {en: Either pilot or participant. Never a code., es: 'Solo pilot o participant, nunca un código.'}
key.slot.start: {en: The stay's first day., es: El primer día de la estadía.}
key.slot.end: {en: The stay's last day., es: El último día de la estadía.}
key.component.id: {en: The name by which budgets cite it., es: El nombre con que la citan los presupuestos.}
key.component.name: {en: Its name for readers., es: Su nombre para los lectores.}
key.measurand.id: {en: A short name for tables and addresses., es: Un nombre corto para tablas y direcciones.}
key.measurand.name: {en: Its name for readers., es: Su nombre para los lectores.}
key.measurand.unit:
  en: The unit of the results. Put one that starts with % in single quotes.
  es: La unidad de los resultados. Si empieza con %, póngala entre comillas simples.
key.measurand.item: {en: The id of the item measured., es: El id del ítem que se mide.}
key.measurand.convention:
  en: A value (default), an error (indication − reference) or a correction (reference − indication).
  es: Un valor (por omisión), un error (indicación − referencia) o una corrección (referencia − indicación).
key.measurand.points: {en: 'The points in report order, as numbers or labels.', es: 'Los puntos en el orden del informe, como números o etiquetas.'}
key.measurand.point_unit:
  en: The unit of the points, where it is not that of the results.
  es: La unidad de los puntos, si no es la de los resultados.
key.measurand.results:
  en: A table, a folder or list of tables, or two grids.
  es: Una tabla, una carpeta o lista de tablas, o dos cuadrículas.
key.measurand.assigned_value: {en: How the assigned value is found., es: Cómo se obtiene el valor asignado.}
key.measurand.score:
  en: The score, or a list whose first decides the verdict.
  es: El puntaje, o una lista en la que el primero decide la evaluación.
key.measurand.limit:
  en: Whether |En| = 1 passes (inclusive, the default) or fails (exclusive).
  es: Si |En| = 1 es satisfactorio (inclusive, por omisión) o no (exclusive).
key.measurand.judge:
  en: Whether the verdict follows the unrounded score (default) or the score as printed.
  es: Si se juzga el puntaje sin redondear (por omisión) o tal como se imprime.
key.measurand.coverage:
  en: For En, once some k is not 2. k2 rescales each U to k = 2; as-reported does not.
  es: Para En, cuando algún k no es 2. k2 lleva cada U a k = 2; as-reported la deja como se informó.
key.measurand.sigma_pt:
  en: The standard deviation for proficiency assessment. robust is Algorithm A's s*.
  es: La desviación estándar para la evaluación de la aptitud. robust es la s* del algoritmo A.
key.measurand.pairwise:
  en: With true, the participants are also compared pair by pair.
  es: Con true, los participantes se comparan además de a pares.
key.measurand.homogeneity: {en: The homogeneity study of distributed items., es: El estudio de homogeneidad de los ítems distribuidos.}
key.measurand.stability: {en: The stability study of distributed items., es: El estudio de estabilidad de los ítems distribuidos.}
key.measurand.budgets:
  en: The participants' uncertainty budgets, with your review.
  es: Los presupuestos de incertidumbre de los participantes, con su revisión.
key.measurand.commentary: {en: Your commentary on some points., es: Su comentario sobre algunos puntos.}
key.point.id: {en: The name by which tables cite the point., es: El nombre con que las tablas citan el punto.}
key.point.label: {en: Its name for readers., es: Su nombre para los lectores.}
key.point.nominal: {en: Its nominal value., es: Su valor nominal.}
key.point.unit: {en: The unit of its nominal value., es: La unidad de su valor nominal.}
key.point.conditions: {en: The conditions of measurement., es: Las condiciones de medición.}
key.assignedvalue.method:
  en: From a table, from the pilot's calibrations, from the participants, or none.
  es: De una tabla, de las calibraciones del laboratorio piloto, de los participantes, o ninguno.
key.assignedvalue.table:
  en: The given values, or the pilot's calibrations.
  es: Los valores dados, o las calibraciones del laboratorio piloto.
key.assignedvalue.calibrations:
  en: Calibrations to show beside given values. They change nothing.
  es: Calibraciones que se muestran junto a los valores dados. No cambian nada.
key.assignedvalue.drift:
  en: How drift enters the uncertainty of the pilot's value, or none.
  es: Cómo entra la deriva en la incertidumbre del valor del laboratorio piloto, o none.
key.drift.scope:
  en: Each point's own drift, or the largest one at every point.
  es: La deriva propia de cada punto, o la mayor de todas en cada punto.
key.drift.divisor: {en: What the drift is divided by., es: Entre cuánto se divide la deriva.}
key.drift.points:
  en: The points among which the largest drift is sought. All by default.
  es: Los puntos entre los que se busca la mayor deriva. Por omisión, todos.
key.drift.difference:
  en: With three calibrations or more, highest minus lowest (range) or the largest step (successive).
  es: Con tres calibraciones o más, la mayor menos la menor (range) o el mayor salto (successive).
key.sigma.relative:
  en: A fraction of the assigned value; 0.05 is 5 %.
  es: Una fracción del valor asignado; 0,05 es 5 %.
key.sigma.absolute: {en: A part in the measurand's unit., es: Una parte en la unidad del mensurando.}
key.sigma.table: {en: A table of σ_pt by point., es: Una tabla de σ_pt por punto.}
key.study.table: {en: The table of the study's readings., es: La tabla de lecturas del estudio.}
key.study.add_uncertainty:
  en: With true, the study's uncertainty is added to the assigned value's.
  es: Con true, la incertidumbre del estudio se agrega a la del valor asignado.
key.table.file: {en: 'The table, named from the round''s folder.', es: 'La tabla, nombrada desde la carpeta de la ronda.'}
key.results.file: {en: 'A table, or a folder of them.', es: 'Una tabla, o una carpeta de tablas.'}
key.results.value:
  en: A grid of values, with points down and codes across.
  es: Una cuadrícula de valores, con un punto por fila y un código por columna.
key.results.U: {en: The matching grid of expanded uncertainties., es: La cuadrícula correspondiente de incertidumbres expandidas.}
key.results.replicates: {en: 'With mean, replicate readings are averaged.', es: 'Con mean, se promedian las réplicas.'}
key.results.rejected: {en: Rejects every result in this table., es: Rechaza todos los resultados de esta tabla.}
key.settings.sheet: {en: The workbook's sheet., es: La hoja del libro.}
key.settings.columns:
  en: The headers of columns that are not found by themselves.
  es: Los encabezados de las columnas que no se reconocen solas.
key.settings.ignore: {en: The headers of columns to leave unread., es: Los encabezados de las columnas que no se deben leer.}
key.settings.k: {en: The coverage factor of a table that states none., es: El factor de cobertura de una tabla que no lo indica.}
key.settings.relative_to:
  en: What a relative uncertainty is relative to.
  es: Respecto de qué se expresa una incertidumbre relativa.
key.spelling.decimal:
  en: The decimal mark, for numbers such as 1,250.
  es: El separador decimal, para números como 1,250.
key.spelling.separator: {en: What separates the columns of a text file., es: Lo que separa las columnas de un archivo de texto.}
key.spelling.encoding:
  en: The encoding of a text file, such as windows-1252.
  es: La codificación de un archivo de texto, como windows-1252.
key.spelling.date_order:
  en: Whether 03/04/2026 has the day or the month first.
  es: Si en 03/04/2026 va primero el día o el mes.
key.columns:
  en: The header, in your table, of the column "{key}".
  es: El encabezado que tiene en su tabla la columna "{key}".
key.protocol.number: {en: The protocol's own number., es: El número propio del protocolo.}
key.protocol.issued: {en: The protocol's date., es: La fecha del protocolo.}
key.protocol.registration_opens: {en: The first day to register., es: El primer día de inscripción.}
key.protocol.registration_closes: {en: The last day to register., es: El último día de inscripción.}
key.protocol.fee: {en: 'The fee, with its currency.', es: 'El costo, con su moneda.'}
key.protocol.schedule:
  en: Activities other than registration and circulation.
  es: Las actividades aparte de la inscripción y la circulación.
key.protocol.forms: {en: The forms used and their numbers., es: Los formularios que se usan y sus números.}
key.protocol.k: {en: The coverage factor asked for., es: El factor de cobertura que se pide.}
key.protocol.deadline: {en: One last day for everybody's results., es: Una fecha límite común para los resultados.}
key.protocol.working_days:
  en: The working days allowed for results after returning the item.
  es: Los días hábiles para enviar los resultados después de devolver el ítem.
key.protocol.holidays: {en: Weekdays that are not working days., es: Los feriados que no cuentan como días hábiles.}
key.protocol.departures:
  en: Deliberate differences between the protocol and the evaluation.
  es: Las diferencias deliberadas entre el protocolo y la evaluación.
key.activity.name: {en: The activity., es: La actividad.}
key.activity.start: {en: Its first day., es: Su primer día.}
key.activity.end: {en: 'Its last day, if it lasts more than one.', es: 'Su último día, si dura más de uno.'}
key.form.name: {en: The form's name., es: El nombre del formulario.}
key.form.number: {en: Its number., es: Su número.}
key.departure.reason: {en: What was done differently and why., es: Qué se hizo de otro modo y por qué.}
key.departure.setting: {en: The setting that changed., es: El ajuste que cambió.}
key.departure.planned: {en: The value that the protocol gave it., es: El valor que le daba el protocolo.}
key.departure.measurand: {en: Limits the departure to one measurand., es: Limita la desviación a un mensurando.}
key.texts:
  en: Markdown for the section "{key}". An empty text ("") leaves it out.
  es: El texto en Markdown de la sección "{key}". Un texto vacío ("") la omite.
key.passage.text: {en: The Markdown itself., es: El propio texto en Markdown.}
key.passage.file: {en: 'A Markdown file, or one for each language.', es: 'Un archivo Markdown, o uno por idioma.'}
key.commentary.replaces:
  en: With true, it takes the place of the computed commentary.
  es: Con true, reemplaza al comentario calculado.
key.pointcommentary.points: {en: The points that it is about., es: Los puntos a los que se refiere.}
key.document.file: {en: The file to publish., es: El archivo que se publica.}
key.document.title: {en: Its title., es: Su título.}
key.document.language: {en: 'The language that it is in, such as es.', es: 'El idioma en que está, por ejemplo es.'}
