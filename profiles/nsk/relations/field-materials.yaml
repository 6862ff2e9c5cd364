# Fields and subfields from 100 on that belong to one kind of material, and what a carrier calls for.

field-outside-material:
  source: table
  section: 245, 255, 351, 502, 516, 538, 544, 562, 563, 752
  title: {en: Field outside its material, hr: Polje uz građu za koju se ne koristi}
  message:
    en: "{where} is used only for {material}. Remove it, or correct the leader and 008."
    hr: "{where} koristi se samo za {material}. Uklonite podatak ili ispravite uvodno polje i 008."
  variants:
    - each: "245"
      except: [collection, subunit, manuscript, mixed]
      forbid: {$f: present}
      values: &archives
        material: {en: collections and bequests, hr: zbirni opis i ostavštine}
    - {each: "351 544", except: [collection, subunit, manuscript, mixed], forbid: {field: present}, values: *archives}
    - {each: "541", for: [integrating, component], except: [music, manuscript], forbid: {field: present}, values: *archives}
    - each: "255"
      except: [map, collection, mixed]
      unless: {"006": "^[ef]"}
      forbid: {field: present}
      values: {material: {en: cartographic material, hr: kartografsku građu}}
    - each: "502"
      for: [ongoing, collection]
      forbid: {field: present}
      values: {material: {en: a single thesis, hr: pojedinačni ocjenski rad}}
    - each: "516 538"
      for: [paper, microform]
      unless: {"006": "^[mgij]", "007": "^[cvs]", 300$e: present, "533 856": present}
      forbid: {field: present}
      values: {material: {en: electronic resources and recordings, hr: elektroničku građu i snimke}}
    - each: "538"
      for: electronic
      except: online
      when: {008/form: q}
      unless: {"856": present}
      forbid: {$a: "^Pristup: (?:World|WWW|[Ii]nternet)"}
      gives_way_to: system-note-opening
      values: {material: {en: online items when it opens with “Pristup:”, hr: online građu kada počinje izrazom „Pristup:“}}
    - each: "562"
      except: [manuscript, collection, subunit, mixed]
      when: {008/07-10: "^(19|20)"}
      forbid: {field: present}
      values:
        material:
          en: old books and manuscripts (elsewhere a bound-with goes in 505, and a note on the copy in 500)
          hr: staru i rukopisnu građu (inače se privez bilježi u 505, a napomena o primjerku u 500)
    - each: "563"
      for: [electronic, microform]
      except: [serial, collection]
      forbid: {field: present}
      values: {material: {en: bound items that are old or in a special collection, hr: uvezanu staru građu i građu posebnih zbirki}}
    - each: "752"
      except: book
      forbid: {field: present}
      values: &old_books
        material: {en: old books, hr: staru knjigu}
    - each: "752"
      for: book
      when: {008/07-10: "^(19|20)"}
      unless: {008/06: r}
      forbid: {field: present}
      values: *old_books

medium-against-carrier:
  source: table
  section: "245"
  title: {en: Medium that the item does not have, hr: Medij koji ne odgovara građi}
  message:
    en: "245 $h says “{medium}”, but the leader, 007 and 008 code another kind of item. Remove $h, or correct the codes."
    hr: "U 245 $h stoji „{medium}“, a uvodno polje, 007 i 008 označuju drugu vrstu građe. Uklonite $h ili ispravite kodove."
  each: "245"
  variants:
    - {except: electronic, unless: {"007": ^c, "006": ^m}, forbid: {$h: Elektronička građa}, values: {medium: Elektronička građa}}
    - {for: paper, when: {"007": "^[tqak]"}, forbid: {$h: Elektronička građa}, values: {medium: Elektronička građa}, gives_way_to: medium-against-carrier}
    - {except: microform, unless: {"007": ^h}, forbid: {$h: Mikrooblik}, values: {medium: Mikrooblik}}
    - {unless: {LDR/06: "[go]"}, forbid: {$h: Videosnimka}, values: {medium: Videosnimka}}
  except: [series, upper-level]

medium-required:
  source: table
  section: "245"
  title: {en: Medium missing, hr: Nedostaje oznaka medija}
  message:
    en: "245 names this item's medium. Add $h[{medium}] after the title proper and its parts."
    hr: "U polju 245 navodi se medij ove građe. Dodajte $h[{medium}] iza glavnog stvarnog naslova i njegovih dijelova."
  each: "245"
  except: [series, upper-level, collection, subunit, component, recording]
  require: {$h: present}
  gives_way_to: [system-note-required, element-in-wrong-subfield at 245, subfield-code-typed]
  variants:
    - {for: electronic, when: {"007": ^c}, unless: {LDR/06: g}, values: {medium: Elektronička građa}}
    - {for: microform, when: {"007": ^h}, unless: {"533": present}, values: {medium: Mikrooblik}}
    - {when: {LDR/06: g, "007": ^v}, values: {medium: Videosnimka}}

title-source-wording:
  source: table
  section: "500"
  title: {en: No note says where the title is from, hr: Nijedna napomena ne navodi izvor naslova}
  message:
    en: "No 500 says where the title of this electronic resource was taken from. Add one, as “Nasl. s nasl. zaslona.”"
    hr: "Nijedno polje 500 ne navodi odakle je preuzet naslov elektroničke građe. Dodajte napomenu, npr. „Nasl. s nasl. zaslona.“"
  for: electronic
  except: [recording, series, upper-level, collection]
  when: {"500": present}
  unless: {LDR/06: g}
  require: {500$a: '(?i)\bnasl|\btitle'}
  gives_way_to: [system-note-required, iteration-note]

extent-required:
  source: table
  section: "300"
  title: {en: No physical description, hr: Nedostaje materijalni opis}
  message:
    en: "The item has no physical description. Add 300, with its extent in $a."
    hr: "Građa nema materijalni opis. Dodajte polje 300 s opsegom u $a."
  for: monograph
  except: [online, upper-level, lower-level]
  unless: {LDR/17: "[358]"}
  require: {"300": present}

size-of-online-item:
  source: table
  section: "300"
  title: {en: Dimensions of an online item, hr: Dimenzije online građe}
  message:
    en: "An online item has no dimensions. Remove 300 $c; the size of an original goes in 534 $e."
    hr: "Online građa nema dimenzija. Uklonite 300 $c; dimenzije izvornika navode se u 534 $e."
  for: online
  each: "300"
  when: {$a: "(?i)online|mrežn"}
  forbid: {$c: '\d ?[cm]m\b'}

publisher-of-unpublished:
  source: table
  section: "260"
  title: {en: Publisher of an unpublished item, hr: Nakladnik neobjavljene građe}
  message:
    en: "An unpublished item, such as a thesis, has no publisher. Remove 260 $b; the university is named in 502."
    hr: "Neobjavljena građa, npr. doktorski rad, nema nakladnika. Uklonite 260 $b; sveučilište se navodi u polju 502."
  each: "260"
  unless: {"020 022 490": present, 008/06: r}
  gives_way_to: publisher-of-unpublished
  variants:
    - {for: manuscript, forbid: {$b: present}}
    - except: manuscript
      when: {"502": present}
      forbid: {$b: '(?i)sveučilišt|fakultet|\bs\. ?n\.|vlast(?:\.|it)'}
    # A recent thesis that was published would have an ISBN or a series.
    - {except: manuscript, when: {"502": present, 008/07-10: "^(199|20)"}, forbid: {$b: present}}
