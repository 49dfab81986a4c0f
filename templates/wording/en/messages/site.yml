build.progress: "{{ number }} of {{ total }}: {{ name }}"
build.counts: "Rounds: {{ rounds }} (unchanged: {{ cached }}). Pages: {{ pages }}. PDFs: {{ pdfs }}. Warnings: {{ warnings }}."
build.drafts-left-out:
  one: 1 draft was left out. Add --drafts to see it.
  other: "{{ count }} drafts were left out. Add --drafts to see them."
build.drafts-shown:
  one: 1 draft is included. Do not publish this site.
  other: "{{ count }} drafts are included. Do not publish this site."
build.guarded:
  one: The anonymity guard searched 1 round.
  other: The anonymity guard searched {{ count }} rounds.
build.unguarded: "The anonymity guard did not run where there is no private/participants.csv: {{ rounds }}."
build.failed:
  one: There is 1 error. Nothing was built, and the previous site is as it was.
  other: There are {{ count }} errors. Nothing was built, and the previous site is as it was.
build.done: The site is in {{ folder }}
check.reported: "{{ code }}: participants who have reported: {{ reported }} of {{ total }}."
check.complete: "  Every point: {{ codes }}"
check.partial: "  Some points: {{ codes }}"
check.awaited: "  Not reported: {{ codes }}"
check.counts: "Rounds checked: {{ rounds }}. Errors: {{ error }}. Warnings: {{ warning }}. Notes: {{ note }}."
serve.address: Open {{ url }} in a browser. Stop with Ctrl+C.
serve.faults: The site cannot be built. Fix these errors and save; this page then reloads.
written.file: "Written: {{ path }}"
written.files: "{{ count }} files written in {{ folder }}"
key.prompt: "Password of {{ name }}: "

key-password-needed: there is no terminal in which to ask for this key's password. Put it in the environment variable {{ variable }}.
reason-unclear: 'give --reason once with a text for all readers, or once for each language: --reason "es: …" --reason "en: …".'
no-project: this is not a project's folder, since neither it nor any above it holds mkdocs.yml. Go to your project, or start one with "ptsite init FOLDER".
not-a-round: this folder holds no round.yml, so it is left out. Add one, or move the folder out of rounds/.
rounds-behind-link: this is a link to a folder of rounds, and they are left out. Move them under rounds/, or link each round's own folder.
round-misnamed: a round's definition must be called exactly round.yml. Rename this file (Windows may be hiding its ending).
round-address-taken: the code "{{ code }}" gives this round the same address as {{ other }}. Change one of the two codes.
page-address-taken: ptsite publishes something of its own under the name "{{ name }}". Give this file or its folder another name.
site-no-plugin: the settings of ptsite are missing. Under "plugins:", add "- ptsite:" and, indented below it, "institute:" with the name.
site-colour: '"{{ value }}" is not a colour. Write it in quotes, as in colour: "#14507a".'
site-logo-kind: "the logo must be a picture that both browsers and PDFs can show. Save it as one of: {{ kinds }}."
site-no-pages-folder: the folder of the institute's pages, {{ folder }}, does not exist. Create it, even empty, or fix docs_dir.
site-pages-hold-rounds: docs_dir overlaps rounds/, and all that it holds would be published. Set it to site_src/pages.
site-over-sources: the site cannot be built here, since it would replace the project's own files. Choose another folder.
site-over-other-files: this holds files, and ptsite did not build it, so it is left as it is. Move it away, or choose an empty or new folder with --site-dir.
site-file-in-the-way: ptsite did not write this file, and the new site needs its place. Move it, rename it or delete it.
site-files-kept:
  one: "this file does not seem to be ptsite's, so every build keeps it: {{ files }}. Delete it if you do not need it."
  other: "these files do not seem to be ptsite's, so every build keeps them: {{ files }}. Delete any that you do not need."
editions-vanished: 'the round "{{ round }}" had issued editions that are no longer under rounds/. Their pages leave the site. Their PDFs may be the only copies, so they stay published: {{ pdfs }}. Restore the round and its editions folder from git or a backup or, to take the PDFs down, delete them.'
withdrawn-copy-left: this is a copy of the withdrawn edition's PDF, and it is still published. Delete it, and its original too if it comes from your pages or a round's documents.
edition-issued-twice: this PDF was issued as edition {{ number }}, and the round now has a different edition with that number. This may be the only copy, and readers may hold it too. Restore the earlier editions folder from git or a backup, and issue an amendment. If nobody has seen this PDF, delete it.
draft-list-unread: this draft's list has errors, so the institute's pages were not searched for its laboratories. "ptsite check" lists the errors.
project-busy: another ptsite command is still writing to this project, so this one did nothing. Run it again when that one has ended.
lock.waiting: Another ptsite command is writing to this project. Waiting for it to end…
withdrawal.taken-down: It has been taken out of {{ folder }}.
takedown-unfinished: the edition is withdrawn, but this file of it could not be deleted from the site. Close any program that has it open, and run the command again.
edition-without-tables:
  one: "this table is gone: {{ tables }}. The site shows edition {{ number }} as it was issued, but it cannot be compared with the data, or amended. Restore the table from git or a backup."
  other: "these tables are gone: {{ tables }}. The site shows edition {{ number }} as it was issued, but it cannot be compared with the data, or amended. Restore the tables from git or a backup."
form-set-aside: this returned file has errors, so it is set aside, and its results are in no confirmation. Fix it or ask for it again, since the round cannot be evaluated until then.
confirmations-held: 'no confirmation is written for {{ codes }}, since a file that was set aside is or may be theirs.'
site-in-use: the new site could not take this folder's place ({{ cause }}). Close any program or window that has it open, and build again.
worker-ended: a process of the build was ended from outside, most likely for lack of memory. Close other programs, or try --no-pdf.
strict-warnings:
  one: --strict allows no warning, and there is 1. Fix it, or leave --strict out.
  other: --strict allows no warning, and there are {{ count }}. Fix them, or leave --strict out.
serve-not-loopback: a preview can show confidential matter, so it is not served on {{ host }}. Set dev_addr to 127.0.0.1:8000.
port-unavailable: port {{ port }} is taken, perhaps by another preview. Stop that one, or choose another with --port.
mkdocs-says: "MkDocs, which renders the institute's pages, reports: {{ words }}"
system-refused: the system could not read or write this ({{ cause }}). Close any program that has it open, and check permissions and free space.
setting-unused: ptsite's pages make no use of "{{ key }}". Unless another plugin needs it, delete it. The institute's name, logo and colour are options of the ptsite plugin, and templates/site/ changes the rest.
setting-for-mkdocs: '"{{ key }}" is for MkDocs''s own commands. "ptsite build" and "ptsite serve" go by their options, such as --strict and --port.'
setting-inherited: ptsite does not look in the file that "{{ key }}" names for its own options, nav, extra_css or extra_javascript. Write those in this file.
extra-other-host: "{{ address }} is not loaded, since the site calls no other host. Save a copy among the institute's pages, and name that."
extra-missing: '"{{ name }}" is not among the files published from {{ folder }}, so no page loads it. Put it there, and write its path from that folder.'
nav-unknown: 'nav names "{{ name }}", which is no page, so the menu leaves it out. Write the path of one of the institute''s pages, an address that starts with https://, or one of: {{ names }}.'
nav-section: the menu has one level, so it shows the entries under "{{ title }}" without that title.
page-language-absent: this page is in no menu, since "{{ language }}" is not among the site's languages. Add it to "languages" or, if the folder is not a language's, give the folder another name.
