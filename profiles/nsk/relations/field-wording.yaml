# The set words and forms of notes, headings, the imprint and the extent.

note-opening:
  source: table
  section: 505, 520, 534, 538
  title: {en: Opening words of a note, hr: Uvodni izraz napomene}
  message:
    en: "{where} opens with {words}. Reword it."
    hr: "{where} počinje {words}. Preoblikujte napomenu."
  gives_way_to: [system-note-opening, indicator-unused at 505, note-in-wrong-field, subfield-needed]
  variants:
    # A long list may go on in a further 505.
    - when: {505$a: present}
      require: {505$a: '^(?:Sadržaj|Sadrži|Sadrži i|Iz sadržaja|Privezano) ?:(?!\S)|^[^:]{0,40}[Pp]rištampan'}
      values:
        words:
          en: “Sadržaj:”, “Sadrži:”, “Sadrži i:” or “Privezano:”
          hr: izrazom „Sadržaj:“, „Sadrži:“, „Sadrži i:“ ili „Privezano:“
    - each: "520"
      forbid: {$a: '(?i)^(?:(?:kratak |kratki )?(?:sažetak|sadržaj|opis|opis sadržaja)|sadrži|anotacija|summary|abstract) ?:'}
      values: {words: {en: "the description itself, without an introductory phrase", hr: "samim opisom, bez uvodnog izraza"}}
    - each: "534"
      forbid: {$p: {not: '^Izvorn[^:]{1,40}:\s?$'}}
      values: {words: {en: "“Izvornik:” or “Izvorna verzija:”, and holds nothing else", hr: "izrazom „Izvornik:“ ili „Izvorna verzija:“ i ne sadrži ništa drugo"}}
    - each: "538"
      for: electronic
      unless: {LDR/06: "[gij]"}
      forbid: {$a: {not: "^(?:Pristup|Zahtjevi sustava):"}}
      values: {words: {en: "“Pristup:” or “Zahtjevi sustava:”", hr: "izrazom „Pristup:“ ili „Zahtjevi sustava:“"}}

note-in-wrong-field:
  source: table
  section: 5XX
  title: {en: Note in the wrong field, hr: Napomena u pogrešnom polju}
  message:
    en: "“{value}” is a note for {right}. Move it there from {tag}."
    hr: "„{value}“ je napomena za polje {right}. Premjestite je onamo iz polja {tag}."
  gives_way_to: thesis-note-required
  variants:
    - each: 500 505 546
      forbid: {$a: '^(?:(?:Bibliografij[ae]|Bibliogr\.|(?:\w+o k|K)azal[oa])(?: ?[.:;,]|$| (?:uz|na|u|iza|i|str|imena|pojmova)\b)|Bibliografske bilj|Literatura ?:|S (?:kazalom|bibliografijom)\.?$|Sadrži (?:kazalo|bibliografiju)\.?$|Includes (?:bibliogr|index)|(?:Saže(?:tak|t?ci)|Summar(?:y|ies)|Zusammenfassung|Riassunto|R[eé]sum[eé])(?:\.?$| ?[;:] (?:\S+ ?){1,6}$| na \w+\.? (?:i|jez)))'}
      values: {right: "504"}
    - each: "520"
      forbid: {$a: '^(?:Bibliografija ?: str|Kazal[oa]\.?$|Summary\.?$)'}
      values: {right: "504"}
    - {each: 500 504, forbid: {$a: "^(?:Sadržaj|Sadrži i|Sadrži) ?:"}, values: {right: "505"}}
    - {each: 500 504 563, forbid: {$a: "^Privezano ?:"}, values: {right: {en: 505 or 562, hr: 505 ili 562}}}
    - each: 504 505 546
      forbid: {$a: '^(?:Prijevod djela|Nasl\. |Stv\. nasl|Izv\. stv|(?:Str\. [^:]{1,20}: )?(?:Predgovor|Pogovor|Proslov|Uvod\b|O autor|Bilješk[ae] o (?:autor|pis)|Životopis|(?:Kratka b|B)iografij|Autor\w{2,4} (?:slika|fotogr)|Slika autor|Rječnik|Naklada \d|Na vrhu nasl))'}
      unless: {$a: '(?i)bibliogr|kazal| ; '}
      values: {right: "500"}
    - each: 500 504
      forbid: {$a: '^(?:(?:Usp\. t|Usporedni t|T)ekst (?:usporedo |usp\. )?na (?:[^\W\d]+\.?,? (?:i )?(?:na )?){1,5}jez|(?:Tekst (?:na )?)?(?:[Ćć]ir|[Gg]lag)(?:\.|ilic[ai]\.?|oljic[ai]\.?)(?: i lat\.)?$)'}
      values: {right: "546"}
    - each: "500"
      except: [ongoing, collection]
      forbid: {$a: '^(?:Doktorsk[ai]|Magistarsk[ai]|Diplomsk[ai]|Završni|Disertacija)(?: disertacija| rad| radnja)?(?: ?--| [-–] |, Sveuč|\.?$)'}
      values: {right: "502"}
    - {each: 500 516 506, forbid: {$a: "^(?:Zahtjevi sustava|Način pristupa) ?:|^Pristup ?: (?:World|WWW|[Ii]nternet)"}, values: {right: "538"}}
    - {each: "500", forbid: {$a: "^(?:Ograničen pristup|Sadržaj dostupan uz|Za korištenje građe)"}, values: {right: "506"}}
    - {each: "500", forbid: {$a: '^(?:Dostupno|Objavljeno) i (?:na|kao|u) (?:CD|DVD|mikro|tiskan|e-knjig|zvučn)'}, unless: {"776": present}, values: {right: "530"}}
    - {each: "500", except: electronic, forbid: {$a: '^Digitalna reprodukcija(?:[.:,]|$)'}, values: {right: "533"}}
    - {each: "500", when: {008/06: r}, forbid: {$a: "^(?:Izvornik|Izvorna verzija) ?:"}, values: {right: "534"}}
    - {each: "500", forbid: {$a: '^Mjerilo:? (?:oko )?1 ?: ?\d'}, for: map, unless: {"255": present}, values: {right: "255"}}

