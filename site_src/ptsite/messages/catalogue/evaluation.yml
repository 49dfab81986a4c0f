unscored-without-assigned-value:
  en: '"{measurand}" has results but no assigned value at {points}, so they are not evaluated. Add those points to the table of assigned values or of the pilot.'
  es: '"{measurand}" tiene resultados pero no valor asignado en {points}, así que no se evalúan. Agregue esos puntos a la tabla de valores asignados o a la del laboratorio piloto.'
unscored-without-assigned-uncertainty:
  en: 'the assigned value of "{measurand}" has no uncertainty at {points}, so the scores that need it are not computed. Give its U; with the method pilot, give a second calibration or write "drift: none".'
  es: 'el valor asignado de "{measurand}" no tiene incertidumbre en {points}, así que no se calculan los puntajes que la necesitan. Indique su U; con el método pilot, agregue una segunda calibración o escriba "drift: none".'
unscored-without-sigma:
  en: 'σ_pt of "{measurand}" is missing or zero at {points}, so no z score is computed there. Add those points to its table, or give sigma_pt an "absolute" part.'
  es: 'σ_pt de "{measurand}" falta o es cero en {points}, así que allí no se calcula el puntaje z. Agregue esos puntos a su tabla, o dé a sigma_pt una parte "absolute".'
unscored-too-few-results:
  en: 'too few results contribute to "{measurand}" at {points}, so they are not evaluated: a mean takes 2, and a median, Algorithm A or a robust σ_pt takes 3. Use a given value and a fixed σ_pt, or "method: none".'
  es: 'contribuyen muy pocos resultados a "{measurand}" en {points}, así que no se evalúan: una media necesita 2, y la mediana, el algoritmo A o una σ_pt robusta necesitan 3. Use un valor dado y una σ_pt fija, o "method: none".'
unscored-zero-spread:
  en: 'so many results of "{measurand}" are equal at {points} that their spread is zero, and the scores that rest on it are not computed. Ask for more digits, or use "score: z" with a fixed σ_pt.'
  es: 'hay tantos resultados iguales de "{measurand}" en {points} que su dispersión es cero, y no se calculan los puntajes que dependen de ella. Pida más cifras, o use "score: z" con una σ_pt fija.'
few-results-for-spread:
  en: 'the consensus of "{measurand}" rests on fewer than {enough} results at {points}, so its spread is poorly known. With {count}, a z from their own mean and standard deviation cannot exceed {ceiling}. Prefer a given value and a fixed σ_pt.'
  es: 'el consenso de "{measurand}" se basa en menos de {enough} resultados en {points}, así que su dispersión se conoce mal. Con {count}, un z calculado con su propia media y desviación estándar no puede superar {ceiling}. Prefiera un valor dado y una σ_pt fija.'
few-results-for-consensus:
  en: 'the consensus of "{measurand}" rests on fewer than {enough} results at {points}, and on as few as {count}, so one laboratory can move it. Prefer a given value, or add "pairwise: true" and read the scores with care.'
  es: 'el consenso de "{measurand}" se basa en menos de {enough} resultados en {points}, con un mínimo de {count}, así que un solo laboratorio puede desplazarlo. Prefiera un valor dado, o agregue "pairwise: true" e interprete los puntajes con cautela.'
weighted-mean-inconsistent:
  en: 'the results of "{measurand}" fail the χ² test at {points}: they scatter more than their uncertainties allow, so the weighted mean looks better than it is. Use dersimonian-laird or mandel-paule, or mark a known blunder "contributes: false".'
  es: 'los resultados de "{measurand}" no superan la prueba χ² en {points}: se dispersan más de lo que permiten sus incertidumbres, y la de la media ponderada queda subestimada. Use dersimonian-laird o mandel-paule, o marque con "contributes: false" un error grueso conocido.'
result-without-weight:
  en: '{code} gave no uncertainty, or one of zero, for "{measurand}" at {points}, so it cannot be weighted and is left out of the assigned value. Ask for its U, or confirm this with "contributes: false".'
  es: '{code} no informó incertidumbre, o informó cero, para "{measurand}" en {points}; no se puede ponderar y queda fuera del valor asignado. Pídale su U, o confirme esto con "contributes: false".'
pilot-disagrees:
  en: 'the assigned value of "{measurand}" and the participants'' consensus differ by more than their uncertainties at {points}. Check the pilot''s figures, their sign and the item before you issue the report; if the reference failed, use a consensus method.'
  es: 'el valor asignado de "{measurand}" y el consenso de los participantes difieren más que sus incertidumbres en {points}. Revise las cifras del laboratorio piloto, su signo y el ítem antes de emitir el informe; si falló la referencia, use un método de consenso.'
