# Linking fields, 580 and LKR against the kind of record and the rest of it.

host-link-outside-part:
  source: table
  section: "773"
  also: {music: "773"}
  title: {en: 773 outside a part, hr: Polje 773 izvan sastavnice}
  message:
    en: "773 belongs to a component part (Leader/07 a) or an item of a collection (d). Correct Leader/07, or link a series in 760 and a set in 774."
    hr: "Polje 773 pripada sastavnici (uvodno polje/07 a) ili podjedinici zbirke (d). Ispravite uvodno polje/07 ili nakladničku cjelinu povežite poljem 760, a višedijelnu građu poljem 774."
  each: "773"
  forbid: {LDR/07: "[cims]"}
  at: field

set-link-outside-volume:
  source: table
  section: "774"
  also: {music: "774"}
  title: {en: 774 with $w outside a volume, hr: Polje 774 s $w izvan donje razine}
  message:
    en: "774 with $w leads from a volume up to its set. Code Leader/19 b or c if this is a volume; otherwise remove the link."
    hr: "Polje 774 s $w vodi od sveska prema gornjoj razini. Ako je ovo svezak, u uvodno polje/19 upišite b ili c; inače uklonite vezu."
  each: "774"
  when: {$w: present}
  forbid: {LDR/19: "#"}
  at: field

host-link-location:
  source: table
  section: "773"
  title: {en: Place within the host, hr: Mjesto u matičnoj publikaciji}
  message:
    en: "773 does not say where in the host the part is. Give the volume, issue or pages in $g."
    hr: "U polju 773 ne piše gdje se sastavnica nalazi u matičnoj publikaciji. U $g navedite godište, broj ili stranice."
  except: electronic
  each: "773"
  when: {LDR/07: a, $t: present, $w: present}
  require: {$g: present}

link-subfield-by-kind:
  source: table
  section: 76X-78X
  also: {music: "773"}
  title: {en: Subfield of a link to another kind of item, hr: Potpolje veze za drugu vrstu građe}
  message:
    en: "{where} {reason}. Remove it, or check the tag."
    hr: "{where} {reason}. Uklonite ga ili provjerite oznaku polja."
  variants:
    - for: monograph
      each: 765 767 775
      forbid: {$x: present}
      values:
        reason:
          en: is for the ISSN of a continuing resource, and this is a monograph
          hr: služi za ISSN neomeđene građe, a ovo je omeđena
    - for: ongoing
      each: 765 767 775 776 777
      forbid: {$z: present}
      values:
        reason:
          en: is for the ISBN of a monograph, and this is a continuing resource
          hr: služi za ISBN omeđene građe, a ovo je neomeđena
    - for: serial
      each: 775 776 777
      forbid: {$a: present}
      values:
        reason:
          en: is for a main entry, which a serial does not have
          hr: služi za glavnu odrednicu, koje serijska publikacija nema
    - for: subunit
      each: "773"
      forbid: {$x: present}
      values:
        reason:
          en: is for an ISSN, which a collection does not have
          hr: služi za ISSN, kojega zbirka nema
    - for: subunit
      each: "773"
      forbid: {$g: present}
      values:
        reason:
          en: is not used in a link to a collection, which has only $t and $w
          hr: ne koristi se u vezi prema zbirci, koja ima samo $t i $w

link-outside-continuing:
  source: table
  section: 76X-78X
  also: {serials: "12.8"}
  title: {en: Link of a continuing resource elsewhere, hr: Veza neomeđene građe u omeđenoj}
  message:
    en: "{tag} is for continuing resources. Link another edition in 775 and any other relation in 787, or correct Leader/07."
    hr: "Polje {tag} koristi se za neomeđenu građu. Drugo izdanje povežite poljem 775, a ostale odnose poljem 787, ili ispravite uvodno polje/07."
  at: field
  forbid: {LDR/07: "[acdm]"}
  variants:
    - {each: "777"}
    # The table allows for an ISBN in these two.
    - {each: 780 785, unless: {$z: present}}