notes-joined:
  source: table
  section: 504, 538
  title: {en: Two notes in one field, hr: Dvije napomene u jednom polju}
  message:
    en: "{tag} holds more than one note. Give each its own field."
    hr: "Polje {tag} sadrži više napomena. Svaku unesite u zasebno polje."
  gives_way_to: [note-in-wrong-field, system-note-opening]
  variants:
    - each: "504"
      when: {$a: '(?i)^(?:sadrži |includes )?(?:bibliogr|literatur|bilješk)'}
      forbid: {$a: '(?i)(?:[.;,–-]| i| and) (?:\w+ )?(?:kazal|index|saže|summar|zusammenf|riassunt|r[eé]sum)'}
    - each: "504"
      when: {$a: '(?i)^(?:\w+o )?kazal'}
      forbid: {$a: '(?i)(?:[.;,–-]| i) (?:bibliografij|saže|summar|zusammenf|riassunt|r[eé]sum)'}
    - each: "504"
      when: {$a: '(?i)^(?:saže|summar|zusammenf|riassunt|r[eé]sum)'}
      forbid: {$a: '(?i)(?:[.;,–-]| i) (?:bibliografij|kazal)'}
    - {each: "538", when: {$a: "(?i)pristupa?:"}, forbid: {$a: "(?i)zahtjevi sustava:"}}
    - each: 500 546
      forbid: {$a: '\. (?:[-–] )?(?:Bibliografija(?:: str|\.$| uz | na kraju)|Kazal[oa]\.?$|Summary\.?$)'}

thesis-note-form:
  source: table
  section: "502"
  title: {en: Form of the thesis note, hr: Oblik napomene o disertaciji}
  message:
    en: "502 gives the kind of thesis, two hyphens, the institution, a comma and the year, as “Doktorska disertacija--Sveučilište u Zadru, 2013.” Reword it."
    hr: "U polju 502 navode se vrsta rada, dvije crtice, ustanova, zarez i godina, npr. „Doktorska disertacija--Sveučilište u Zadru, 2013.“ Preoblikujte napomenu."
  each: "502"
  forbid: {$a: {not: '^(?!Sveučilište|Univer)(?=.{2,150}?[^\s-]--[^\s-]).*, \[?\d{3}[\d-]'}}
  gives_way_to: [year-unreadable at 502, subfield-unused at 502, field-outside-material]