assigned-uncertainty-not-negligible:
  en: 'the uncertainty of the assigned value of "{measurand}" reaches 0.3·σ_pt at {points}, and z ignores it, so a laboratory could fail through no fault of its own. Use "score: z-auto".'
  es: 'la incertidumbre del valor asignado de "{measurand}" alcanza 0,3·σ_pt en {points} y z no la considera, así que un laboratorio podría fallar por una causa ajena. Use "score: z-auto".'
drift-understated:
  en: 'the item drifted more at {points} of "{measurand}" than the d that enters U_ref, and results there are scored. Add those points to the "points" of drift, or use "scope: per-point" and "difference: range".'
  es: 'en {points} de "{measurand}" el ítem derivó más que la d que entra en U_ref, y allí se evalúan resultados. Agregue esos puntos a "points" de drift, o use "scope: per-point" y "difference: range".'
drift-reveals-order:
  en: 'at {points} of "{measurand}" the item drifted by more than the participants'' uncertainties, so their results, beside the pilot''s calibrations, suggest the order in which the codes measured. Whoever knows a laboratory''s turn could guess its code. Withdraw the item; or, if the participants agree, add this warning to "accept_warnings".'
  es: 'en {points} de "{measurand}" el ítem derivó más que las incertidumbres de los participantes, así que sus resultados, junto a las calibraciones del laboratorio piloto, sugieren el orden en que midieron los códigos. Quien conozca el turno de un laboratorio podría adivinar su código. Retire el ítem o, si los participantes están de acuerdo, agregue esta advertencia a "accept_warnings".'
codes-in-sequence:
  en: the codes are consecutive numbers, and the report shows the turns or the names. If the codes were given out by turn, alphabet or registration, they can be matched with laboratories. Give new ones, drawn by "ptsite codes".
  es: los códigos son números consecutivos, y el informe muestra los turnos o los nombres. Si se asignaron por turno, por orden alfabético o por inscripción, se pueden asociar con los laboratorios. Asigne otros, sorteados con "ptsite codes".
drift-ignored:
  en: '"{measurand}" says "drift: none", but the pilot''s calibrations differ enough at {points} to enlarge U_ref. Give drift a scope and a divisor.'
  es: '"{measurand}" indica "drift: none", pero las calibraciones del laboratorio piloto difieren en {points} lo bastante para aumentar U_ref. Indique en drift un "scope" y un "divisor".'
homogeneity-not-computed:
  en: the homogeneity of "{measurand}" cannot be worked out at {points}. Give readings of two units or more there.
  es: no se puede calcular la homogeneidad de "{measurand}" en {points}. Agregue allí lecturas de dos o más unidades.
stability-not-computed:
  en: the stability of "{measurand}" cannot be worked out at {points}. Give readings there in both the homogeneity and the stability table.
  es: no se puede calcular la estabilidad de "{measurand}" en {points}. Agregue allí lecturas tanto en la tabla de homogeneidad como en la de estabilidad.
items-not-homogeneous:
  en: 'the units of "{measurand}" differ by more than 0.3·σ_pt at {points}, and the score does not allow for it. Write "add_uncertainty: true" under homogeneity, and score with z-auto or z-prime.'
  es: 'las unidades de "{measurand}" difieren en más de 0,3·σ_pt en {points}, y el puntaje no lo considera. Escriba "add_uncertainty: true" en homogeneity y evalúe con z-auto o z-prime.'
items-not-stable:
  en: 'the items of "{measurand}" changed by more than 0.3·σ_pt at {points}, and the score does not allow for it. Write "add_uncertainty: true" under stability, and score with z-auto or z-prime.'
  es: 'los ítems de "{measurand}" cambiaron más de 0,3·σ_pt en {points}, y el puntaje no lo considera. Escriba "add_uncertainty: true" en stability y evalúe con z-auto o z-prime.'
control-breach:
  en: 'the pilot''s check of the item "{item}" is beyond its accuracy limit on {days}, so its control readings are shown without codes. Withdraw the item, or confirm that it stays with "drifted: true" under its control.'
  es: 'el control del ítem "{item}" hecho por el laboratorio piloto supera su límite de exactitud el {days}, así que las lecturas de control se muestran sin códigos. Retire el ítem, o confirme que se mantiene con "drifted: true" en su control.'
