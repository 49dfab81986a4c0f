# Files
file-missing: this file does not exist. Check its name and its folder.
file-unreadable: this file cannot be opened ({{ cause }}). Close it in any other program, and check that you may read it.
file-too-large: this file is larger than {{ limit }} MB, the most that ptsite reads. Remove what is not data, or split it.
file-not-text: this file does not hold text. Save it again as UTF-8 text, or, if it is a table, as CSV or xlsx.
encoding-unknown: 'this file is not UTF-8, and as Windows-1252 it would read "{{ words }}". Save it as UTF-8 (in Excel, "CSV UTF-8"). A table can instead name its encoding in round.yml, such as "encoding: cp850".'
encoding-wrong: this file is not valid in the encoding {{ encoding }}. Save it as UTF-8, and remove any "encoding" given for it in round.yml.
not-a-table: this file is not CSV, TSV, xlsx, xls or ods, whatever its name says. Open it in a spreadsheet and save it as xlsx or CSV.
workbook-unreadable: this workbook is damaged or has a password. Open it, remove any password, and save it again as xlsx.
workbook-too-large: this workbook unpacks to more than {{ limit }} MB, the most that ptsite reads. Copy the table into a new workbook, or save it as CSV.
table-too-long: this table has more than {{ limit }} rows, the most that ptsite reads. Split it into several files.
table-too-wide: this table has more than {{ limit }} columns, the most that ptsite reads. Delete what lies to the right of the data.
table-too-many-cells: this file has more than {{ limit }} cells, the most that ptsite reads. Copy the table alone into a new file.
table-too-many-faults: reading stopped after {{ limit }} errors in this table. Fix them and run the command again.
table-empty: there is nothing in this table. Give it at least its row of headers.
table-without-rows: this table has a header and no rows. Fill it in, or check that this is the right file.
quote-not-closed: a cell opens a quotation mark (") and never closes it, which would swallow the rows below. Close it or remove it.

# Sheets
sheet-unknown: 'this workbook has no sheet "{{ sheet }}". Set "sheet" in round.yml to one of: {{ sheets }}.'
sheet-needed: "the table could be in any of these sheets: {{ sheets }}. Name one in round.yml, as in {file: FILE, sheet: NAME}. If they are a grid of values and one of uncertainties, name them under \"value\" and \"U\". If each is a laboratory's, list the codes under \"participants\"."
sheet-hidden:
  one: 'the visible sheets are empty, and this one is hidden: {{ sheets }}. Show it, or name it with "sheet" in round.yml.'
  other: 'the visible sheets are empty, and these are hidden: {{ sheets }}. Show the one with the table, or name it with "sheet" in round.yml.'
sheet-not-read: 'this sheet looks like a table of the same kind, and was not read; ptsite read: {{ sheets }}. Say which one counts with "sheet" in round.yml, or list both, each with its "sheet".'
sheet-of-another: 'the sheet "{{ sheet }}" is named after another measurand or item, and its figures were read as those of "{{ measurand }}". If they are, name it with "sheet" in round.yml. If not, add a visible sheet "{{ measurand }}", with only the header if it has no figures.'
key-not-named: 'there is no column for "{{ column }}" among: {{ headers }}; and no title, tab or file name gives one that round.yml lists. Add the column; or, if the whole sheet is about one, write it above the header, as in "Code: 7A21" or "Point: 10".'
names-disagree: 'the title, the tab and the file''s name do not agree on what this sheet is about: {{ names }}. Fix the wrong one, or add a column that says it in each row.'
columns-hidden:
  one: 'column {{ columns }} is hidden, and its figures were read. Show it and check it; or, if another column holds the right ones, name that one under "columns" in round.yml and delete this.'
  other: 'these columns are hidden, and their figures were read: {{ columns }}. Show them, and delete any that should not count.'
rows-hidden:
  one: row {{ row }} is hidden or filtered, and was read like the others. Show it, and delete it if it should not count.
  other: "{{ count }} hidden or filtered rows were read like the others, the first being row {{ row }}. Show them, and delete any that should not count."
cells-struck:
  one: this cell is struck through, but counts like any other. Delete what should not count, or remove the strikethrough.
  other: "{{ count }} cells are struck through, starting with this one, but count like any other. Delete what should not count, or remove the strikethrough."

# Headers
header-negated: 'the dash in "{{ header }}" may be a minus sign, which would reverse every figure. Write what the figures are, with no dash: an error with its sign reversed is a "Correction".'
header-not-found: 'no row of headers was found. The table needs the columns: {{ columns }}. Add the headers, or map yours with "columns" in round.yml. If the cells are not split properly, set "separator".'
header-again: a second table starts here, under other headers. Move it to a file or a sheet of its own.
header-not-understood: the header "{{ text }}" says "{{ found }}", which is not the round's unit, "{{ unit }}". If that does not change what the column means, remove it, or name the header under "columns" in round.yml.
column-missing: 'there is no column for "{{ column }}" among: {{ headers }}. Rename its header, or map it in round.yml with "columns: {{{ column }}: HEADER}".'
column-twice: 'more than one column could be "{{ column }}": {{ headers }}. Remove one, or choose in round.yml with "columns: {{{ column }}: HEADER}". If two tables stand side by side, move one beneath the other.'
column-doubtful: the header "{{ header }}" is not known, and may mean "{{ column }}". If it does, rename it, or map it with "columns" in round.yml. If not, list it under "ignore".
column-unread: the table has no uncertainties, and the numbers in column "{{ header }}" were not read. If they are U, head the column "U". If not, list it under "ignore" in round.yml.
columns-not-read:
  one: 'the figures in this column were not read: {{ headers }}. If that is right, nothing need be done; "ignore" in round.yml silences this note.'
  other: 'the figures in these columns were not read: {{ headers }}. If that is right, nothing need be done; "ignore" in round.yml silences this note.'
column-chosen: '"{{ chosen }}" was read as "{{ column }}", and "{{ header }}" was not. To choose otherwise, write "columns: {{{ column }}: HEADER}" in round.yml.'
column-rival: '"{{ header }}" may be the "{{ column }}" too, and its figures differ from those of "{{ chosen }}", which was read. Say which one counts with "columns: {{{ column }}: HEADER}" in round.yml.'
column-without-header: the figures in column {{ header }} have no header, and were not read. Give the column a header that says what they are, or delete it.
column-without-key: 'column {{ letter }}, "{{ header }}", stands under no laboratory or point. Write each code or point over the first of its columns, or in each header, as in "U 7A21". If this column is nobody''s, delete it.'
column-of-signs: column "{{ header }}" holds signs, and was not read. Write each sign in the cell of its figure, and delete the column.
uncertainty-of-reference: '"{{ header }}" follows the reference, and was read as the participant''s uncertainty. If it is, confirm it with "columns: {U: HEADER}" in round.yml. If not, head it "U ref" and list it under "ignore".'
replicate-not-read: 'column "{{ header }}" may hold one more replicate, and was not read. If it does, number the headers, as in "Result 1", "Result 2" and "Result 3". If not, delete it, or give it a header and list that under "ignore" in round.yml.'
summary-columns: 'these columns were left out as summaries: {{ labels }}. If one is a laboratory, list the codes under "participants" in round.yml. If it is a calibration or a sample, give it another name.'
column-mapped-missing: 'round.yml maps the header "{{ header }}", and this table has only: {{ headers }}. Fix it under "columns".'
column-not-used: 'round.yml maps the column "{{ column }}", which this kind of table does not have. Under "columns", use only: {{ columns }}.'
which-uncertainty: the header "{{ header }}" could mean the expanded or the standard uncertainty, a factor of two apart. Rename it "U" if it is expanded, or "standard_uncertainty" if it is not.
other-unit: '"{{ text }}" is in {{ found }}, and the round''s unit is "{{ unit }}". ptsite converts only by an exact factor, between units of one kind: convert the figures, or fix the unit here or in round.yml.'
other-convention: '"{{ text }}" contradicts "convention: {{ convention }}" in round.yml, so its figures could have the wrong sign or meaning. Fix the table, or set "convention" for the measurand, or for each participant that reported this way.'
k-contradicted: '"{{ text }}" contradicts k = {{ k }}, which holds for this column. Keep one coverage factor: in the header, in a column "k", or as "k" in round.yml.'
k-unstated: '"{{ text }}" suggests a coverage factor other than 2. State it in the header, as in "U (k=3)", in a column "k", or as "k" for this table in round.yml.'
grid-not-found: no grid was found with this measurand's points down its first column and the codes across its top. Check the points, and that the codes have a row of their own.
grids-alike: the values and the uncertainties are both taken from this one grid. Give each its own file or "sheet" in round.yml.

# Rows
decimal-commas-unquoted: 'commas seem to be both the separator and the decimal mark: this row has {{ cells }} cells, for {{ columns }} columns. Separate the cells with semicolons, or write decimal points, or put each number in quotes. If these are whole numbers, set "decimal: point" in round.yml.'
whole-numbers-doubtful: '"{{ text }}" was read as two whole numbers, since commas separate the cells. If it is one number, separate the cells with semicolons. If they are whole numbers, set "decimal: point" in round.yml.'
row-too-long: this row has {{ cells }} cells and the header {{ columns }}, so a number stands under no header. Move it back, or give its column a header.
row-not-split: '"{{ text }}" looks like a whole row in one cell. Split it into cells, with the same separator as the header.'
row-above-header: this row holds data and stands above the header, perhaps after sorting. Move the header back to the top.
summary-rows: 'these rows were left out as summaries: {{ labels }}. If one is a laboratory, list the codes under "participants" in round.yml. If it is a calibration or a sample, give it another name.'
row-may-be-summary: '"{{ text }}" was read as one more laboratory, sample or calibration, but may be a summary of the others. If it is, delete the row or label it "Mean".'
row-not-read: 'this row holds a figure, and was not read: "{{ text }}". If it is a result, put its code, its point and a plain number each under its header. If not, move it above the header.'
row-read-as-note: 'this row was taken for a note: "{{ text }}". If it is a result, put its code, its point and a plain number each under its header.'
remark-doubtful: '"{{ text }}" mentions {{ found }}, and the figures were not read that way. If it is right, say the same in their headers, as in "U (mK)", "U (%)" or "U (k=3)". If not, fix the text.'
comment-doubtful: 'the comment "{{ text }}" mentions {{ found }}, and the figures were not read that way. Correct the cell, or the comment.'
aside-doubtful: '"{{ text }}" mentions {{ found }}, but stands in a column that is not read. If it bears on the result, write it in the figure''s own cell, as in "<0.5", "50 mK" or "0.1 (k=3)", head a column of units "unit", or state the "convention" or the rejection in round.yml. If not, list the column''s header under "ignore" in round.yml.'
remarks-not-read: 'these remarks were not understood, and changed nothing: {{ texts }}. If one bears on a result, change that result or give the decision in round.yml.'
code-against-name: 'the title, the tab or the file''s name says "{{ named }}", and every row has the code "{{ code }}". Fix the wrong one.'
sign-against-readings: 'the value "{{ text }}" has the opposite sign to {{ computed }}, which follows from its reference and its indication. Check the sign; if the laboratory reported it the other way round, give its "convention" in round.yml.'
remark.figure: another figure
remark.sign: a reversed sign
remark.scale: a factor by which to multiply
remark.uncertainties: uncertainties
remark.bound: a limit
remark.relative: relative uncertainties
remark.void: results that do not count
remark.confidence: a level of confidence that does not fit the k
remark.error: errors
remark.correction: corrections
remark.standard: standard uncertainties
row-repeated: this row repeats another ({{ keys }}), in {{ first }}. Keep one of the two.
two-results: '"{{ code }}" already has a result at the point "{{ point }}", in {{ first }}. Remove one, or mark it "late" or "second-set" in a column "rejected". If they are replicates, set "replicates: mean" in round.yml.'
uncertainty-without-value: there is an uncertainty, "{{ text }}", and no value. Add the value, or remove the uncertainty if the point was not reported.
uncertainty-twice: this row gives two uncertainties, "{{ first }}" and "{{ second }}". Keep one.
k-left-empty: k is empty here, so its default was used, though "{{ code }}" has a k other than 2 in other rows. Write k in every row.
replicates-undeclared: 'these columns look like replicates: {{ headers }}. To score their mean, set "replicates: mean" for this table in round.yml. Otherwise add a column "value".'
replicates-disagree: the replicates that start in {{ first }} differ in U, k, CMC or method. Write these once, or alike in every row, for the mean.
replicates-differ: 'this row was taken as a replicate of {{ first }}, but differs from it in "{{ header }}", where it has "{{ text }}". If that tells measurands or points apart, map it with "columns" in round.yml. If it makes no difference, list it under "ignore".'
replicates-apart: rows above and below "{{ text }}" were taken as replicates of one another. If that heading tells measurands or points apart, write it in a column of each row. If not, move it above the header.
quantities-in-rows: the values and their uncertainties are in separate rows, which this column tells apart. Put each U beside its value, under a header "U".
replicate-not-plain: '"{{ text }}" cannot be averaged with other replicates. Give plain numbers, or one row with the result itself.'
mean-differs: 'the value "{{ text }}" is not the mean of its replicates, {{ mean }}. Fix one of them, or remove "replicates: mean" to score the value as it is.'
pilot-value-differs: the value "{{ text }}" does not follow from the reference and the indication, which give {{ computed }} under the round's "convention". Check the figures and the sign.
calibration-undated:
  one: "some calibrations have a date and this one has none: {{ calibrations }}. Date all of them, or none."
  other: "some calibrations have a date and these have none: {{ calibrations }}. Date all of them, or none."
divisor-needed: this component has no divisor. Give a "divisor", such as 1, 2 or √3, or a "distribution"; a normal one needs its k, as in "normal (k=2)".
sensitivity-needed: this component is in {{ found }}, and the result in "{{ unit }}". Give the "sensitivity" that converts it.
component-alike: '"{{ component }}" was read as a component of the participant''s own, but resembles a required one. If it is that one, spell it as round.yml does.'

# Cells
cell-empty: '"{{ header }}" is empty in this row. Fill it in.'
cell-error: this cell holds the error {{ error }}. Fix its formula, or leave it empty if nothing was reported.
formula-not-calculated: this cell holds a formula with no saved result. Open the workbook, let it calculate and save it as xlsx, or type the value.
cell-not-a-choice: '"{{ text }}" is not known in the column "{{ header }}". Use one of: {{ options }}.'
cell-not-positive: '"{{ text }}" must be greater than zero. Fix it.'
not-a-number: '"{{ text }}" is not a number that can stand here. Check it for letters and stray marks.'
date-for-number: this cell holds the date {{ text }}, where a number belongs; the spreadsheet probably changed what was typed. Format it as a number and type it again.
number-out-of-range: '"{{ text }}" is too large, too small or too long to be a measurement: the limit is {{ limit }} digits either side of the decimal mark. Fix it.'
number-ambiguous: 'in "{{ text }}", the mark may separate decimals or thousands, and the other cells do not settle it. Give this table "decimal: comma" or "decimal: point" in round.yml, as in {file: FILE, decimal: comma}.'
number-other-mark: '"{{ text }}" does not use "{{ mark }}", the decimal mark that round.yml gives this table. Fix the number, or the setting "decimal".'
decimal-marks-mixed: this table has decimal points, as in "{{ point }}", and decimal commas, as in "{{ comma }}". Both were read as decimals. Check that no spreadsheet has changed other cells, and keep to one mark.
read-as-thousands: the mark in "{{ text }}" was read as separating thousands, since other columns use the other mark for decimals. Set "decimal" for this table in round.yml to confirm it.
thousands-among-text: the number {{ text }} stands among decimals that are stored as text, so the spreadsheet may have taken its decimal mark for one of thousands. Check it, and store the whole column as numbers.
uncertainty-negative: an uncertainty cannot be negative, and this one is "{{ text }}". Remove the sign, or check that the columns are not swapped.
k-out-of-range: '"{{ text }}" is not a coverage factor, which lies between 1 and {{ limit }}. Write k, such as 2, and not the probability.'
percent-ambiguous: under "{{ header }}", % may mean the round's unit, "{{ unit }}", or a relative uncertainty. Write the unit in full, or head the column "relative_uncertainty (%)".
relative-scale-needed: '"{{ header }}" is relative, and nothing says whether it is a percentage. Add "(%)", "(ppm)" or, for a plain fraction, "(1)" to the header.'
relative-to-needed: 'this uncertainty is relative, and the value is an error or a correction. Say what it is a share of, with "relative_to: nominal" or "relative_to: value" for this table in round.yml.'
relative-without-nominal: this uncertainty is relative to the point "{{ point }}", which has no nominal value in "{{ unit }}". Give the uncertainty in that unit.
not-a-date: '"{{ text }}" is not a date. Write it as year-month-day, such as 2026-03-25.'
date-ambiguous: '"{{ text }}" may start with the day or with the month. Write it as year-month-day, or give this table "date_order: day-first" or "date_order: month-first" in round.yml.'

# Codes, points and identities
unknown-participant: unknown participant "{{ code }}". Fix the code, or add it to "participants" in round.yml.
not-a-code: '"{{ code }}" does not look like a participant''s code. Remove it from the table, or, if it is one, list the codes under "participants" in round.yml.'
code-retyped: the code "{{ shown }}" is stored as a number or a date, so a spreadsheet may have changed it (0815 to 815, or 3E10 to 3E+10). List the codes under "participants" in round.yml, or format the column as text and type them again.
code-retyped-twice: 'a spreadsheet turned a code into "{{ shown }}", which could be any of: {{ codes }}. Format the column as text and type the code again.'
unknown-point: 'unknown point "{{ point }}". Fix it, or add it to "points" in round.yml, which has: {{ points }}.'
point-other-unit: the points are given here in {{ found }}, and in round.yml in "{{ unit }}". Fix the table, or set "point_unit" in round.yml.
point-ambiguous: '"{{ point }}" could be any of the points: {{ points }}. Write it as round.yml does.'
unknown-measurand: '"{{ text }}" is not an id in round.yml. Use one of: {{ ids }}. If this column means something else, list it under "ignore".'
identities-header: this file needs a row of headers with "code" and "name". Add it above the laboratories.
identities-comma: this row has more cells than the header, probably because a name or an address holds a comma. Put that text in quotes.