link-note-outside-continuing:
  source: table
  section: "580"
  title: {en: 580 outside a continuing resource, hr: Polje 580 u omeđenoj građi}
  message:
    en: "580 is for continuing resources. Give the note in 500."
    hr: "Polje 580 koristi se za neomeđenu građu. Napomenu navedite u polju 500."
  except: ongoing
  unless: {780 785: present}
  forbid: {"580": present}

link-note-without-link:
  source: serials
  section: "10.11"
  title: {en: 580 without a link, hr: Polje 580 bez polja za povezivanje}
  message:
    en: "580 explains a linking field, and the record has none. Link the other record, or give the note in 500."
    hr: "Polje 580 objašnjava polje za povezivanje, a zapis ga nema. Povežite drugi zapis ili napomenu navedite u polju 500."
  for: ongoing
  when: {"580": present}
  require: {76X 77X 78X: present}
  at: "580"
  gives_way_to: lkr-without-link

related-link-note:
  source: table
  section: "787"
  also: {serials: "12.8"}
  title: {en: 787 without its note, hr: Polje 787 bez napomene}
  message:
    en: "787 does not say how the serials are related. Explain it in 580."
    hr: "Iz polja 787 ne vidi se kako su publikacije povezane. Objasnite vezu u polju 580."
  for: serial
  when: {787/ind1: "1"}
  require: {"580": present}
  gives_way_to: complex-link-note-required

original-link-note:
  source: table
  section: "765"
  title: {en: 765 without its note, hr: Polje 765 bez napomene}
  message:
    en: "765 is not displayed, so name the original in a 500 note: “Prijevod djela: …”."
    hr: "Polje 765 ne prikazuje se pa izvornik navedite u napomeni 500: „Prijevod djela: …“."
  when: {"765": present}
  require: {500 580$a: '(?i)prijevod|prev(?:\.|ed|od)|izvorni|izv\. (?:stv\. )?nasl'}
  at: "765"

link-title-first:
  source: serials
  section: "12"
  title: {en: Title after a number in a link, hr: Naslov iza broja u polju za povezivanje}
  message:
    en: "In {tag} the title ($t) comes before $x, $g and $w. Move it."
    hr: "U polju {tag} naslov ($t) dolazi ispred $x, $g i $w. Premjestite ga."
  each: 76X 77X 78X
  forbid: {codes: "^[^t]{0,20}[gwxz][^t]{0,20}t"}
  at: $t
  gives_way_to: [subfield-order, field-unused]

link-title-with-more:
  source: serials
  section: "12"
  also: {table: 76X-78X}
  title: {en: More than the title in $t, hr: U $t nije samo naslov}
  message:
    en: "{where} takes the key title or the title proper alone. Put an ISSN in $x and numbering in $g, and leave out the rest."
    hr: "U {where} unosi se samo ključni ili glavni stvarni naslov. ISSN upišite u $x, brojčanu oznaku u $g, a ostalo izostavite."
  each: 76X 77X 78X
  when: {$w: present}
  forbid:
    $t: '^[^(]*? / \S|\bIS[SB]N:? ?\d{3}|\(HR-\w{1,12}\) ?\d| ; (?i:knj|sv|br|vol|no|bd)\. ?\d'
  gives_way_to: field-unused

lkr-form:
  source: music
  section: LKR
  also: {table: "490", linking: LKR}
  title: {en: Form of LKR, hr: Oblik polja LKR}
  message:
    en: "LKR {advice}."
    hr: "Polje LKR {advice}."
  each: LKR
  when: {$a: "^(?:UP|DN|PAR|ANA)$"}
  variants:
    - forbid: {$g: present}
      values:
        advice:
          en: takes no $g. Give the numbering in the linking field
          hr: nema $g. Brojčanu oznaku navedite u polju za povezivanje
    - forbid: {codes: "[twxz]"}
      at: field
      values:
        advice:
          en: takes $a $b $l $m $n $r. Give $t, $w, $x and $z in the linking field
          hr: ima potpolja $a $b $l $m $n $r. Potpolja $t, $w, $x i $z navedite u polju za povezivanje
    - forbid: {codes: '([ablr]).{0,20}\1'}
      at: field
      values:
        advice:
          en: holds one link. Give each link an LKR of its own
          hr: sadrži jednu vezu. Svaku vezu navedite u zasebnom polju LKR
    - require: {ind1: "#", ind2: "#"}
      values:
        advice: {en: has blank indicators. Clear them, hr: ima prazne indikatore. Izbrišite ih}

