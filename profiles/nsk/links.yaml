# How records are linked: the MARC 21 field and Aleph's LKR for each relation.
#
# label:       reads from this record to the other one
# indicators:  `#` is a blank
# lkr:         LKR $a
# lkr_key:     LKR $r, a key of the library's Aleph table tab05
# reciprocals: what the other record may answer with, the usual one first
# complex:     the relation is spelled out in a 580 note
# in_tab05:    `no` where NSK's tab05 of 2017 lacks the key
relations:
  series:
    label: {en: In the series, hr: U nakladničkoj cjelini}
    tag: "760"
    indicators: "18"
    lkr: UP
    lkr_key: "7600"
  set:
    label: {en: Part of the set, hr: Dio višedijelne građe}
    tag: "774"
    indicators: "0#"
    lkr: UP
    lkr_key: "7740"
    in_tab05: no
  host:
    label: {en: Published in, hr: Objavljeno u}
    tag: "773"
    indicators: "0#"
    lkr: ANA
    lkr_key: "7730"
  original:
    label: {en: Translation of, hr: Prijevod djela}
    tag: "765"
    indicators: "1#"
    lkr: PAR
    lkr_key: "7650"
    reciprocals: [translation]
  translation:
    label: {en: Translated as, hr: Prevedeno kao}
    tag: "767"
    indicators: "0#"
    lkr: PAR
    lkr_key: "7670"
    reciprocals: [original]
  supplement:
    label: {en: Has the supplement, hr: Ima prilog}
    tag: "770"
    indicators: "0#"
    lkr: PAR
    lkr_key: "7700"
    reciprocals: [parent]
  parent:
    label: {en: Supplement to, hr: Prilog publikaciji}
    tag: "772"
    indicators: "0#"
    lkr: PAR
    lkr_key: "7720"
    reciprocals: [supplement]
  other-edition:
    label: {en: Other edition in the same medium, hr: Drugo izdanje u istom mediju}
    tag: "775"
    indicators: "0#"
    lkr: PAR
    lkr_key: "7750"
    reciprocals: [other-edition]
  other-form:
    label: {en: Same edition in another medium, hr: Isto izdanje u drugom mediju}
    tag: "776"
    indicators: "0#"
    lkr: PAR
    lkr_key: "7760"
    reciprocals: [other-form]
  issued-with:
    label: {en: Issued with, hr: Izdano s}
    tag: "777"
    indicators: "0#"
    lkr: PAR
    lkr_key: "7770"
    reciprocals: [issued-with]
  related:
    label: {en: Otherwise related to, hr: Drugačije povezano s}
    tag: "787"
    indicators: "1#"
    lkr: PAR
    lkr_key: "7870"
    reciprocals: [related]
  continues:
    label: {en: Continues, hr: Nastavlja}
    tag: "780"
    indicators: "00"
    lkr: PAR
    lkr_key: "78000"
    reciprocals: [continued-by, changed-back-to]
  continues-in-part:
    label: {en: Continues in part, hr: Djelomice nastavlja}
    tag: "780"
    indicators: "01"
    lkr: PAR
    lkr_key: "78001"
    reciprocals: [continued-in-part-by, split-into]
  supersedes:
    label: {en: Supersedes, hr: Nadomješta}
    tag: "780"
    indicators: "02"
    lkr: PAR
    lkr_key: "78002"
    reciprocals: [superseded-by]
  supersedes-in-part:
    label: {en: Supersedes in part, hr: Djelomice nadomješta}
    tag: "780"
    indicators: "03"
    lkr: PAR
    lkr_key: "78003"
    reciprocals: [superseded-in-part-by]
  merger-of:
    label: {en: Formed by the merger of, hr: Nastaje spajanjem}
    tag: "780"
    indicators: "14"
    lkr: PAR
    lkr_key: "78004"
    reciprocals: [merged-with]
    complex: yes
    in_tab05: no
  absorbed:
    label: {en: Absorbed, hr: Preuzima}
    tag: "780"
    indicators: "05"
    lkr: PAR
    lkr_key: "78005"
    reciprocals: [absorbed-by]
  absorbed-in-part:
    label: {en: Absorbed in part, hr: Djelomice preuzima}
    tag: "780"
    indicators: "06"
    lkr: PAR
    lkr_key: "78006"
    reciprocals: [absorbed-in-part-by]
  separated-from:
    label: {en: Separated from, hr: Odijeljena od}
    tag: "780"
    indicators: "07"
    lkr: PAR
    lkr_key: "78007"
    reciprocals: [continued-in-part-by]
  continued-by:
    label: {en: Continued by, hr: Nastavlja se kao}
    tag: "785"
    indicators: "00"
    lkr: PAR
    lkr_key: "78500"
    reciprocals: [continues]
  continued-in-part-by:
    label: {en: Continued in part by, hr: Djelomice se nastavlja kao}
    tag: "785"
    indicators: "01"
    lkr: PAR
    lkr_key: "78501"
    reciprocals: [continues-in-part, separated-from]
  superseded-by:
    label: {en: Superseded by, hr: Nadomješta je}
    tag: "785"
    indicators: "02"
    lkr: PAR
    lkr_key: "78502"
    reciprocals: [supersedes]
  superseded-in-part-by:
    label: {en: Superseded in part by, hr: Djelomice je nadomješta}
    tag: "785"
    indicators: "03"
    lkr: PAR
    lkr_key: "78503"
    reciprocals: [supersedes-in-part]
  absorbed-by:
    label: {en: Absorbed by, hr: Preuzima je}
    tag: "785"
    indicators: "04"
    lkr: PAR
    lkr_key: "78504"
    reciprocals: [absorbed]
  absorbed-in-part-by:
    label: {en: Absorbed in part by, hr: Djelomice je preuzima}
    tag: "785"
    indicators: "05"
    lkr: PAR
    lkr_key: "78505"
    reciprocals: [absorbed-in-part]
  split-into:
    label: {en: Split into, hr: Dijeli se na}
    tag: "785"
    indicators: "16"
    lkr: PAR
    lkr_key: "78506"
    reciprocals: [continues-in-part]
    complex: yes
    in_tab05: no
  merged-with:
    label: {en: Merged with … to form, hr: Spaja se sa … i nastaje}
    tag: "785"
    indicators: "17"
    lkr: PAR
    lkr_key: "78507"
    reciprocals: [merger-of, merged-with]
    complex: yes
    in_tab05: no
  changed-back-to:
    label: {en: Changed back to, hr: Vraća se na}
    tag: "785"
    indicators: "08"
    lkr: PAR
    lkr_key: "78508"
    reciprocals: [continues]
    in_tab05: no

# The Aleph base (LKR $l) of each MARC organisation code (003).
bases:
  HR-ZaNSK: NSK01
  HR-ZaZAG: ZAG01
