groups:
  serials: {order: 20, label: {en: Serials and other continuing resources, hr: Neomeđena građa}}

kinds:
  journal:
    group: serials
    label: {en: Journal, hr: Časopis}
    help: {en: A periodical that comes out at least twice a year., hr: Periodička publikacija koja izlazi najmanje dvaput godišnje.}
    match: {LDR/06: "[at]", LDR/07: s}
    priority: 1
    steps: [serial_description, serial_titles, serial_content, subjects, serial_details, coded]
    replace: {fixed_data: serial_fixed_data}
    derivations:
      - profiles.serials.derivations.years
      - derivations.dates
      - profiles.serials.derivations.key_title
      - derivations.indicators
      - profiles.serials.derivations.script
      - profiles.serials.derivations.language_note
      - profiles.serials.derivations.summaries_note
      - derivations.conference
      - places.country
      - derivations.croatica
    template: |
      LDR 00000nas^a2200000^i^4500
      007 ta
      008 ^^^^^^cuuuu9999ci^uu^p|^^^^^^0^^^b0hrv^^
      042 ## $acroatica

  newspaper:
    extends: journal
    label: {en: Newspaper, hr: Novine}
    help: {en: "Current news of general interest, or an official gazette.", hr: Tekuće vijesti od općeg interesa ili službeno glasilo.}
    match: {008/21: n}
    template: |
      LDR 00000nas^a2200000^i^4500
      007 ta
      008 ^^^^^^cuuuu9999ci^uu^n|^^^^^^0^^^b0hrv^^
      042 ## $acroatica

  yearbook:
    extends: journal
    label: {en: Yearbook, hr: Godišnjak}
    help: {en: A report or survey that comes out once a year or less often., hr: Izvješće ili pregled koji izlazi jednom godišnje ili rjeđe.}
    match: {008/21: " "}
    assumed: [310$a]
    template: |
      LDR 00000nas^a2200000^i^4500
      007 ta
      008 ^^^^^^cuuuu9999ci^ar^^|^^^^^^0^^^b0hrv^^
      042 ## $acroatica
      310 ## $aGodišnje

  online_journal:
    extends: journal
    label: {en: Online serial, hr: Mrežna serijska publikacija}
    help: {en: A journal or other serial whose issues are online., hr: Časopis ili druga serijska publikacija čiji su sveščići na mreži.}
    with: [online]
    words: časopis journal
    priority: 2

  publishers_series:
    extends: journal
    label: {en: Series, hr: Nakladnička cjelina}
    help: {en: The record to which the books of an open series are linked., hr: Zapis s kojim se povezuju knjige neomeđene nakladničke cjeline.}
    match: {008/21: m}
    priority: 3
    replace:
      serial_extent: []
      serial_frequency: []
      serial_former_frequencies: []
      serial_nature: []
      serial_indexing: []
      carrier: []
      additional_material: []
    derivations:
      - profiles.serials.derivations.years
      - derivations.dates
      - profiles.serials.derivations.key_title
      - derivations.indicators
      - profiles.serials.derivations.script
      - places.country
    template: |
      LDR 00000nas^a22000004i^4500
      008 ^^^^^^cuuuu9999ci^||^m||||||||^^^b0hrv^^
      044 ## $aci$chr

  loose_leaf:
    extends: journal
    label: {en: Loose-leaf publication, hr: Publikacija sa slobodnim listovima}
    help: {en: An integrating resource that is updated by replacing its leaves., hr: Integrirajuća građa koja se osuvremenjuje zamjenom listova.}
    match: {LDR/07: i}
    replace:
      serial_title: [serial_title, serial_iteration]
      serial_bodies: names
      serial_numbering: serial_start
      serial_imprint: serial_iteration_imprint
      serial_described_issue: []
      serial_extent: serial_binders
      serial_variant_titles: [serial_variant_titles, serial_former_titles]
    template: |
      LDR 00000nai^a2200000^i^4500
      007 td
      008 ^^^^^^cuuuu9999ci^uu^l|^^^^^^0^^^b2hrv^^
      042 ## $acroatica

  website:
    extends: loose_leaf
    label: {en: Website or database, hr: Mrežna stranica ili baza podataka}
    help: {en: An online integrating resource., hr: Mrežna integrirajuća građa.}
    assumed: [310$a]
    match: {008/23: "[oqs]"}
    replace:
      serial_title: [serial_title, serial_site_iteration]
      serial_extent: [serial_online_extent, own_address, summary]
      serial_notes: [serial_notes, system_details]
      online_access: []
    template: |
      LDR 00000nai^a2200000^i^4500
      006 m^^^^^o^^d^^^^^^^^
      007 cr^|n|||||||||
      008 ^^^^^^cuuuu9999ci^kr^w|o^^^^^0^^^b2hrv^^
      042 ## $acroatica
      245 00 $h[Elektronička građa].
      310 ## $aStalno se osuvremenjuje
      538 ## $aPristup: World Wide Web.

steps:
  serial_description:
    label: {en: Description, hr: Opis}
    sections:
      - serial_issn
      - serial_title
      - serial_numbering
      - serial_imprint
      - serial_frequency
      - serial_extent
      - serial_bodies
      - serial_languages
      - serial_countries
      - serial_described_issue
      - serial_edition
      - serial_series
  serial_titles:
    label: {en: Titles and history, hr: Naslovi i povijest}
    sections:
      - serial_key_title
      - serial_abbreviated_title
      - serial_variant_titles
      - serial_later_publishers
      - serial_former_frequencies
  serial_content:
    label: {en: Content and notes, hr: Sadržaj i napomene}
    sections: [serial_nature, serial_worded_notes, serial_notes, serial_script, serial_indexing]
  serial_details:
    label: {en: Further details, hr: Dodatni podaci}
    sections: [croatica, online_access, persistent_identifiers, serial_government_number, reproduction]

sections:
  serial_fixed_data:
    extends: fixed_data
    help:
      en: The dates, country, frequency, script and language follow from the description. A value that you choose here stays.
      hr: Godine, zemlja, učestalost, pismo i jezik nastaju iz opisa. Vrijednost koju ovdje sami odaberete ostaje.
    folded: ["06", 07-10, 11-14, 15-17, "18", "19", "33", "34", 35-37]
  serial_nature:
    class: fixed.Positions
    label: {en: Kind of content, hr: Vrsta sadržaja}
    tag: 008
    only: ["24", "28"]
    assumed: {008/24: profiles.serials.typed_titles.nature_evidence}
