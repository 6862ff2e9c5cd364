change_to: {en: "Change it to {code}.", hr: "Promijenite u {code}."}
leave_blank: {en: Leave it blank., hr: Ostavite prazno.}
choose_from: {en: "Choose one of these: {codes}.", hr: "Odaberite jedno od ovoga: {codes}."}
choose_from_list: {en: Choose a code from the list., hr: Odaberite kôd s popisa.}
write_digits:
  en: Write it in digits; in a year, u stands for an unknown digit.
  hr: Upišite znamenkama; u godini u zamjenjuje nepoznatu znamenku.
use_instead: {en: "Move its content to {tag}.", hr: "Prenesite sadržaj u polje {tag}."}
remove_it:
  en: Remove it, or move its content to a field that is used.
  hr: Uklonite ga ili prenesite sadržaj u polje koje se koristi.
look_up_number:
  en: Look up the number in the linked record.
  hr: Potražite broj u povezanom zapisu.
one_of: {en: "one of {marks}", hr: "jedan od znakova {marks}"}
ind1: {en: first indicator, hr: prvi indikator}
ind2: {en: second indicator, hr: drugi indikator}
data_field: {en: two indicators and subfields, hr: dva indikatora i potpolja}
control_field: {en: no indicators and no subfields, hr: samo podatak bez indikatora i potpolja}
category: {en: Category of material, hr: Kategorija građe}
undefined: {en: Undefined, hr: Nije određeno}
languages: {en: languages, hr: jezike}
countries: {en: countries, hr: zemlje}
areas: {en: geographic areas, hr: geografska područja}
relators: {en: relators, hr: odnose}
composition_forms: {en: forms of composition, hr: oblike skladbe}
instruments: {en: instruments and voices, hr: instrumente i glasove}
needs_first_year:
  en: a year in 008/07-10, with u for each unknown digit
  hr: godinu u 008/07-10, sa znakom u za svaku nepoznatu znamenku
needs_open_end: {en: 9999 in 008/11-14, hr: 9999 u 008/11-14}
needs_last_year:
  en: the last year in 008/11-14, with u for each unknown digit
  hr: završnu godinu u 008/11-14, sa znakom u za svaku nepoznatu znamenku
needs_one_year: {en: blanks in 008/11-14, hr: praznine u 008/11-14}
needs_two_years: {en: a second year in 008/11-14, hr: drugu godinu u 008/11-14}
check_article:
  en: Check whether the first word is an article in the title's own language, and no part of a name.
  hr: Provjerite je li prva riječ član u jeziku samog naslova, a ne dio imena.
move_qualifier: {en: "Move “{words}” to $q.", hr: "Prenesite „{words}“ u $q."}
move_price:
  en: "Of “{words}”, a price goes in $c and a qualifier in $q."
  hr: "Iz „{words}“ cijenu prenesite u $c, a kvalifikator u $q."