set-form:
  source: table
  section: 100, 245, 260, 300, 490, 541
  title: {en: Value not in its set form, hr: Podatak nije u propisanom obliku}
  message:
    en: "“{value}” in {where} is not in the set form. Write it like {right}."
    hr: "„{value}“ u {where} nije u propisanom obliku. Pišite po uzoru na {right}."
  gives_way_to: [bracket-unpaired, imprint-brackets, year-unreadable, name-indicator]
  variants:
    - {each: 100 600 700, forbid: {$b: {not: '^[IVXLC]+\b'}}, values: {right: {en: "$aIvan Pavao$bII, in Roman numerals", hr: "$aIvan Pavao$bII, rimskim brojkama"}}}
    - {each: 100 600 700, forbid: {$d: {not: '\d|[IVX]\.? ?st'}}, values: {right: "$d1893-1981"}}
    - {each: 100 600 700, unless: {$b: present}, forbid: {$c: '^\d{4}\.?-(?:\d{4})?[.,]{0,2}$'}, values: {right: "$d1893-1981"}}
    - each: 100 600 700
      when: {ind1: "3"}
      unless: {$c: present}
      forbid: {$a: {not: '(?i), [^\W\d]*(?:obitelj|dinastija|rod|porodica|kuća|loza|grofovi|knezovi|plemići|famil|house)|\(|family'}}
      values: {right: "$aArambašić, obitelj"}
    - each: "260"
      forbid: {$a: '(?i)^s\. ?l\.|^\[?(?:b\. ?m\.|bez mjesta|sine loco|n\. ?p\.|nepoznato|mjesto .{0,20}n(?:epoznato|ije)|place of publication not)'}
      values: {right: "[S. l.]"}
    - each: "260"
      forbid: {$b: '(?i)^s\. ?n\.(?!\])[ ,:;]*$|^\[?(?:b\. ?[ni]\.\]|bez nakladnika|sine nomine|nepoznat[io]?\b(?! \w)|nakladnik n(?:epoznat|ije)|nepoznati? (?:nakladnik|izdavač)|publisher not)'}
      values: {right: "[s. n.]"}
    - each: "260"
      except: [manuscript, collection, subunit]
      forbid: {$c: '^(?:(?:prije|između|poslije|nakon|oko) \d|\d{4}\?|\d{3}-\??\.?$)[^\]]*$|^\(\d{4}\??\)'}
      values: {right: "[1955?], [prije 1990]"}
    - each: "300"
      forbid: {$c: '\d[cm]m\b|\d[x×]\d|\d ?[X*] ?\d|(?i:centimet)|\d (?:CM|Cm)\b'}
      values: {right: 24 x 30 cm}
    - each: "300"
      except: music-guide
      forbid: {$ae: '^\d+ (?:CD-ROM|DVD-ROM|(?:el(?:ektron\w*)?\.? )?opt\. disk|(?:elektronički|računalni) optički)'}
      values: {right: 1 optički disk (CD-ROM)}
    - each: "300"
      forbid: {$a: '^1 (?:online (?!jedinica građe)|mrežn[ia] (?:izvor|jedinica)|on-line )'}
      values: {right: 1 online jedinica građe}
    - each: "300"
      forbid: {$ae: '^(?:1 optičk(?!i disk\b)|[2-4] optičk(?!a diska)|(?:[5-9]|1\d) optičk(?!ih diskova))'}
      values: {right: "1 optički disk, 2 optička diska, 5 optičkih diskova"}
    - {each: "300", for: [visual, computer-file], forbid: {$a: '^\d+ (?:DVD|BD|CD)\b'}, values: {right: 1 optički disk (DVD)}, gives_way_to: set-form}
    - {each: "490", when: {$vx: present}, forbid: {$a: '^\([^()]*\)(?: ;|,)$'}, values: {right: $aBiblioteka Hey Joe ;$vknj. 24}}
    - {each: "245", forbid: {$f: {not: '\d'}}, values: {right: "$f1890-1938."}}
    - {each: "245", forbid: {$c: '^[^[]*\.\.\. et al\b'}, values: {right: "... [et al.]"}}
    - {each: "245", forbid: {$c: '^[^][.=:()]* / \S'}, values: {right: $cJack Kerouac ; prijevod Lada Furlan}}
    - {each: "260", when: {codes: ^3?a+b}, unless: {codes: a.*a}, forbid: {$a: '^\[s\. ?l\.'}, values: {right: "[S. l.]"}}
    - {each: "260", forbid: {$b: '^\[S\. ?[Nn]\.\]'}, values: {right: "[s. n.]"}}
    - {each: "260", forbid: {$c: '^\d{4}\.? (?:g|god|godine)\.$'}, when: {008/07-10: "^(19|20)"}, values: {right: $c2008.}}
    - {each: "300", except: music-guide, forbid: {$c: '^\d[\d /x]{0,12} in(?:\.|ch)'}, values: {right: 24 cm}}
    - {each: 245 246, forbid: {$n: '^(?:Serija|Series|Reihe|Niz) [A-H]\.,$'}, values: {right: "$nSerija B,"}}
    - {each: "541", forbid: {field: '\$d\d{4}$'}, at: $d, values: {right: "$d2004."}}

