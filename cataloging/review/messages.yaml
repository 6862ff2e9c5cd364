changed:
  en: “{title}” has changed since you opened it. Look at it again, then repeat the action.
  hr: Zapis „{title}“ promijenjen je nakon što ste ga otvorili. Pregledajte ga ponovno pa ponovite radnju.
gone:
  en: “{title}” is no longer in the catalogue.
  hr: Zapis „{title}“ više nije u katalogu.
supervisors_only:
  en: Only a supervisor may do that. Submit the record for review.
  hr: To smije samo redaktor. Predajte zapis na redakciju.
own_work:
  en: “{title}” is your own work, so another supervisor must approve it. The library settings can allow this.
  hr: Zapis „{title}“ vaš je rad pa ga mora odobriti drugi redaktor. To se može promijeniti u postavkama knjižnice.
has_errors:
  en: “{title}” has errors in {places}. Mend them, waive them, or return the record.
  hr: "Zapis „{title}“ ima pogreške: {places}. Ispravite ih, dopustite iznimku ili vratite zapis na doradu."
already_returned:
  en: “{title}” has been returned for mending. It can be approved once it is submitted again.
  hr: Zapis „{title}“ vraćen je na doradu. Može se odobriti kad ponovno bude predan na redakciju.
not_in_review:
  en: “{title}” is not waiting for review, so it cannot be returned. Comment on it or edit it instead.
  hr: Zapis „{title}“ ne čeka redakciju pa se ne može vratiti. Možete ga komentirati ili urediti.
say_why_returned:
  en: Say what needs mending, in the note or in a comment on a field.
  hr: Napišite što treba doraditi, u poruci ili u komentaru uz polje.
empty_comment:
  en: Write the comment first.
  hr: Najprije napišite komentar.
no_such_field:
  en: The record has no such field. Choose one from the list.
  hr: U zapisu nema tog polja. Odaberite polje s popisa.
not_your_comment:
  en: Only its author or a supervisor may settle a comment.
  hr: Komentar smije zatvoriti samo njegov autor ili redaktor.
say_why_waived:
  en: Give the reason for waiving the error.
  hr: Navedite razlog iznimke.
no_such_error:
  en: The record no longer has that error, so there is nothing to waive.
  hr: Zapis više nema tu pogrešku pa iznimka nije potrebna.
no_such_revision:
  en: The record has no revision {version}. Choose one from its history.
  hr: Zapis nema inačicu {version}. Odaberite inačicu iz njegove povijesti.
waiver_in_force:
  en: “{title}” was approved with this waiver. Edit the field instead, which ends the waiver.
  hr: Zapis „{title}“ odobren je uz tu iznimku. Uredite polje i iznimka će prestati vrijediti.
own_fix:
  en: You applied this fix, so another supervisor must approve it. The library settings can allow this.
  hr: Ovaj ste ispravak vi primijenili pa ga mora odobriti drugi redaktor. To se može promijeniti u postavkama knjižnice.
