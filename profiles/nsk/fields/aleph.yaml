# Aleph's own fields. The keys are explained in docs/profiles.md.

CAT:
  used: all
  label: Cataloguer's Edit Trail (R)
  local: yes
  $a: Cataloguer (R)
  $b: Cataloguer's level (R)
  $c: Date (R)
  $h: Time (R)
  $l: Base (R)
  help:
    en: Aleph adds one each time the record is saved there. Leave it as it is.
    hr: Aleph ga dodaje pri svakom spremanju zapisa. Ostavite ga kakvo jest.
  example: 'CAT ## $aMAKO$b30$c20190517$lNSK01$h1059'
  source: aleph

DEL:
  used: all
  label: Deletion Mark (R)
  local: yes
  $a: Deleted (R)
  help:
    en: With Y, tells Aleph that the record is deleted.
    hr: S vrijednošću Y kazuje Alephu da je zapis izbrisan.
  example: 'DEL ## $aY'
  source: aleph

FMT:
  used: all
  label: Aleph Record Format (R)
  control: yes
  local: yes
  help:
    en: >-
      Aleph's two-letter name for the kind of material. It follows from the leader and is written
      on export, so it shows only when an imported record has a different one.
    hr: >-
      Alephova dvoslovna oznaka vrste građe. Proizlazi iz uvodnog polja i upisuje se pri izvozu,
      pa se vidi samo kada uvezeni zapis ima drukčiju.
  example: FMT BK
  source: aleph

LKR:
  used: all
  label: Aleph Link (R)
  local: yes
  $a: Type of link (NR)
  $b: System number of the linked record (NR)
  $l: Base of the linked record (NR)
  $m: Title of this record (NR)
  $n: Title of the linked record (NR)
  $r: MARC tag of the link (NR)
  help:
    en: >-
      Makes a 76X-78X link work in Aleph. Only one record of the pair has it; Aleph shows the way
      back itself.
    hr: >-
      Omogućuje da veza iz polja 76X-78X radi u Alephu. Ima ga samo jedan zapis u paru; povratnu
      vezu Aleph prikazuje sam.
  example: 'LKR ## $aUP$b000230041$lNSK01$mNa cesti$nBiblioteka Hey Joe$r7600'
  source: linking
  $a help:
    en: UP to a series or set, ANA to a host, PAR between equals.
    hr: >-
      UP prema nakladničkoj cjelini ili gornjoj razini, ANA prema matičnoj publikaciji, PAR među
      ravnopravnim zapisima.
  $b help:
    en: The nine-digit system number, which may differ from the 001 quoted in $w.
    hr: Deveteroznamenkasti sistemski broj, koji se može razlikovati od broja 001 navedenog u $w.

OWN:
  used: all
  label: Record Owner (R)
  local: yes
  $a: Owner (R)
  help:
    en: The group that may edit the record in Aleph.
    hr: Skupina koja smije mijenjati zapis u Alephu.
  example: 'OWN ## $aNSK'
  source: aleph

STA:
  used: all
  label: Record Status in Aleph (R)
  local: yes
  $a: Status (R)
  help:
    en: >-
      A state that Aleph acts on: DELETED marks a deleted record, SUPPRESSED one hidden from the
      public catalogue.
    hr: >-
      Stanje prema kojem se Aleph ravna: DELETED označuje izbrisan zapis, a SUPPRESSED zapis
      skriven u javnom katalogu.
  example: 'STA ## $aSUPPRESSED'
  source: aleph