abbreviation:
  source: table
  section: 300, 546
  also: {serials: "4"}
  title: {en: Standard abbreviation, hr: Propisana kratica}
  message:
    en: "“{value}” in {where} does not follow PPIAK's abbreviations. Write {right}."
    hr: "„{value}“ u {where} ne slijedi kratice prema PPIAK-u. Pišite {right}."
  gives_way_to: [music-extent-wording, set-form at 300$a, final-stop-missing at 250, serial-extent]
  variants:
    - each: "300"
      forbid: {$ae: '[\d\]IVXL] (?:stranic[ae]|stran[ae]|pages?)\b|[\d\]] (?:pp?|s|S|Str)\.|[\d\]] str(?![.\w])|\dstr\b'}
      values: {right: {en: "“str.” for pages, after a space", hr: "„str.“ za stranice, iza razmaka"}}
    - each: "300"
      forbid: {$a: '(?:^|\d )(?:svez(?:ak|aka)|sveska|vols?\.|v\.|volumes?)(?!\w)|(?:^|\d )sv(?![.\w])'}
      values: {right: {en: "“sv.” for volumes", hr: "„sv.“ za sveske"}}
    - each: "300"
      forbid: {$b: '(?i)\b(?:ilustracij[ae]|ilustrirano|illustrations?)\b|\b(?:ill?|ill?us|ilust|illustr)\.|\bilustr(?![.\w])'}
      values: {right: {en: "“ilustr.” for illustrations", hr: "„ilustr.“ za ilustracije"}}
    - each: "300"
      forbid: {$a: '^\d+ (?:part|mikrof|mikrofil|USB-mem)\.'}
      values: {right: {en: "in full a term that PPIAK does not abbreviate", hr: "u punom obliku izraz koji se prema PPIAK-u ne krati"}}
    - {each: "250", forbid: {$a: '\b[Ii]zdanje\b|\d(?:st|nd|rd|th|\.) (?:\w+ )?(?:edition|Auflage)\b|\bizd(?![.\w])'}, values: {right: {en: "the word for an edition as “izd.”, “ed.” or “Aufl.”", hr: "riječ za izdanje kao „izd.“, „ed.“ ili „Aufl.“"}}}
    - {each: "504", forbid: {$a: '(?i): (?:stranic[ae]|strana|pp?\.|str) [\d\[]'}, values: {right: {en: "“str.” for pages", hr: "„str.“ za stranice"}}}
    - each: "546"
      forbid: {$a: '\b(?:hrvat|engle|francu|talijan|španjol|mađar|latin|sloven|bugar|makedon|srp)sk(?:om|i)\b|\bnjemačk(?:om|i)\b'}
      values: {right: {en: "each language short, as “hrv.”, “engl.” or “njem.”", hr: "nazive jezika skraćeno, npr. „hrv.“, „engl.“ ili „njem.“"}}
    - {each: "546", forbid: {$ab: '(?i)\b(?:ćiri|lati)[ln]ic[aieo]'}, values: {right: {en: "the script short, as “ćir.” or “lat.”", hr: "naziv pisma skraćeno, npr. „ćir.“ ili „lat.“"}}}
    - {each: "546", forbid: {$ab: '(?i)\bbraj\.'}, values: {right: brajica}}

numeration-with-surname:
  source: table
  section: "100"
  title: {en: Numeration beside a surname, hr: Brojčani podatak uz prezime}
  message:
    en: "{where} is used only for a name entered under a forename (first indicator 0). Change the indicator, or move the addition to $c."
    hr: "{where} koristi se samo uz ime uneseno pod osobnim imenom (prvi indikator 0). Promijenite indikator ili dodatak premjestite u $c."
  each: 100 600 700
  when: {ind1: "[13]"}
  forbid: {$b: present}
  gives_way_to: [name-indicator, set-form]
