# Files
file-missing: este archivo no existe. Revise su nombre y su carpeta.
file-unreadable: no se puede abrir este archivo ({{ cause }}). Ciérrelo en los demás programas y compruebe que tiene permiso para leerlo.
file-too-large: este archivo pasa de {{ limit }} MB, el máximo que lee ptsite. Quite lo que no sean datos o divídalo.
file-not-text: este archivo no contiene texto. Guárdelo de nuevo como texto UTF-8 o, si es una tabla, como CSV o xlsx.
encoding-unknown: 'este archivo no está en UTF-8, y en Windows-1252 diría "{{ words }}". Guárdelo como UTF-8 (en Excel, "CSV UTF-8"). Si es una tabla, también puede indicar su codificación en round.yml, por ejemplo "encoding: cp850".'
encoding-wrong: este archivo no es válido en la codificación {{ encoding }}. Guárdelo como UTF-8 y quite el "encoding" que tenga en round.yml.
not-a-table: este archivo no es CSV, TSV, xlsx, xls ni ods, aunque su nombre lo diga. Ábralo en una hoja de cálculo y guárdelo como xlsx o CSV.
workbook-unreadable: este libro está dañado o tiene contraseña. Ábralo, quite la contraseña si la tiene y guárdelo de nuevo como xlsx.
workbook-too-large: este libro ocupa más de {{ limit }} MB al descomprimirse, el máximo que lee ptsite. Copie la tabla en un libro nuevo o guárdela como CSV.
table-too-long: esta tabla tiene más de {{ limit }} filas, el máximo que lee ptsite. Divídala en varios archivos.
table-too-wide: esta tabla tiene más de {{ limit }} columnas, el máximo que lee ptsite. Elimine lo que haya a la derecha de los datos.
table-too-many-cells: este archivo tiene más de {{ limit }} celdas, el máximo que lee ptsite. Copie solo la tabla en un archivo nuevo.
table-too-many-faults: la lectura se detuvo tras {{ limit }} errores en esta tabla. Corríjalos y repita el comando.
table-empty: esta tabla está vacía. Escriba al menos su fila de encabezados.
table-without-rows: esta tabla tiene encabezado pero ninguna fila. Complétela o revise si es el archivo correcto.
quote-not-closed: una celda abre comillas (") y no las cierra, con lo que se perderían las filas siguientes. Ciérrelas o quítelas.

# Sheets
sheet-unknown: 'este libro no tiene la hoja "{{ sheet }}". Ponga en "sheet", en round.yml, una de estas: {{ sheets }}.'
sheet-needed: "la tabla podría estar en cualquiera de estas hojas: {{ sheets }}. Indique una en round.yml, así: {file: ARCHIVO, sheet: NOMBRE}. Si son una cuadrícula de valores y otra de incertidumbres, indíquelas en \"value\" y \"U\". Si cada una es de un laboratorio, enumere los códigos en \"participants\"."
sheet-hidden:
  one: 'las hojas visibles están vacías y esta está oculta: {{ sheets }}. Muéstrela o indíquela con "sheet" en round.yml.'
  other: 'las hojas visibles están vacías y estas están ocultas: {{ sheets }}. Muestre la que tiene la tabla o indíquela con "sheet" en round.yml.'
sheet-not-read: 'esta hoja parece una tabla del mismo tipo y no se leyó; ptsite leyó: {{ sheets }}. Indique cuál vale con "sheet" en round.yml, o incluya ambas, cada una con su "sheet".'
sheet-of-another: 'la hoja "{{ sheet }}" lleva el nombre de otro mensurando o ítem, y sus cifras se leyeron como las de "{{ measurand }}". Si lo son, indíquela con "sheet" en round.yml. Si no, agregue una hoja visible "{{ measurand }}", solo con el encabezado si no tiene cifras.'
key-not-named: 'no hay columna para "{{ column }}" entre: {{ headers }}; y ningún título, pestaña ni nombre de archivo indica uno de los que figuran en round.yml. Agregue la columna o, si toda la hoja corresponde a uno solo, escríbalo sobre el encabezado, como en "Código: 7A21" o "Punto: 10".'
names-disagree: 'el título, la pestaña y el nombre del archivo no coinciden en a qué corresponde esta hoja: {{ names }}. Corrija el que esté mal o agregue una columna que lo indique en cada fila.'
columns-hidden:
  one: 'la columna {{ columns }} está oculta y sus cifras se leyeron. Muéstrela y revísela o, si las correctas están en otra columna, indique esa en "columns" en round.yml y elimine esta.'
  other: 'estas columnas están ocultas y sus cifras se leyeron: {{ columns }}. Muéstrelas y elimine las que no deban contar.'
rows-hidden:
  one: la fila {{ row }} está oculta o filtrada, y se leyó como las demás. Muéstrela y elimínela si no debe contar.
  other: "{{ count }} filas ocultas o filtradas se leyeron como las demás; la primera es la {{ row }}. Muéstrelas y elimine las que no deban contar."
cells-struck:
  one: esta celda está tachada, pero cuenta como cualquier otra. Borre lo que no deba contar o quite el tachado.
  other: hay {{ count }} celdas tachadas, empezando por esta, pero cuentan como cualquier otra. Borre lo que no deba contar o quite el tachado.

# Headers
header-negated: 'el guion de "{{ header }}" puede ser un signo menos, que invertiría todas las cifras. Escriba qué son las cifras, sin guion: un error con el signo invertido es una "Corrección".'
header-not-found: 'no se encontró la fila de encabezados. La tabla necesita las columnas: {{ columns }}. Agregue los encabezados o asigne los suyos con "columns" en round.yml. Si las celdas no se separan bien, indique "separator".'
header-again: aquí empieza otra tabla, con encabezados distintos. Pásela a su propio archivo u hoja.
header-not-understood: el encabezado "{{ text }}" dice "{{ found }}", que no es la unidad de la ronda, "{{ unit }}". Si eso no cambia el significado de la columna, quítelo o asigne el encabezado con "columns" en round.yml.
column-missing: 'no hay una columna para "{{ column }}" entre estas: {{ headers }}. Cambie su encabezado o asígnelo en round.yml con "columns: {{{ column }}: ENCABEZADO}".'
column-twice: 'más de una columna podría ser "{{ column }}": {{ headers }}. Quite una o elija en round.yml con "columns: {{{ column }}: ENCABEZADO}". Si hay dos tablas una al lado de la otra, ponga una debajo de la otra.'
column-doubtful: el encabezado "{{ header }}" no se reconoce y podría significar "{{ column }}". Si es así, cámbielo o asígnelo con "columns" en round.yml. Si no, póngalo en "ignore".
column-unread: la tabla no tiene incertidumbres y los números de la columna "{{ header }}" no se leyeron. Si son U, póngale el encabezado "U". Si no, inclúyala en "ignore" en round.yml.
columns-not-read:
  one: 'las cifras de esta columna no se leyeron: {{ headers }}. Si es lo correcto, no hay nada que hacer; "ignore" en round.yml silencia esta nota.'
  other: 'las cifras de estas columnas no se leyeron: {{ headers }}. Si es lo correcto, no hay nada que hacer; "ignore" en round.yml silencia esta nota.'
column-chosen: 'se leyó "{{ chosen }}" como "{{ column }}", y no "{{ header }}". Para elegir otra, escriba "columns: {{{ column }}: ENCABEZADO}" en round.yml.'
column-rival: '"{{ header }}" también podría ser "{{ column }}", y sus cifras difieren de las de "{{ chosen }}", que es la que se leyó. Indique cuál vale con "columns: {{{ column }}: ENCABEZADO}" en round.yml.'
column-without-header: las cifras de la columna {{ header }} no tienen encabezado y no se leyeron. Póngale un encabezado que diga qué son, o elimínela.
column-without-key: 'la columna {{ letter }}, "{{ header }}", no está bajo ningún laboratorio ni punto. Escriba cada código o punto sobre la primera de sus columnas, o en cada encabezado, como en "U 7A21". Si esta columna no es de ninguno, elimínela.'
column-of-signs: la columna "{{ header }}" contiene signos y no se leyó. Escriba cada signo en la celda de su cifra y elimine la columna.
uncertainty-of-reference: '"{{ header }}" sigue a la referencia y se leyó como la incertidumbre del participante. Si lo es, confírmelo con "columns: {U: ENCABEZADO}" en round.yml. Si no, póngale el encabezado "U ref" e inclúyala en "ignore".'
replicate-not-read: 'la columna "{{ header }}" podría contener una réplica más y no se leyó. Si es así, numere los encabezados, como en "Resultado 1", "Resultado 2" y "Resultado 3". Si no, elimínela, o póngale un encabezado e inclúyalo en "ignore" en round.yml.'
summary-columns: 'estas columnas se dejaron fuera por ser resúmenes: {{ labels }}. Si alguna es un laboratorio, enumere los códigos en "participants" en round.yml. Si es una calibración o una muestra, cámbiele el nombre.'
column-mapped-missing: 'round.yml asigna el encabezado "{{ header }}", y esta tabla solo tiene: {{ headers }}. Corríjalo en "columns".'
column-not-used: 'round.yml asigna la columna "{{ column }}", que no existe en este tipo de tabla. En "columns" use solo: {{ columns }}.'
which-uncertainty: el encabezado "{{ header }}" podría ser la incertidumbre expandida o la estándar, que difieren en un factor de dos. Cámbielo por "U" si es la expandida, o por "standard_uncertainty" si no lo es.
other-unit: '"{{ text }}" está en {{ found }} y la unidad de la ronda es "{{ unit }}". ptsite solo convierte con un factor exacto, entre unidades del mismo tipo: convierta las cifras o corrija la unidad aquí o en round.yml.'
other-convention: '"{{ text }}" contradice "convention: {{ convention }}" de round.yml, y sus cifras podrían tener otro signo u otro significado. Corrija la tabla o indique "convention" en el mensurando, o en cada participante que reportó así.'
k-contradicted: '"{{ text }}" contradice k = {{ k }}, que rige para esta columna. Deje un solo factor de cobertura: en el encabezado, en una columna "k" o como "k" en round.yml.'
k-unstated: '"{{ text }}" sugiere un factor de cobertura distinto de 2. Indíquelo en el encabezado, como en "U (k=3)", en una columna "k" o como "k" de esta tabla en round.yml.'
grid-not-found: no se encontró una cuadrícula con los puntos de este mensurando en la primera columna y los códigos en la primera fila. Revise los puntos y que los códigos tengan su propia fila.
grids-alike: los valores y las incertidumbres se toman de esta misma cuadrícula. Indique en round.yml un archivo o un "sheet" distinto para cada uno.

# Rows
decimal-commas-unquoted: 'la coma parece ser a la vez separador de celdas y separador decimal: esta fila tiene {{ cells }} celdas, para {{ columns }} columnas. Separe las celdas con punto y coma, use el punto decimal o ponga cada número entre comillas. Si son números enteros, indique "decimal: point" en round.yml.'
whole-numbers-doubtful: '"{{ text }}" se leyó como dos números enteros, pues las celdas se separan con comas. Si es un solo número, separe las celdas con punto y coma. Si son enteros, indique "decimal: point" en round.yml.'
row-too-long: esta fila tiene {{ cells }} celdas y el encabezado {{ columns }}, así que hay un número sin encabezado. Devuélvalo a su lugar o póngale encabezado a su columna.
row-not-split: '"{{ text }}" parece una fila completa en una sola celda. Divídala en celdas, con el mismo separador del encabezado.'
row-above-header: esta fila contiene datos y está encima del encabezado, quizá por haber ordenado la tabla. Vuelva a poner el encabezado arriba.
summary-rows: 'estas filas se dejaron fuera por ser resúmenes: {{ labels }}. Si alguna es un laboratorio, enumere los códigos en "participants" en round.yml. Si es una calibración o una muestra, cámbiele el nombre.'
row-may-be-summary: '"{{ text }}" se leyó como un laboratorio, una muestra o una calibración más, pero podría ser un resumen de las demás filas. Si lo es, elimine la fila o llámela "Promedio".'
row-not-read: 'esta fila contiene una cifra y no se leyó: "{{ text }}". Si es un resultado, ponga su código, su punto y un número sin más texto, cada uno bajo su encabezado. Si no, muévala por encima del encabezado.'
row-read-as-note: 'esta fila se tomó como una nota: "{{ text }}". Si es un resultado, ponga su código, su punto y un número sin más texto, cada uno bajo su encabezado.'
remark-doubtful: '"{{ text }}" menciona {{ found }}, y las cifras no se leyeron así. Si es correcto, indique lo mismo en sus encabezados, como en "U (mK)", "U (%)" o "U (k=3)". Si no, corrija el texto.'
comment-doubtful: 'el comentario "{{ text }}" menciona {{ found }}, y las cifras no se leyeron así. Corrija la celda o el comentario.'
aside-doubtful: '"{{ text }}" menciona {{ found }}, pero está en una columna que no se lee. Si afecta al resultado, escríbalo en la celda de la cifra, como en "<0,5", "50 mK" o "0,1 (k=3)", ponga a una columna de unidades el encabezado "Unidad", o indique su "convention" o su rechazo en round.yml. Si no, incluya el encabezado de la columna en "ignore" en round.yml.'
remarks-not-read: 'estas observaciones no se interpretaron y no cambiaron nada: {{ texts }}. Si alguna afecta a un resultado, modifique ese resultado o indique la decisión en round.yml.'
code-against-name: 'el título, la pestaña o el nombre del archivo dice "{{ named }}", y todas las filas tienen el código "{{ code }}". Corrija el que esté mal.'
sign-against-readings: 'el valor "{{ text }}" tiene el signo opuesto a {{ computed }}, que resulta de su referencia y su indicación. Revise el signo; si el laboratorio lo reportó al revés, indique su "convention" en round.yml.'
remark.figure: otra cifra
remark.sign: un signo invertido
remark.scale: un factor por el que multiplicar
remark.uncertainties: incertidumbres
remark.bound: un límite
remark.relative: incertidumbres relativas
remark.void: resultados que no cuentan
remark.confidence: un nivel de confianza que no corresponde al k
remark.error: errores
remark.correction: correcciones
remark.standard: incertidumbres estándar
row-repeated: esta fila repite otra ({{ keys }}), en {{ first }}. Deje una de las dos.
two-results: '"{{ code }}" ya tiene un resultado en el punto "{{ point }}", en {{ first }}. Quite uno o márquelo como "late" o "second-set" en una columna "rejected". Si son réplicas, indique "replicates: mean" en round.yml.'
uncertainty-without-value: hay una incertidumbre, "{{ text }}", sin valor. Agregue el valor o quite la incertidumbre si el punto no se reportó.
uncertainty-twice: esta fila da dos incertidumbres, "{{ first }}" y "{{ second }}". Deje una.
k-left-empty: aquí k está vacío y se usó el valor por omisión, aunque "{{ code }}" tiene un k distinto de 2 en otras filas. Escriba k en todas las filas.
replicates-undeclared: 'estas columnas parecen réplicas: {{ headers }}. Para evaluar su promedio, indique "replicates: mean" para esta tabla en round.yml. Si no, agregue una columna "valor".'
replicates-disagree: las réplicas que empiezan en {{ first }} difieren en U, k, CMC o método. Escriba esos datos una vez, o iguales en todas las filas, para el promedio.
replicates-differ: 'esta fila se tomó como réplica de {{ first }}, pero difiere de ella en "{{ header }}", donde dice "{{ text }}". Si eso distingue mensurandos o puntos, asígnela con "columns" en round.yml. Si no influye, inclúyala en "ignore".'
replicates-apart: las filas que están encima y debajo de "{{ text }}" se tomaron como réplicas entre sí. Si ese título distingue mensurandos o puntos, escríbalo en una columna de cada fila. Si no, muévalo por encima del encabezado.
quantities-in-rows: los valores y sus incertidumbres están en filas distintas, que esta columna distingue. Ponga cada U junto a su valor, bajo un encabezado "U".
replicate-not-plain: '"{{ text }}" no se puede promediar con otras réplicas. Escriba solo números, o una sola fila con el resultado.'
mean-differs: 'el valor "{{ text }}" no es el promedio de sus réplicas, {{ mean }}. Corrija una de las cifras o quite "replicates: mean" para evaluar el valor tal como está.'
pilot-value-differs: el valor "{{ text }}" no resulta de la referencia y la indicación, que dan {{ computed }} con el "convention" de la ronda. Revise las cifras y el signo.
calibration-undated:
  one: "algunas calibraciones tienen fecha y esta no: {{ calibrations }}. Póngales fecha a todas o a ninguna."
  other: "algunas calibraciones tienen fecha y estas no: {{ calibrations }}. Póngales fecha a todas o a ninguna."
divisor-needed: esta componente no tiene divisor. Indique un "divisor", como 1, 2 o √3, o una "distribución"; la normal necesita su k, como en "normal (k=2)".
sensitivity-needed: esta componente está en {{ found }} y el resultado en "{{ unit }}". Indique la "sensibilidad" que lo convierte.
component-alike: '"{{ component }}" se leyó como una componente propia del participante, pero se parece a una exigida. Si es esa, escríbala como en round.yml.'

# Cells
cell-empty: en esta fila falta "{{ header }}". Complételo.
cell-error: esta celda contiene el error {{ error }}. Corrija su fórmula o déjela vacía si no se reportó nada.
formula-not-calculated: esta celda contiene una fórmula sin resultado guardado. Abra el libro, deje que se calcule y guárdelo como xlsx, o escriba el valor.
cell-not-a-choice: '"{{ text }}" no se reconoce en la columna "{{ header }}". Use una de estas opciones: {{ options }}.'
cell-not-positive: '"{{ text }}" debe ser mayor que cero. Corríjalo.'
not-a-number: '"{{ text }}" no es un número válido en este lugar. Revise si tiene letras o signos de más.'
date-for-number: esta celda contiene la fecha {{ text }} donde va un número; es probable que la hoja de cálculo haya cambiado lo escrito. Dele formato de número y escríbalo de nuevo.
number-out-of-range: '"{{ text }}" es demasiado grande, pequeño o largo para ser una medición: el límite es de {{ limit }} dígitos a cada lado del separador decimal. Corríjalo.'
number-ambiguous: 'en "{{ text }}", el separador puede ser decimal o de miles, y las demás celdas no lo aclaran. Indique "decimal: comma" (coma) o "decimal: point" (punto) para esta tabla en round.yml, así: {file: ARCHIVO, decimal: comma}.'
number-other-mark: '"{{ text }}" no usa "{{ mark }}", el separador decimal que round.yml indica para esta tabla. Corrija el número o el ajuste "decimal".'
decimal-marks-mixed: esta tabla tiene puntos decimales, como en "{{ point }}", y comas decimales, como en "{{ comma }}". Ambos se leyeron como decimales. Compruebe que la hoja de cálculo no haya alterado otras celdas y use un solo separador.
read-as-thousands: el separador de "{{ text }}" se leyó como de miles, porque otras columnas usan el otro para los decimales. Confírmelo con "decimal" para esta tabla en round.yml.
thousands-among-text: el número {{ text }} está entre decimales guardados como texto, y la hoja de cálculo pudo tomar su separador decimal por uno de miles. Revíselo y guarde toda la columna como números.
uncertainty-negative: una incertidumbre no puede ser negativa, y esta es "{{ text }}". Quite el signo o revise si las columnas están intercambiadas.
k-out-of-range: '"{{ text }}" no es un factor de cobertura, que va de 1 a {{ limit }}. Escriba k, por ejemplo 2, y no la probabilidad.'
percent-ambiguous: en "{{ header }}", % puede ser la unidad de la ronda, "{{ unit }}", o una incertidumbre relativa. Escriba la unidad completa o use el encabezado "incertidumbre relativa (%)".
relative-scale-needed: '"{{ header }}" es relativa y nada indica si es un porcentaje. Agregue al encabezado "(%)", "(ppm)" o, si es una fracción, "(1)".'
relative-to-needed: 'esta incertidumbre es relativa y el valor es un error o una corrección. Indique respecto de qué, con "relative_to: nominal" o "relative_to: value" para esta tabla en round.yml.'
relative-without-nominal: esta incertidumbre es relativa al punto "{{ point }}", que no tiene valor nominal en "{{ unit }}". Exprese la incertidumbre en esa unidad.
not-a-date: '"{{ text }}" no es una fecha. Escríbala como año-mes-día, por ejemplo 2026-03-25.'
date-ambiguous: '"{{ text }}" puede empezar por el día o por el mes. Escríbala como año-mes-día, o indique "date_order: day-first" (día primero) o "date_order: month-first" (mes primero) para esta tabla en round.yml.'

# Codes, points and identities
unknown-participant: participante desconocido "{{ code }}". Corrija el código o agréguelo a "participants" en round.yml.
not-a-code: '"{{ code }}" no parece el código de un participante. Quítelo de la tabla o, si lo es, enumere los códigos en "participants" en round.yml.'
code-retyped: el código "{{ shown }}" está guardado como número o fecha, y la hoja de cálculo pudo alterarlo (0815 a 815, o 3E10 a 3E+10). Enumere los códigos en "participants" en round.yml, o dé formato de texto a la columna y escríbalos de nuevo.
code-retyped-twice: 'la hoja de cálculo convirtió un código en "{{ shown }}", que podría ser cualquiera de estos: {{ codes }}. Dé formato de texto a la columna y escriba el código de nuevo.'
unknown-point: 'punto desconocido "{{ point }}". Corríjalo o agréguelo a "points" en round.yml, que tiene: {{ points }}.'
point-other-unit: aquí los puntos están en {{ found }}, y en round.yml en "{{ unit }}". Corrija la tabla o indique "point_unit" en round.yml.
point-ambiguous: '"{{ point }}" podría ser cualquiera de estos puntos: {{ points }}. Escríbalo como en round.yml.'
unknown-measurand: '"{{ text }}" no es un id de round.yml. Use uno de estos: {{ ids }}. Si esta columna significa otra cosa, póngala en "ignore".'
identities-header: este archivo necesita una fila de encabezados con "código" y "nombre". Agréguela encima de los laboratorios.
identities-comma: esta fila tiene más celdas que el encabezado, probablemente porque un nombre o una dirección lleva una coma. Ponga ese texto entre comillas.
