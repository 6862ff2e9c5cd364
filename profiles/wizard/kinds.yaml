missing_year:
  en: "The year of this part is coded as unknown. Type it, unless it cannot be found."
  hr: "Godina ovog dijela kodirana je kao nepoznata. Upišite je, osim ako se ne može utvrditi."
volume_title:
  en: "A volume without a title of its own takes its number as the title."
  hr: "Svesku bez vlastitog naslova kao naslov se upisuje njegova oznaka."
title_dependent:
  en: "“{title}” says little without the title of the set."
  hr: "Naslov „{title}“ nije izrazit bez naslova cjeline."
title_distinctive:
  en: "“{title}” makes sense without the title of the set."
  hr: "Naslov „{title}“ razumljiv je i bez naslova cjeline."
unclear_location:
  en: "“{value}” is recorded as typed, because it is not clear what is the volume, year, issue and pages. Is it right?"
  hr: "„{value}“ zabilježeno je kako je upisano jer nije jasno što je godište, godina, broj, a što stranice. Je li točno?"
future_year:
  en: "{value} has not come yet. Is that the year?"
  hr: "Godina {value} još nije nastupila. Je li točno upisana?"
pages_backwards:
  en: "The pages {value} end before they begin. Are they right?"
  hr: "Stranice {value} završavaju prije nego što počinju. Jesu li točne?"
inherited:
  en: "Taken from “{title}”. Check that it holds for this part too."
  hr: "Preuzeto iz zapisa „{title}“. Provjerite vrijedi li i za ovaj dio."
own_number:
  en: "The publisher comes from the set. What is this part's own number?"
  hr: "Nakladnik je preuzet s gornje razine. Koji je broj ovog dijela?"
of_other_form:
  en: "“{value}” was entered before the kind was changed. Does it hold for the form now being described?"
  hr: "„{value}“ upisano je prije promjene vrste građe. Vrijedi li i za oblik koji sada opisujete?"
usual_degree:
  en: "The kind of thesis was left empty, so the usual one is recorded. Check it on the title page."
  hr: "Vrsta rada nije upisana pa je zabilježena uobičajena. Provjerite je na naslovnoj stranici."
unclear_degree:
  en: "“{value}” does not look like a kind of thesis. Is it what the title page calls the work?"
  hr: "„{value}“ ne izgleda kao vrsta ocjenskog rada. Zove li se rad tako na naslovnoj stranici?"
missing_institution:
  en: "Which institution awarded the degree?"
  hr: "Koja je ustanova dodijelila stupanj?"
unclear_scale:
  en: "“{value}” gives no ratio that a map is likely to have. Is it the scale?"
  hr: "„{value}“ ne daje omjer kakav karte obično imaju. Je li to mjerilo?"
missing_meeting:
  en: "Name the meeting whose papers these are, if the item names it."
  hr: "Upišite naziv skupa s kojega su radovi, ako je naveden na jedinici."
official_level:
  en: "It follows from the body “{name}”."
  hr: "Proizlazi iz naziva tijela „{name}“."
institution_capitals:
  en: "Are the capitals right in “{value}”?"
  hr: "Jesu li u nazivu „{value}“ velika slova na pravim mjestima?"
