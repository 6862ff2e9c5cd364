title-added-entry:
  severity: error
  source: table
  section: "245"
  fix: yes
  title: {en: "First indicator of 245", hr: "Prvi indikator polja 245"}
  message:
    en: "The first indicator of 245 is 1 in a record with 100, 110 or 111, and 0 in one without. Change it to {right}."
    hr: "Prvi je indikator polja 245 1 u zapisu s poljem 100, 110 ili 111, a 0 u zapisu bez njih. Promijenite ga u {right}."

title-nonfiling:
  severity: warning
  source: table
  section: "222, 240, 245"
  fix: yes
  title: {en: "Nonfiling characters", hr: "Znakovi koji se isključuju iz redanja"}
  message:
    en: "The second indicator of {tag} counts the characters of an initial article, with its space. It does not fit “{title}”. {advice}"
    hr: "Drugi indikator polja {tag} broji znakove početnog člana, zajedno s razmakom. Ne odgovara naslovu „{title}“. {advice}"

title-initial-article:
  severity: warning
  source: table
  section: "246, 490, 700"
  title: {en: "Initial article", hr: "Početni član"}
  message:
    en: "{where} is entered without its initial article. Remove “{word}” and capitalise the next word."
    hr: "{where} unosi se bez početnog člana. Uklonite „{word}“ i sljedeću riječ napišite velikim početnim slovom."

uniform-title-without-author:
  severity: error
  source: table
  section: "240"
  title: {en: "240 without a main entry", hr: "Polje 240 bez glavne kataložne jedinice"}
  message:
    en: "240 is used only beside 100, 110 or 111. Add the author, or move the uniform title to 730."
    hr: "Polje 240 koristi se samo uz 100, 110 ili 111. Dodajte autora ili prenesite jedinstveni naslov u polje 730."

uniform-title-with-author:
  severity: warning
  source: table
  section: "730"
  title: {en: "730 beside a main entry", hr: "Polje 730 uz glavnu kataložnu jedinicu"}
  message:
    en: "730 is for records with no 100, 110, 111 or 240. Give an author's uniform title in 240, and a contained work in 700 12 or 740."
    hr: "Polje 730 koristi se u zapisima bez polja 100, 110, 111 i 240. Jedinstveni naslov autorskog djela navedite u 240, a sadržano djelo u 700 12 ili 740."

variant-title-display-text:
  severity: warning
  source: table
  section: "246"
  title: {en: "Indicators of 246 with $i", hr: "Indikatori polja 246 uz $i"}
  message:
    en: "246 with $i takes the indicators 1#. Change them, or remove $i."
    hr: "Polje 246 s potpoljem $i ima indikatore 1#. Promijenite ih ili uklonite $i."

variant-title-date:
  severity: warning
  source: serials
  section: "2.4"
  title: {en: "Issue of a distinctive title", hr: "Sveščić s razlikovnim naslovom"}
  message:
    en: "A distinctive title (246, second indicator 2) needs the issue that bears it. Add $f."
    hr: "Uz razlikovni naslov (246, drugi indikator 2) navodi se sveščić koji ga nosi. Dodajte $f."

analytical-indicator:
  severity: warning
  source: table
  section: "700, 710"
  title: {en: "Indicator of an analytical entry", hr: "Indikator analitičke kataložne jedinice"}
  message:
    en: "{tag} with a title in $t is an analytical entry. Change its second indicator to 2, or remove $t."
    hr: "Polje {tag} s naslovom u $t analitička je kataložna jedinica. Promijenite drugi indikator u 2 ili uklonite $t."

analytical-title:
  severity: warning
  source: table
  section: "700, 710"
  title: {en: "Title of an analytical entry", hr: "Naslov analitičke kataložne jedinice"}
  message:
    en: "{tag} with second indicator 2 is an analytical entry. Add the work's title in $t, or leave the indicator blank."
    hr: "Polje {tag} s drugim indikatorom 2 analitička je kataložna jedinica. Dodajte naslov djela u $t ili ostavite indikator praznim."

subject-source-required:
  severity: error
  source: table
  section: "6XX"
  title: {en: "Source of a heading", hr: "Izvor odrednice"}
  message:
    en: "{tag} with second indicator 7 must name its source. Add $2: nskps for a subject, nskzs for a genre."
    hr: "Polje {tag} s drugim indikatorom 7 mora navesti izvor. Dodajte $2: nskps za predmet, nskzs za žanr."

subject-source:
  severity: warning
  source: table
  section: "6XX"
  fix: yes
  title: {en: "Subject system other than NSK's", hr: "Predmetni sustav koji nije NSK-ov"}
  message:
    en: "{where} is “{value}”. Use a heading from NSK's system and write {right}."
    hr: "U {where} piše „{value}“. Upotrijebite odrednicu iz sustava NSK i upišite {right}."

udc-indicator:
  severity: warning
  source: table
  section: "080"
  fix: yes
  title: {en: "First indicator of 080", hr: "Prvi indikator polja 080"}
  message:
    en: "NSK classifies by the abridged UDC. Change the first indicator of 080 to 1."
    hr: "NSK klasificira prema skraćenom izdanju UDK. Promijenite prvi indikator polja 080 u 1."

udc-edition:
  severity: warning
  source: table
  section: "080"
  fix: yes
  title: {en: "Edition of the UDC", hr: "Izdanje UDK"}
  message:
    en: "080 $2 is “{value}”. Write only the year of the edition, as 2011."
    hr: "U 080 $2 piše „{value}“. Upišite samo godinu izdanja, npr. 2011."
