title-undivided:
  severity: warning
  source: table
  section: "245"
  title: {en: "Title statement not divided", hr: "Nerazdijeljen podatak o naslovu"}
  message:
    en: "In {where} an ISBD mark stands before “{words}”. Move those words to ${wanted}, or, if the sign is the title's own, take out the space before it."
    hr: "U {where} ispred „{words}“ stoji znak ISBD-a. Premjestite te riječi u ${wanted} ili, ako je znak dio naslova, uklonite razmak ispred njega."

parallel-title-entry:
  severity: warning
  source: table
  section: "246"
  title: {en: "Parallel title without 246", hr: "Usporedni naslov bez polja 246"}
  message:
    en: "The parallel title “{title}” has no added entry. Add a 246 with indicators 31, without an initial article."
    hr: "Usporedni naslov „{title}“ nema sporednu kataložnu jedinicu. Dodajte polje 246 s indikatorima 31, bez početnog člana."

text-invisible:
  severity: warning
  source: marc21
  section: {en: Characters, hr: Znakovi}
  fix: yes
  title: {en: "Invisible character", hr: "Nevidljiv znak"}
  message:
    en: "{where} holds a soft hyphen or a space of no width, which hides a word from searches. Remove it."
    hr: "U {where} nalazi se meka crtica ili razmak bez širine, pa se riječ ne može pronaći pretraživanjem. Uklonite taj znak."

text-double-space:
  severity: warning
  source: marc21
  section: {en: Characters, hr: Znakovi}
  fix: yes
  title: {en: "Double space", hr: "Dvostruki razmak"}
  message:
    en: "{where} has several spaces in a row. Leave one."
    hr: "U {where} stoji više razmaka zaredom. Ostavite jedan."
