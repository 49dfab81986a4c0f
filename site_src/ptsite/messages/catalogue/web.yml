template-faulty:
  en: "a template of the project cannot be used: {cause}. Mend it, or remove it to go back to the one that ptsite ships."
  es: "no se puede usar una plantilla del proyecto: {cause}. Corríjala, o quítela para volver a la que trae ptsite."
