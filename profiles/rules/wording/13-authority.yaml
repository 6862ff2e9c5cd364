# Found in the catalogue, against the library's authority file, and not by `validate`.
heading-variant:
  severity: warning
  source: marc21
  section: "1XX-7XX"
  fix: yes
  title: {en: Variant form of a heading, hr: Neusvojeni oblik odrednice}
  message:
    en: "“{heading}” is a variant form in the authority file. Use {authorised}."
    hr: "„{heading}“ je u normativnoj datoteci neusvojeni oblik. Upotrijebite {authorised}."
heading-unknown:
  severity: warning
  source: marc21
  section: "1XX-7XX"
  title: {en: Heading not in the authority file, hr: Odrednice nema u normativnoj datoteci}
  message:
    en: "“{heading}” is not in the authority file. Check its spelling and dates, or have it established."
    hr: "Odrednice „{heading}“ nema u normativnoj datoteci. Provjerite kako je napisana i godine uz nju ili zatražite izradu normativnog zapisa."
