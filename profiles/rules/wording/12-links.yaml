link-title-required:
  severity: error
  source: serials
  section: "12"
  title: {en: "Title in a link", hr: "Naslov u polju za povezivanje"}
  message:
    en: "{tag} needs the linked item's title. Add $t, with the key title if there is one."
    hr: "Polje {tag} mora imati naslov povezane jedinice. Dodajte $t, s ključnim naslovom ako postoji."

link-number-required:
  severity: error
  source: linking
  section: "76X-78X"
  also: {table: 76X-78X, music: 76X-78X}
  title: {en: "76X-78X without $w", hr: "Polje 76X-78X bez $w"}
  message:
    en: "{tag} needs the linked record's control number. Add $w, as (HR-ZaNSK)000230041."
    hr: "Polje {tag} mora imati kontrolni broj povezanog zapisa. Dodajte $w, npr. (HR-ZaNSK)000230041."

link-number-form:
  severity: error
  source: linking
  section: "76X-78X"
  also: {table: 76X-78X, music: 76X-78X}
  fix: yes
  title: {en: "$w in the wrong form", hr: "Pogrešno oblikovan $w"}
  message:
    en: "{where} is “{value}”, not the linked record's 003 in round brackets followed by its nine-digit 001. {advice}"
    hr: "U {where} piše „{value}“, a treba stajati 003 povezanog zapisa u okruglim zagradama i njegov deveteroznamenkasti 001. {advice}"

link-indicators:
  severity: warning
  source: table
  section: "76X-78X"
  also: {music: 76X-78X, serials: "12.8", linking: "760"}
  fix: yes
  title: {en: "Indicators of a link", hr: "Indikatori polja za povezivanje"}
  message:
    en: "For this relation, {tag} takes the indicators {right}. Change them. The first is 0 where the link is displayed, and 1 where a note such as 580, or 490, speaks for it."
    hr: "Za ovu vrstu veze polje {tag} ima indikatore {right}. Promijenite ih. Prvi je 0 kada se veza prikazuje, a 1 kada je zamjenjuje napomena, npr. 580, ili polje 490."

complex-link-note-required:
  severity: error
  source: serials
  section: "12"
  also: {table: "580"}
  title: {en: "Note on a merger or split", hr: "Napomena o spajanju ili diobi"}
  message:
    en: "{link} records a merger or a split. Describe it in words in 580."
    hr: "Polje {link} bilježi spajanje ili diobu. Opišite vezu riječima u polju 580."

lkr-required:
  severity: error
  source: linking
  section: "LKR"
  also: {music: LKR}
  title: {en: "760, 773 or 774 without LKR", hr: "Polje 760, 773 ili 774 bez LKR-a"}
  message:
    en: "Aleph will not follow this {tag} without an LKR. Add one with $a{kind}, $r{key} and the linked record's system number in $b."
    hr: "Aleph neće slijediti ovo polje {tag} bez polja LKR. Dodajte ga s $a{kind}, $r{key} i sistemskim brojem povezanog zapisa u $b."

lkr-without-link:
  severity: error
  source: linking
  section: "LKR"
  title: {en: "LKR without 76X-78X", hr: "LKR bez polja 76X-78X"}
  message:
    en: "No linking field (76X-78X) matches this LKR, whose $r is “{value}”. Add the field, correct $r, or remove the LKR."
    hr: "Ovom polju LKR, kojemu je $r „{value}“, ne odgovara nijedno polje za povezivanje (76X-78X). Dodajte polje, ispravite $r ili uklonite LKR."

lkr-number:
  severity: error
  source: linking
  section: "LKR"
  also: {table: 76X-78X, music: LKR}
  fix: yes
  title: {en: "LKR $b in the wrong form", hr: "Pogrešno oblikovan LKR $b"}
  message:
    en: "LKR $b is “{value}”, not the linked record's nine-digit system number. {advice}"
    hr: "U LKR $b piše „{value}“, a treba stajati deveteroznamenkasti sistemski broj povezanog zapisa. {advice}"

lkr-kind:
  severity: error
  source: linking
  section: "LKR"
  also: {music: LKR, serials: {en: Appendix II, hr: Dodatak II}}
  fix: yes
  title: {en: "Wrong LKR $a", hr: "Pogrešan LKR $a"}
  message:
    en: "LKR $a is “{value}”, which is not the kind of link that this relation takes. {advice}"
    hr: "U LKR $a piše „{value}“, što nije vrsta veze za ovaj odnos. {advice}"

lkr-key:
  severity: error
  source: linking
  section: "LKR"
  also: {music: LKR}
  fix: yes
  title: {en: "Wrong LKR $r", hr: "Pogrešan LKR $r"}
  message:
    en: "LKR $r is “{value}”, which is not the key of this relation in Aleph's tab05. {advice}"
    hr: "U LKR $r piše „{value}“, što nije oznaka ovog odnosa u Alephovoj tablici tab05. {advice}"

lkr-base:
  severity: error
  source: linking
  section: "LKR"
  also: {music: LKR}
  fix: yes
  title: {en: "Wrong LKR $l", hr: "Pogrešan LKR $l"}
  message:
    en: "LKR $l is “{value}”, which is not this catalogue's base. {advice}"
    hr: "U LKR $l piše „{value}“, što nije baza ovog kataloga. {advice}"