control-codes-hidden:
  en: the pilot's measurements of the item "{item}" moved by more than a stated uncertainty explains, so its control readings are shown without codes, which would tell who had it when.
  es: las mediciones del ítem "{item}" hechas por el laboratorio piloto variaron más de lo que explica una incertidumbre informada, así que las lecturas de control se muestran sin códigos, que revelarían quién lo tuvo y cuándo.
control-reading-breach:
  en: the control reading of the item "{item}" by {codes} is beyond its accuracy limit. Compare it with the pilot's next check.
  es: la lectura de control del ítem "{item}" informada por {codes} supera su límite de exactitud. Compárela con el siguiente control del laboratorio piloto.
uncertainty-of-zero:
  en: '{code} reported an uncertainty of zero for "{measurand}" at {points}, and it is used as written. If none was reported, leave the cell empty.'
  es: '{code} informó una incertidumbre de cero para "{measurand}" en {points}, y se usa tal cual. Si no informó ninguna, deje la celda vacía.'
uncertainty-not-reported:
  en: '{code} reported no uncertainty for "{measurand}" at {points}, so it gets no En or zeta there.'
  es: '{code} no informó incertidumbre para "{measurand}" en {points}, así que allí no recibe En ni zeta.'
budget-disagrees:
  en: 'the budget of {code} for "{measurand}" does not give the U that it reported at {points}. At {point} it gives {recomputed}, against {reported}.'
  es: 'el presupuesto de incertidumbre de {code} para "{measurand}" no da la U que informó en {points}. En {point} da {recomputed}, frente a {reported}.'
budget-lacks-components:
  en: 'the budget of {code} for "{measurand}" lacks components that the protocol requires at {points}. At {point} it lacks: {missing}.'
  es: 'al presupuesto de incertidumbre de {code} para "{measurand}" le faltan componentes que exige el protocolo en {points}. En {point} faltan: {missing}.'
budget-absent:
  en: 'there is no uncertainty budget to review for "{measurand}" from {codes}.'
  es: 'no hay presupuesto de incertidumbre de {codes} para revisar en "{measurand}".'
uncertainty-below-pilot:
  en: '{code} claims a smaller uncertainty than the pilot''s for "{measurand}" at {points}, which this round cannot confirm.'
  es: '{code} declara una incertidumbre menor que la del laboratorio piloto para "{measurand}" en {points}, lo que esta ronda no puede confirmar.'
uncertainty-below-cmc:
  en: '{code} reported a U below its own CMC for "{measurand}" at {points}. Tell it in private: this finding is never published.'
  es: '{code} informó una U menor que su propia CMC para "{measurand}" en {points}. Comuníqueselo en privado: este hallazgo nunca se publica.'
too-many-digits:
  en: '{code} wrote U with more than two significant digits for "{measurand}" at {points}.'
  es: '{code} escribió U con más de dos cifras significativas para "{measurand}" en {points}.'
last-places-differ:
  en: '{code} wrote the value and its U to different decimal places for "{measurand}" at {points}.'
  es: '{code} escribió el valor y su U con distinto número de decimales para "{measurand}" en {points}.'
other-coverage-factor:
  en: '{code} used a coverage factor other than the protocol''s for "{measurand}" at {points}.'
  es: '{code} usó un factor de cobertura distinto al del protocolo para "{measurand}" en {points}.'
rounding-could-turn:
  en: 'the verdict of {code} for "{measurand}" at {points} is so near a limit that the rounding of its inputs could turn it.'
  es: 'la evaluación de {code} para "{measurand}" en {points} está tan cerca de un límite que el redondeo de los datos podría cambiarla.'
sign-turned:
  en: 'the results of {code} for "{measurand}" at {points} would be satisfactory with the sign turned. Ask whether it reported errors or corrections; if it used the other, give it its own "convention".'
  es: 'los resultados de {code} para "{measurand}" en {points} serían satisfactorios con el signo invertido. Pregunte si informó errores o correcciones; si usó la otra convención, asígnele su propia "convention".'
weak-reference:
  en: 'the assigned value of "{measurand}" at {points} is more uncertain than what the score tests (σ_pt, or the participants'' median uncertainty), so a satisfactory result says little there.'
  es: 'el valor asignado de "{measurand}" en {points} es más incierto que lo que el puntaje pone a prueba (σ_pt, o la mediana de las incertidumbres de los participantes), así que allí un resultado satisfactorio dice poco.'
