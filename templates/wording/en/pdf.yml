summary: Summary
contents: Contents
continued: continued
page: "Page {{ page }} of {{ pages }}"
