contents-contact:
  en: the report does not say how to reach the provider. Give an address or a contact for the institute in mkdocs.yml, or under "provider:" here.
  es: el informe no dice cómo contactar al proveedor. Indique una dirección o un contacto del instituto en mkdocs.yml, o aquí bajo "provider:".
contents-authoriser:
  en: the report does not say who authorised it. Add "approved_by:".
  es: el informe no dice quién lo autorizó. Agregue "approved_by:".
contents-date:
  en: the report has no date of issue. Add "issued:".
  es: el informe no tiene fecha de emisión. Agregue "issued:".
contents-number:
  en: the report has no number of its own, only the round's code. Add "report_number:".
  es: el informe no tiene número propio, solo el código de la ronda. Agregue "report_number:".
contents-subcontracting:
  en: the report does not say which activities, if any, were provided externally. Write the text "subcontracting".
  es: el informe no dice qué actividades se subcontrataron, o si no se subcontrató ninguna. Escriba el texto "subcontracting".
contents-confidentiality:
  en: the report does not say how far the results are confidential. Write the text "confidentiality".
  es: el informe no dice en qué medida son confidenciales los resultados. Escriba el texto "confidentiality".
contents-items:
  en: the report does not describe every item. List them under "items:", each with a description or characteristics.
  es: el informe no describe todos los ítems de ensayo. Indíquelos bajo "items:", cada uno con su descripción o sus características.
contents-design:
  en: the report does not say how the round was designed and run. Add "circulation:", or write the text "design".
  es: el informe no dice cómo se diseñó y ejecutó la ronda. Agregue "circulation:" o escriba el texto "design".
contents-interpretation:
  en: the report gives no advice on interpreting the scores. Write the text "interpretation".
  es: el informe no orienta sobre cómo interpretar los puntajes. Escriba el texto "interpretation".
contents-recommendations:
  en: the report makes no recommendations. Write the text "recommendations".
  es: el informe no contiene recomendaciones. Escriba el texto "recommendations".
contents-stability:
  en: the report has no figures on the stability of the item of "{measurand}". Give two or more calibrations by the pilot, the item's control readings, or a stability study.
  es: el informe no tiene cifras sobre la estabilidad del ítem de "{measurand}". Indique dos o más calibraciones del piloto, las lecturas de control del ítem o un estudio de estabilidad.
contents-results:
  en: the report has no results for "{measurand}". Add them, or take the measurand out.
  es: el informe no tiene resultados de "{measurand}". Agréguelos o quite el mensurando.
contents-uncertainties:
  en: some results of "{measurand}" have no uncertainty, which their evaluation needs. Add it wherever the participant reported one.
  es: algunos resultados de "{measurand}" no tienen incertidumbre, y su evaluación la necesita. Agréguela donde el participante la haya informado.
contents-assigned-values:
  en: some points of "{measurand}" have results, but no assigned value or no uncertainty for it. Complete the assigned values.
  es: algunos puntos de "{measurand}" tienen resultados, pero les falta el valor asignado o su incertidumbre. Complete los valores asignados.
contents-traceability:
  en: the report does not show the metrological traceability of the assigned values of "{measurand}". Add "standards:", or write the text "traceability".
  es: el informe no muestra la trazabilidad metrológica de los valores asignados de "{measurand}". Agregue "standards:" o escriba el texto "traceability".
contents-derivation:
  en: the report does not say how the given values of "{measurand}" and their uncertainties were obtained. Add the pilot's calibrations, or explain it in the text "traceability".
  es: el informe no dice cómo se obtuvieron los valores dados de "{measurand}" ni sus incertidumbres. Agregue las calibraciones del piloto o explíquelo en el texto "traceability".
contents-methods:
  en: the report cannot give figures by method for "{measurand}". Name the method of every result in a "method" column; or, if all used the same one, name none and write the text "method".
  es: el informe no puede dar cifras por método para "{measurand}". Indique el método de cada resultado en una columna "method"; o, si todos usaron el mismo, no indique ninguno y escriba el texto "method".
