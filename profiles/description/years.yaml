no_year:
  en: "“{text}” names no year. Type all four digits, or estimate it: [1955?], [195-], [prije 1990]."
  hr: "U „{text}“ nema godine. Upišite sve četiri znamenke ili je procijenite: [1955?], [195-], [prije 1990]."
future:
  en: The year {year} is still to come. Is it mistyped?
  hr: Godina {year}. još nije došla. Je li pogrešno upisana?
backwards:
  en: In “{text}” the last year is before the first. Which is mistyped?
  hr: U „{text}“ završna je godina ranija od početne. Koja je pogrešno upisana?
more_than_a_year:
  en: "“{text}” says more than a year, and is recorded as it stands. Does all of it belong here?"
  hr: "„{text}“ sadrži više od godine i bilježi se kako je upisano. Pripada li sve to ovamo?"
circa_or_copyright:
  en: Is {year} the year of copyright, or an approximate one?
  hr: Je li {year}. godina autorskog prava ili približna godina?
one_year:
  en: "“{text}” cannot be coded. Type a year, or estimate it: oko 1850, [18--], između 1890. i 1900."
  hr: "„{text}“ se ne može kodirati. Upišite godinu ili je procijenite: oko 1850, [18--], između 1890. i 1900."
undated:
  en: No year is given, so the date is coded as unknown. An estimate is enough, such as [18--].
  hr: Godina nije navedena, pa je kodirana kao nepoznata. Dovoljna je i procjena, npr. [18--].
