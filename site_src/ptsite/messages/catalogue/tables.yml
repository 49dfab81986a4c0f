# Files
file-missing:
  en: this file does not exist. Check its name and its folder.
  es: este archivo no existe. Revise su nombre y su carpeta.
file-unreadable:
  en: "this file cannot be opened ({cause}). Close it in any other program, and check that you may read it."
  es: "no se puede abrir este archivo ({cause}). Ciérrelo en los demás programas y compruebe que tiene permiso para leerlo."
file-too-large:
  en: this file is larger than {limit} MB, the most that ptsite reads. Remove what is not data, or split it.
  es: este archivo pasa de {limit} MB, el máximo que lee ptsite. Quite lo que no sean datos o divídalo.
file-not-text:
  en: this file does not hold text. Save it again as UTF-8 text, or, if it is a table, as CSV or xlsx.
  es: este archivo no contiene texto. Guárdelo de nuevo como texto UTF-8 o, si es una tabla, como CSV o xlsx.
encoding-unknown:
  en: 'this file is not UTF-8, and as Windows-1252 it would read "{words}". Save it as UTF-8 (in Excel, "CSV UTF-8"). A table can instead name its encoding in round.yml, such as "encoding: cp850".'
  es: 'este archivo no está en UTF-8, y en Windows-1252 diría "{words}". Guárdelo como UTF-8 (en Excel, "CSV UTF-8"). Si es una tabla, también puede indicar su codificación en round.yml, por ejemplo "encoding: cp850".'
encoding-wrong:
  en: 'this file is not valid in the encoding {encoding}. Save it as UTF-8, and remove any "encoding" given for it in round.yml.'
  es: 'este archivo no es válido en la codificación {encoding}. Guárdelo como UTF-8 y quite el "encoding" que tenga en round.yml.'
not-a-table:
  en: this file is not CSV, TSV, xlsx, xls or ods, whatever its name says. Open it in a spreadsheet and save it as xlsx or CSV.
  es: este archivo no es CSV, TSV, xlsx, xls ni ods, aunque su nombre lo diga. Ábralo en una hoja de cálculo y guárdelo como xlsx o CSV.
workbook-unreadable:
  en: this workbook is damaged or has a password. Open it, remove any password, and save it again as xlsx.
  es: este libro está dañado o tiene contraseña. Ábralo, quite la contraseña si la tiene y guárdelo de nuevo como xlsx.
workbook-too-large:
  en: this workbook unpacks to more than {limit} MB, the most that ptsite reads. Copy the table into a new workbook, or save it as CSV.
  es: este libro ocupa más de {limit} MB al descomprimirse, el máximo que lee ptsite. Copie la tabla en un libro nuevo o guárdela como CSV.
table-too-long:
  en: this table has more than {limit} rows, the most that ptsite reads. Split it into several files.
  es: esta tabla tiene más de {limit} filas, el máximo que lee ptsite. Divídala en varios archivos.
table-too-wide:
  en: this table has more than {limit} columns, the most that ptsite reads. Delete what lies to the right of the data.
  es: esta tabla tiene más de {limit} columnas, el máximo que lee ptsite. Elimine lo que haya a la derecha de los datos.
table-too-many-cells:
  en: this file has more than {limit} cells, the most that ptsite reads. Copy the table alone into a new file.
  es: este archivo tiene más de {limit} celdas, el máximo que lee ptsite. Copie solo la tabla en un archivo nuevo.
table-too-many-faults:
  en: reading stopped after {limit} faults in this table. Mend them and run the command again.
  es: la lectura se detuvo tras {limit} errores en esta tabla. Corríjalos y repita el comando.
table-empty:
  en: there is nothing in this table. Give it at least its row of headers.
  es: esta tabla está vacía. Escriba al menos su fila de encabezados.
table-without-rows:
  en: this table has a header and no rows. Fill it in, or check that this is the right file.
  es: esta tabla tiene encabezado pero ninguna fila. Complétela o revise si es el archivo correcto.