link-displayed-text:
  source: table
  section: 76X-78X
  also: {serials: "12", linking: 76X-78X}
  title: {en: Generated words or marks in a link, hr: Generirani tekst ili znakovi u polju za povezivanje}
  message:
    en: "{tag} has opening words, brackets or dashes that the display supplies by itself. Leave them out."
    hr: "U polju {tag} upisane su uvodne riječi, zagrade ili crtice koje sustav sam generira u prikazu. Izostavite ih."
  each: 76X 77X 78X
  gives_way_to: field-unused
  variants:
    - forbid:
        $t: '^(?:U|In|Izdano sa?|Prijevod djela|Nastavak(?: publikacije)?|Nastavlja(?: se kao)?|Nadomješta(?: je)?|Preuzima(?: je)?|Nakladnička cjelina|Matična publikacija|Prilog uz): '
    - {each: "760", forbid: {$t: '^\([^()]{1,300}\)$'}}
    - forbid: {$abdhnt: '\. [-–—]{1,2}$'}

link-two-numbers:
  source: table
  section: 76X-78X
  title: {en: Two records in one link, hr: Dva zapisa u jednoj vezi}
  message:
    en: "{tag} has two $w of one catalogue. Give each linked record a field of its own."
    hr: "Polje {tag} ima dva $w iz istog kataloga. Svaki povezani zapis navedite u zasebnom polju."
  each: 76X 77X 78X
  forbid: {field: '\$w(\(HR-\w{1,12}\))\d{1,9}\$w\1'}
  at: $w

link-medium:
  source: table
  section: "775"
  also: {serials: "12.5"}
  title: {en: 775 or 776 against the medium, hr: Polje 775 ili 776 i medij}
  message:
    en: "By its title, the linked edition is {medium}. Link it in {right}."
    hr: "Sudeći po naslovu, povezano je izdanje {medium}. Povežite ga poljem {right}."
  variants:
    - for: paper
      each: "775"
      forbid: {$t: '[( ](?:Online|CD-ROM|DVD-ROM)\)$'}
      values: &other {right: "776", medium: {en: in another medium, hr: u drugom mediju}}
    - {for: online, each: "775", forbid: {$t: '[( ]Tisak\)$'}, values: *other}
    - for: paper
      each: "776"
      forbid: {$t: '[( ]Tisak\)$'}
      values: &same {right: "775", medium: {en: in the same medium, hr: u istom mediju}}
    - {for: online, each: "776", forbid: {$t: '[( ]Online\)$'}, values: *same}

link-note-relation:
  source: serials
  section: "12.8"
  title: {en: Merger or split in 580 only, hr: Spajanje ili dioba samo u polju 580}
  message:
    en: "580 tells of a merger or a split. Link each of the other serials in {link}, or correct the note."
    hr: "Polje 580 govori o spajanju ili diobi. Svaku od drugih publikacija povežite poljem {link} ili ispravite napomenu."
  for: ongoing
  at: "580"
  gives_way_to: [link-note-without-link, link-indicators, complex-link-alone]
  variants:
    - {when: {580$a: '^Nasta(?:l[ao]|o|je) spajanjem'}, require: {780/ind2: "4"}, values: {link: 780 14}}
    - {when: {580$a: '^Dijeli se na'}, require: {785/ind2: "6"}, values: {link: 785 16}}
    - {when: {580$a: '^Spaja se sa?\b.{0,600}\bnastaje'}, require: {785/ind2: "7"}, values: {link: 785 17}}
