usual_role:
  en: No role was chosen for “{name}”, so it is the usual one.
  hr: Za „{name}“ nije odabrana uloga pa je upisana uobičajena.
stated_role:
  en: The role of “{name}” follows the statement of responsibility.
  hr: Uloga za „{name}“ preuzeta je iz podatka o odgovornosti.
unclear_role:
  en: What is the role of “{name}”? The statement of responsibility says “{statement}”.
  hr: Koja je uloga osobe „{name}“? U podatku o odgovornosti piše „{statement}“.
not_stated:
  en: What is the role of “{name}”? The statement of responsibility does not name them.
  hr: Koja je uloga osobe „{name}“? U podatku o odgovornosti nije navedena.
may_translate:
  en: The item is a translation, and has no translator. What is the role of “{name}”?
  hr: Jedinica je prijevod, a prevoditelj nije naveden. Koja je uloga osobe „{name}“?
body_role:
  en: What did “{name}” do for this item? Choose a role, such as author or issuing body.
  hr: Koja je uloga tijela „{name}“? Odaberite je, na primjer autor ili izdavač.
respelt:
  en: “{old}” became “{new}” here too, as the heading was corrected. The item's own spelling prevails.
  hr: Nakon ispravka odrednice „{old}“ je i ovdje promijenjeno u „{new}“. Mjerodavno je ono što piše na jedinici.
still_named:
  en: “{old}” is still named here, though the heading is now “{new}”. Is that right?
  hr: Ovdje i dalje stoji „{old}“, a odrednica je sada „{new}“. Je li to točno?
works_moved:
  en: The works that were entered under “{old}” are now under “{new}”. Is that right?
  hr: Djela koja su bila navedena pod „{old}“ sada su pod „{new}“. Je li to točno?
shared_role:
  en: The usual role, as for the first person who has none chosen.
  hr: Uobičajena uloga, kao i za prvu osobu kojoj nije odabrana.
no_entry:
  en: The statement of responsibility names “{name}”, who has no entry. If one is needed, add it under “People and bodies”.
  hr: Osoba „{name}“ navedena je u podatku o odgovornosti, a nema odrednicu. Ako je potrebna, dodajte je pod „Osobe i tijela“.
