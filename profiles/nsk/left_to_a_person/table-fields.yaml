# What the format table prescribes from 100 on, and only a person can decide.
table:
  authorised-headings:
    section: 1XX-7XX
    en: Whether a heading is the right person, body, place or subject. Only its form in the authority file is checked.
    hr: Odnosi li se odrednica na pravu osobu, tijelo, mjesto ili predmet. Provjerava se samo njezin oblik u normativnoj bazi.
  relator-chosen:
    section: "100"
    en: Whether the relator code names what the person really did.
    hr: Odgovara li kôd odnosa stvarnoj ulozi osobe.
  translated-title-on-item:
    section: "242"
    en: A title translated by the cataloguer must not stand on the item; one that does is a parallel title.
    hr: Naslov koji je preveo katalogizator ne smije se javljati na građi; ako se javlja, usporedni je naslov.
  mark-before-other-title:
    section: "245"
    en: Whether $b is a subtitle, a parallel title or another work, and so which mark stands before it.
    hr: Je li u $b podnaslov, usporedni naslov ili drugo djelo, pa time i koji znak stoji ispred njega.
  parts-in-one-record:
    section: "245"
    en: Whether a set is described in one record, with $n and $p, or in levels.
    hr: Opisuje li se višedijelna građa jednorazinski, s potpoljima $n i $p, ili višerazinski.
  variant-title-kind:
    section: "246"
    en: Which other titles deserve an entry, and where on the item each stands.
    hr: Za koje se druge naslove izrađuje pristupnica i gdje se koji nalazi na građi.
  supplied-in-brackets:
    section: 245, 254, 260
    en: Whether an element is on the item or was supplied, and so takes square brackets.
    hr: Nalazi li se podatak na građi ili ga je dodao katalogizator, pa ide u uglatu zagradu.
  uncommon-abbreviations:
    section: 300, 546
    en: PPIAK's abbreviations beyond the commonest.
    hr: Kratice prema PPIAK-u, osim najčešćih.
  notes-needed:
    section: 5XX
    en: Which optional notes the item calls for, and the field of a note that has no usual opening words.
    hr: Koje su neobvezne napomene potrebne i u koje polje ide napomena bez uobičajenog uvodnog izraza.
  audience-on-item:
    section: "521"
    en: The audience is recorded only if the item states it.
    hr: Namjena se bilježi samo ako je navedena na građi.
  record-for-reproduction:
    section: 530, 533, 534
    en: Whether another form or the original has a record of its own that is not yet linked.
    hr: Ima li drugi oblik ili izvornik svoj zapis koji još nije povezan.
  donor-or-owner:
    section: 541, 561
    en: Whether a source is confidential, and whether it is the immediate donor (541) or an earlier owner (561).
    hr: Je li izvor nabave povjerljiv te je li riječ o neposrednom darovatelju (541) ili prijašnjem vlasniku (561).
  special-collections:
    section: 563, 876
    en: Whether the copy belongs to a special collection, which alone records its binding or item data.
    hr: Pripada li primjerak posebnoj zbirci, jer se samo ondje bilježe uvez i podaci o primjerku.
  analytical-entries:
    section: 700, 740
    en: Which contained works get an entry, and whether a work is anonymous.
    hr: Za koje se sadržane radove izrađuje analitička jedinica i je li rad anoniman.
  address-leads-to:
    section: "856"
    en: Whether an address works, whether it leads to the whole item or a part, and whether $y should be a title or a portal's name.
    hr: Radi li adresa, vodi li do cijele građe ili njezina dijela te treba li u $y stajati naslov ili naziv portala.
  local-fields:
    section: 9XX
    en: The content of local fields, which each library and base sets for itself.
    hr: Sadržaj lokalnih polja, koji određuje svaka knjižnica i baza.