quote-not-closed:
  en: a cell opens a quotation mark (") and never closes it, which would swallow the rows below. Close it or remove it.
  es: una celda abre comillas (") y no las cierra, con lo que se perderían las filas siguientes. Ciérrelas o quítelas.

# Sheets
sheet-unknown:
  en: 'this workbook has no sheet "{sheet}". Set "sheet" in round.yml to one of: {sheets}.'
  es: 'este libro no tiene la hoja "{sheet}". Ponga en "sheet", en round.yml, una de estas: {sheets}.'
sheet-needed:
  en: 'the table could be in any of these sheets: {sheets}. Name one in round.yml, as in {{file: FILE, sheet: NAME}}.'
  es: 'la tabla podría estar en cualquiera de estas hojas: {sheets}. Indique una en round.yml, así: {{file: ARCHIVO, sheet: NOMBRE}}.'
sheet-hidden:
  en: 'the visible sheets are empty, and these are hidden: {sheets}. Show the one with the table, or name it with "sheet" in round.yml.'
  es: 'las hojas visibles están vacías y estas están ocultas: {sheets}. Muestre la que tiene la tabla o indíquela con "sheet" en round.yml.'
rows-hidden:
  en: "hidden or filtered rows were read like the others ({count} in all, the first being row {row}). Show them, and delete any that should not count."
  es: "las filas ocultas o filtradas se leyeron como las demás ({count} en total; la primera es la {row}). Muéstrelas y elimine las que no deban contar."
cells-struck:
  en: "this cell is struck through, but counts like any other (struck cells in the table: {count}). Delete what should not count, or remove the strikethrough."
  es: "esta celda está tachada, pero cuenta como cualquier otra (celdas tachadas en la tabla: {count}). Borre lo que no deba contar o quite el tachado."

# Headers
header-negated:
  en: 'the dash in "{header}" may be a minus sign, which would reverse every figure. Write what the figures are, with no dash: an error with its sign reversed is a "Correction".'
  es: 'el guion de "{header}" puede ser un signo menos, que invertiría todas las cifras. Escriba qué son las cifras, sin guion: un error con el signo invertido es una "Corrección".'
header-not-found:
  en: 'no row of headers was found. The table needs the columns: {columns}. Add the headers, or map yours with "columns" in round.yml. If the cells are not split properly, set "separator".'
  es: 'no se encontró la fila de encabezados. La tabla necesita las columnas: {columns}. Agregue los encabezados o asigne los suyos con "columns" en round.yml. Si las celdas no se separan bien, indique "separator".'
header-again:
  en: a second table starts here, under other headers. Move it to a file or a sheet of its own.
  es: aquí empieza otra tabla, con encabezados distintos. Pásela a su propio archivo u hoja.
header-not-understood:
  en: 'the header "{text}" says "{found}", which is not the round''s unit, "{unit}". If that does not change what the column means, remove it, or name the header under "columns" in round.yml.'
  es: 'el encabezado "{text}" dice "{found}", que no es la unidad de la ronda, "{unit}". Si eso no cambia el significado de la columna, quítelo o asigne el encabezado con "columns" en round.yml.'
column-missing:
  en: 'there is no column for "{column}" among: {headers}. Rename its header, or map it in round.yml with "columns: {{{column}: HEADER}}".'
  es: 'no hay una columna para "{column}" entre estas: {headers}. Cambie su encabezado o asígnelo en round.yml con "columns: {{{column}: ENCABEZADO}}".'
column-twice:
  en: 'more than one column could be "{column}": {headers}. Remove one, or choose in round.yml with "columns: {{{column}: HEADER}}".'
  es: 'más de una columna podría ser "{column}": {headers}. Quite una o elija en round.yml con "columns: {{{column}: ENCABEZADO}}".'
column-doubtful:
  en: 'the header "{header}" is not known, and may mean "{column}". If it does, rename it, or map it with "columns" in round.yml. If not, list it under "ignore".'
  es: 'el encabezado "{header}" no se reconoce y podría significar "{column}". Si es así, cámbielo o asígnelo con "columns" en round.yml. Si no, póngalo en "ignore".'
column-unread:
  en: 'the table has no uncertainties, and the numbers in column "{header}" were not read. If they are U, head the column "U". If not, list it under "ignore" in round.yml.'
  es: 'la tabla no tiene incertidumbres y los números de la columna "{header}" no se leyeron. Si son U, póngale el encabezado "U". Si no, inclúyala en "ignore" en round.yml.'
column-mapped-missing:
  en: 'round.yml maps the header "{header}", and this table has only: {headers}. Mend it under "columns".'
  es: 'round.yml asigna el encabezado "{header}", y esta tabla solo tiene: {headers}. Corríjalo en "columns".'
column-not-used:
  en: 'round.yml maps the column "{column}", which this kind of table does not have. Under "columns", use only: {columns}.'
  es: 'round.yml asigna la columna "{column}", que no existe en este tipo de tabla. En "columns" use solo: {columns}.'
which-uncertainty:
  en: 'the header "{header}" could mean the expanded or the standard uncertainty, a factor of two apart. Rename it "U" if it is expanded, or "standard_uncertainty" if it is not.'
  es: 'el encabezado "{header}" podría ser la incertidumbre expandida o la estándar, que difieren en un factor de dos. Cámbielo por "U" si es la expandida, o por "standard_uncertainty" si no lo es.'
other-unit:
  en: '"{text}" is in {found}, and the round''s unit is "{unit}". ptsite converts nothing: convert the figures, or mend the unit here or in round.yml.'
  es: '"{text}" está en {found} y la unidad de la ronda es "{unit}". ptsite no convierte unidades: convierta las cifras o corrija la unidad aquí o en round.yml.'
other-convention:
  en: '"{text}" contradicts "convention: {convention}" in round.yml, so its figures could have the wrong sign or meaning. Mend the table, or set "convention" for the measurand, or for each participant that reported this way.'
  es: '"{text}" contradice "convention: {convention}" de round.yml, y sus cifras podrían tener otro signo u otro significado. Corrija la tabla o indique "convention" en el mensurando, o en cada participante que informó así.'
k-contradicted:
  en: '"{text}" contradicts k = {k}, which holds for this column. Keep one coverage factor: in the header, in a column "k", or as "k" in round.yml.'
  es: '"{text}" contradice k = {k}, que rige para esta columna. Deje un solo factor de cobertura: en el encabezado, en una columna "k" o como "k" en round.yml.'
k-unstated:
  en: '"{text}" suggests a coverage factor other than 2. State it in the header, as in "U (k=3)", in a column "k", or as "k" for this table in round.yml.'
  es: '"{text}" sugiere un factor de cobertura distinto de 2. Indíquelo en el encabezado, como en "U (k=3)", en una columna "k" o como "k" de esta tabla en round.yml.'
grid-not-found:
  en: no grid was found with this measurand's points down its first column and the codes across its top. Check the points, and that the codes have a row of their own.
  es: no se encontró una cuadrícula con los puntos de este mensurando en la primera columna y los códigos en la primera fila. Revise los puntos y que los códigos tengan su propia fila.
grids-alike:
  en: the values and the uncertainties are both taken from this one grid. Give each its own file or "sheet" in round.yml.
  es: los valores y las incertidumbres se toman de esta misma cuadrícula. Indique en round.yml un archivo o un "sheet" distinto para cada uno.

# Rows
decimal-commas-unquoted:
  en: 'commas seem to be both the separator and the decimal mark: this row has {cells} cells, for {columns} columns. Separate the cells with semicolons, or write decimal points, or put each number in quotes. If these are whole numbers, set "decimal: point" in round.yml.'
  es: 'la coma parece ser a la vez separador y signo decimal: esta fila tiene {cells} celdas, para {columns} columnas. Separe las celdas con punto y coma, use el punto decimal o ponga cada número entre comillas. Si son números enteros, indique "decimal: point" en round.yml.'
whole-numbers-doubtful:
  en: '"{text}" was read as two whole numbers, since commas separate the cells. If it is one number, separate the cells with semicolons. If they are whole numbers, set "decimal: point" in round.yml.'
  es: '"{text}" se leyó como dos números enteros, pues las celdas se separan con comas. Si es un solo número, separe las celdas con punto y coma. Si son enteros, indique "decimal: point" en round.yml.'
row-too-long:
  en: this row has {cells} cells and the header {columns}, so a number stands under no header. Move it back, or give its column a header.
  es: esta fila tiene {cells} celdas y el encabezado {columns}, así que hay un número sin encabezado. Devuélvalo a su lugar o póngale encabezado a su columna.
row-not-split:
  en: '"{text}" looks like a whole row in one cell. Split it into cells, with the same separator as the header.'
  es: '"{text}" parece una fila completa en una sola celda. Divídala en celdas, con el mismo separador del encabezado.'
row-above-header:
  en: this row holds data and stands above the header, perhaps after sorting. Move the header back to the top.
  es: esta fila contiene datos y está encima del encabezado, quizá por haber ordenado la tabla. Vuelva a poner el encabezado arriba.
remark-doubtful:
  en: '"{text}" mentions {found}, but the figures were read as round.yml defines them. If they are, say so in their headers, as in "Error (°C)" and "U (k=2)". If not, mend them.'
  es: '"{text}" menciona {found}, pero las cifras se leyeron como las define round.yml. Si es lo correcto, indíquelo en los encabezados, como en "Error (°C)" y "U (k=2)". Si no, corríjalas.'
aside-doubtful:
  en: '"{text}" mentions {found}, but stands in a column that is not read. If it bears on the result, mend the row, or give its k in a column "k" or its "convention" in round.yml. If not, list the column''s header under "ignore" in round.yml.'
  es: '"{text}" menciona {found}, pero está en una columna que no se lee. Si afecta al resultado, corrija la fila, o indique su k en una columna "k" o su "convention" en round.yml. Si no, incluya el encabezado de la columna en "ignore" en round.yml.'
remark.confidence: {en: a level of confidence other than 95 %, es: un nivel de confianza distinto del 95 %}
remark.error: {en: errors, es: errores}
remark.correction: {en: corrections, es: correcciones}
remark.standard: {en: standard uncertainties, es: incertidumbres estándar}
row-repeated:
  en: 'this row repeats another ({keys}), in {first}. Keep one of the two.'
  es: 'esta fila repite otra ({keys}), en {first}. Deje una de las dos.'
two-results:
  en: '"{code}" already has a result at the point "{point}", in {first}. Remove one, or mark it "late" or "second-set" in a column "rejected". If they are replicates, set "replicates: mean" in round.yml.'
  es: '"{code}" ya tiene un resultado en el punto "{point}", en {first}. Quite uno o márquelo como "late" o "second-set" en una columna "rejected". Si son réplicas, indique "replicates: mean" en round.yml.'
uncertainty-without-value:
  en: 'there is an uncertainty, "{text}", and no value. Add the value, or remove the uncertainty if the point was not reported.'
  es: 'hay una incertidumbre, "{text}", sin valor. Agregue el valor o quite la incertidumbre si el punto no se informó.'
uncertainty-twice:
  en: 'this row gives two uncertainties, "{first}" and "{second}". Keep one.'
  es: 'esta fila da dos incertidumbres, "{first}" y "{second}". Deje una.'
k-left-empty:
  en: 'k is empty here, so its default was used, though "{code}" has a k other than 2 in other rows. Write k in every row.'
  es: 'aquí k está vacío y se usó el valor por defecto, aunque "{code}" tiene un k distinto de 2 en otras filas. Escriba k en todas las filas.'
replicates-undeclared:
  en: 'these columns look like replicates: {headers}. To score their mean, set "replicates: mean" for this table in round.yml. Otherwise add a column "value".'
  es: 'estas columnas parecen réplicas: {headers}. Para evaluar su promedio, indique "replicates: mean" para esta tabla en round.yml. Si no, agregue una columna "valor".'
replicates-disagree:
  en: the replicates that start in {first} differ in U, k, CMC or method. Write these once, or alike in every row, for the mean.
  es: las réplicas que empiezan en {first} difieren en U, k, CMC o método. Escriba esos datos una vez, o iguales en todas las filas, para el promedio.
replicate-not-plain:
  en: '"{text}" cannot be averaged with other replicates. Give plain numbers, or one row with the result itself.'
  es: '"{text}" no se puede promediar con otras réplicas. Escriba solo números, o una sola fila con el resultado.'
mean-differs:
  en: 'the value "{text}" is not the mean of its replicates, {mean}. Mend one of them, or remove "replicates: mean" to score the value as it is.'
  es: 'el valor "{text}" no es el promedio de sus réplicas, {mean}. Corrija una de las cifras o quite "replicates: mean" para evaluar el valor tal como está.'
pilot-value-differs:
  en: 'the value "{text}" does not follow from the reference and the indication, which give {computed} under the round''s "convention". Check the figures and the sign.'
  es: 'el valor "{text}" no resulta de la referencia y la indicación, que dan {computed} con el "convention" de la ronda. Revise las cifras y el signo.'
calibration-undated:
  en: "some calibrations have a date and these have none: {calibrations}. Date all of them, or none."
  es: "algunas calibraciones tienen fecha y estas no: {calibrations}. Póngales fecha a todas o a ninguna."
divisor-needed:
  en: 'this component has no divisor. Give a "divisor", such as 1, 2 or √3, or a "distribution"; a normal one needs its k, as in "normal (k=2)".'
  es: 'este componente no tiene divisor. Indique un "divisor", como 1, 2 o √3, o una "distribución"; la normal necesita su k, como en "normal (k=2)".'
sensitivity-needed:
  en: 'this component is in {found}, and the result in "{unit}". Give the "sensitivity" that converts it.'
  es: 'este componente está en {found} y el resultado en "{unit}". Indique la "sensibilidad" que lo convierte.'
component-alike:
  en: '"{component}" was read as a component of the participant''s own, but resembles a required one. If it is that one, spell it as round.yml does.'
  es: '"{component}" se leyó como un componente propio del participante, pero se parece a uno exigido. Si es ese, escríbalo como en round.yml.'

# Cells
cell-empty:
  en: '"{header}" is empty in this row. Fill it in.'
  es: 'en esta fila falta "{header}". Complételo.'
cell-error:
  en: this cell holds the error {error}. Mend its formula, or leave it empty if nothing was reported.
  es: esta celda contiene el error {error}. Corrija su fórmula o déjela vacía si no se informó nada.
formula-not-calculated:
  en: this cell holds a formula with no saved result. Open the workbook, let it calculate and save it as xlsx, or type the value.
  es: esta celda contiene una fórmula sin resultado guardado. Abra el libro, deje que se calcule y guárdelo como xlsx, o escriba el valor.
cell-not-a-choice:
  en: '"{text}" is not known in the column "{header}". Use one of: {options}.'
  es: '"{text}" no se reconoce en la columna "{header}". Use una de estas opciones: {options}.'
cell-not-positive:
  en: '"{text}" must be greater than zero. Mend it.'
  es: '"{text}" debe ser mayor que cero. Corríjalo.'
not-a-number:
  en: '"{text}" is not a number that can stand here. Check it for letters and stray marks.'
  es: '"{text}" no es un número válido en este lugar. Revise si tiene letras o signos de más.'
date-for-number:
  en: this cell holds the date {text}, where a number belongs; the spreadsheet probably changed what was typed. Format it as a number and type it again.
  es: esta celda contiene la fecha {text} donde va un número; es probable que la hoja de cálculo haya cambiado lo escrito. Dele formato de número y escríbalo de nuevo.
number-out-of-range:
  en: '"{text}" is too large, too small or too long to be a measurement: the limit is {limit} digits either side of the decimal mark. Mend it.'
  es: '"{text}" es demasiado grande, pequeño o largo para ser una medición: el límite es de {limit} dígitos a cada lado del signo decimal. Corríjalo.'
number-ambiguous:
  en: 'in "{text}", the mark may separate decimals or thousands, and the other cells do not settle it. Give this table "decimal: comma" or "decimal: point" in round.yml, as in {{file: FILE, decimal: comma}}.'
  es: 'en "{text}", el signo puede separar decimales o miles, y las demás celdas no lo aclaran. Indique "decimal: comma" (coma) o "decimal: point" (punto) para esta tabla en round.yml, así: {{file: ARCHIVO, decimal: comma}}.'
number-other-mark:
  en: '"{text}" does not use "{mark}", the decimal mark that round.yml gives this table. Mend the number, or the setting "decimal".'
  es: '"{text}" no usa "{mark}", el signo decimal que round.yml indica para esta tabla. Corrija el número o el ajuste "decimal".'
decimal-marks-mixed:
  en: 'this table has decimal points, as in "{point}", and decimal commas, as in "{comma}". Both were read as decimals. Check that no spreadsheet has changed other cells, and keep to one mark.'
  es: 'esta tabla tiene puntos decimales, como en "{point}", y comas decimales, como en "{comma}". Ambos se leyeron como decimales. Compruebe que la hoja de cálculo no haya alterado otras celdas y use un solo signo.'
read-as-thousands:
  en: 'the mark in "{text}" was read as separating thousands, since other columns use the other mark for decimals. Set "decimal" for this table in round.yml to confirm it.'
  es: 'el signo de "{text}" se leyó como separador de miles, porque otras columnas usan el otro signo para los decimales. Confírmelo con "decimal" para esta tabla en round.yml.'
thousands-among-text:
  en: 'the number {text} stands among decimals that are stored as text, so the spreadsheet may have taken its decimal mark for one of thousands. Check it, and store the whole column as numbers.'
  es: 'el número {text} está entre decimales guardados como texto, y la hoja de cálculo pudo tomar su signo decimal por uno de miles. Revíselo y guarde toda la columna como números.'
uncertainty-negative:
  en: 'an uncertainty cannot be negative, and this one is "{text}". Remove the sign, or check that the columns are not swapped.'
  es: 'una incertidumbre no puede ser negativa, y esta es "{text}". Quite el signo o revise si las columnas están intercambiadas.'
k-out-of-range:
  en: '"{text}" is not a coverage factor, which lies between 1 and {limit}. Write k, such as 2, and not the probability.'
  es: '"{text}" no es un factor de cobertura, que va de 1 a {limit}. Escriba k, por ejemplo 2, y no la probabilidad.'
percent-ambiguous:
  en: 'under "{header}", % may mean the round''s unit, "{unit}", or a relative uncertainty. Write the unit in full, or head the column "relative_uncertainty (%)".'
  es: 'en "{header}", % puede ser la unidad de la ronda, "{unit}", o una incertidumbre relativa. Escriba la unidad completa o use el encabezado "incertidumbre relativa (%)".'
relative-scale-needed:
  en: '"{header}" is relative, and nothing says whether it is a percentage. Add "(%)", "(ppm)" or, for a plain fraction, "(1)" to the header.'
  es: '"{header}" es relativa y nada indica si es un porcentaje. Agregue al encabezado "(%)", "(ppm)" o, si es una fracción, "(1)".'
relative-to-needed:
  en: 'this uncertainty is relative, and the value is an error or a correction. Say what it is a share of, with "relative_to: nominal" or "relative_to: value" for this table in round.yml.'
  es: 'esta incertidumbre es relativa y el valor es un error o una corrección. Indique respecto de qué, con "relative_to: nominal" o "relative_to: value" para esta tabla en round.yml.'
relative-without-nominal:
  en: 'this uncertainty is relative to the point "{point}", which has no nominal value in "{unit}". Give the uncertainty in that unit.'
  es: 'esta incertidumbre es relativa al punto "{point}", que no tiene valor nominal en "{unit}". Exprese la incertidumbre en esa unidad.'
not-a-date:
  en: '"{text}" is not a date. Write it as year-month-day, such as 2026-03-25.'
  es: '"{text}" no es una fecha. Escríbala como año-mes-día, por ejemplo 2026-03-25.'
date-ambiguous:
  en: '"{text}" may start with the day or with the month. Write it as year-month-day, or give this table "date_order: day-first" or "date_order: month-first" in round.yml.'
  es: '"{text}" puede empezar por el día o por el mes. Escríbala como año-mes-día, o indique "date_order: day-first" (día primero) o "date_order: month-first" (mes primero) para esta tabla en round.yml.'

# Codes, points and identities
unknown-participant:
  en: 'unknown participant "{code}". Mend the code, or add it to "participants" in round.yml.'
  es: 'participante desconocido "{code}". Corrija el código o agréguelo a "participants" en round.yml.'
not-a-code:
  en: '"{code}" does not look like a participant''s code. Remove it from the table, or, if it is one, list the codes under "participants" in round.yml.'
  es: '"{code}" no parece el código de un participante. Quítelo de la tabla o, si lo es, enumere los códigos en "participants" en round.yml.'
code-retyped:
  en: 'the code "{shown}" is stored as a number or a date, so a spreadsheet may have changed it (0815 to 815, or 3E10 to 3E+10). List the codes under "participants" in round.yml, or format the column as text and type them again.'
  es: 'el código "{shown}" está guardado como número o fecha, y la hoja de cálculo pudo alterarlo (0815 a 815, o 3E10 a 3E+10). Enumere los códigos en "participants" en round.yml, o dé formato de texto a la columna y escríbalos de nuevo.'
code-retyped-twice:
  en: 'a spreadsheet turned a code into "{shown}", which could be any of: {codes}. Format the column as text and type the code again.'
  es: 'la hoja de cálculo convirtió un código en "{shown}", que podría ser cualquiera de estos: {codes}. Dé formato de texto a la columna y escriba el código de nuevo.'
unknown-point:
  en: 'unknown point "{point}". Mend it, or add it to "points" in round.yml, which has: {points}.'
  es: 'punto desconocido "{point}". Corríjalo o agréguelo a "points" en round.yml, que tiene: {points}.'
point-other-unit:
  en: 'the points are given here in {found}, and in round.yml in "{unit}". Mend the table, or set "point_unit" in round.yml.'
  es: 'aquí los puntos están en {found}, y en round.yml en "{unit}". Corrija la tabla o indique "point_unit" en round.yml.'
point-ambiguous:
  en: '"{point}" could be any of the points: {points}. Write it as round.yml does.'
  es: '"{point}" podría ser cualquiera de estos puntos: {points}. Escríbalo como en round.yml.'
unknown-measurand:
  en: '"{text}" is not an id in round.yml. Use one of: {ids}. If this column means something else, list it under "ignore".'
  es: '"{text}" no es un id de round.yml. Use uno de estos: {ids}. Si esta columna significa otra cosa, póngala en "ignore".'
identities-header:
  en: 'this file needs a row of headers with "code" and "name". Add it above the laboratories.'
  es: 'este archivo necesita una fila de encabezados con "código" y "nombre". Agréguela encima de los laboratorios.'
identities-comma:
  en: this row has more cells than the header, probably because a name or an address holds a comma. Put that text in quotes.
  es: esta fila tiene más celdas que el encabezado, probablemente porque un nombre o una dirección lleva una coma. Ponga ese texto entre comillas.
