groups:
  scores: {order: 30, label: {en: Notated music and bequests, hr: Notirana glazba i ostavštine}}
  recordings: {order: 31, label: {en: Sound recordings, hr: Zvučne snimke}}

kinds:
  score:
    group: scores
    label: {en: Printed score, hr: Tiskane note}
    help: {en: "A score, parts or a songbook.", hr: "Partitura, dionice ili pjesmarica."}
    words: partitura muzikalije sheet music
    match: {LDR/06: c}
    priority: 1
    steps: [score_description, score_music, music_works, music_subjects, music_details, coded]
    replace: {fixed_data: score_fixed_data}
    derivations:
      - derivations.dates
      - derivations.uniform_title
      - derivations.indicators
      - places.country
      - derivations.croatica
      - profiles.books.derivations.reprint
      - profiles.music.derivations.publisher_numbers
      - profiles.music.derivations.format_statement
      - profiles.music.derivations.score_unit
      - profiles.music.derivations.arrangement
      - profiles.serials.derivations.language_note
    template: |
      LDR 00000ncm^a2200000^i^4500
      007 qu
      008 ^^^^^^nuuuuuuuuci^uua^|^^^^^^^n^^^^hrv^^
      042 ## $acroatica
      044 ## $aci$chr
      254 ## $a[Partitura]
      300 ## $a1 partitura.

  music_manuscript:
    extends: score
    label: {en: Music manuscript, hr: Rukopisne note}
    help: {en: An autograph or a copy., hr: Autograf ili prijepis.}
    match: {LDR/06: d}
    replace:
      ismn: []
      plate_numbers: []
      music_isbn: []
      music_edition: []
      music_series: []
      imprint: [manuscript_year, manuscript_imprint]
      score_extent: [manuscript_extent, manuscript_medium]
    template: |
      LDR 00000ndm^a2200000^i^4500
      007 qu
      008 ^^^^^^nuuuuuuuuxx^uua^|^^^^^^^n^^^^hrv^^
      042 ## $acroatica
      254 ## $a[Partitura]
      300 ## $a1 partitura.

  score_set:
    extends: score
    label: {en: "Scores in a set: upper level", hr: "Višedijelne note: gornja razina"}
    help: {en: "What all the volumes share, as in collected works.", hr: "Ono što je zajedničko svim svescima, npr. sabranih djela."}
    with: [set]
    template: |
      LDR 00000ncm^a22000004ia4500
      008 ^^^^^^nuuuuuuuuci^uu|^|^^^^^^^n^^^^hrv^^
      042 ## $acroatica
      044 ## $aci$chr
      300 ## $asv.

  score_volume:
    extends: score
    label: {en: "Scores in a set: one volume", hr: "Višedijelne note: donja razina"}
    help: &lower_level {en: "One part, linked to the set's upper level.", hr: "Pojedini dio, povezan s gornjom razinom."}
    with: [volume]

  score_series:
    group: scores
    label: {en: Series of scores, hr: Nakladnička cjelina nota}
    help:
      en: The record to which the items of a series are linked.
      hr: Zapis s kojim se povezuju jedinice u nakladničkoj cjelini.
    match: {LDR/06: "[cd]", LDR/07: s}
    priority: 2
    steps: [music_series_description, music_series_details, coded]
    derivations: [derivations.dates, derivations.indicators, places.country]
    template: |
      LDR 00000ncs^a22000004i^4500
      008 ^^^^^^cuuuu9999ci^uu|^|^^^^^^^n^^^^hrv^^

  # A bequest is mixed material; its 007 tells it from any other collection.
  music_collection:
    group: scores
    label: {en: Music collection or bequest, hr: Glazbena zbirka ili ostavština}
    help: {en: "Scores, recordings and papers, described as a whole.", hr: "Note, snimke i dokumenti, opisani zbirno."}
    match: {LDR/06: "[cdijp]", LDR/07: c, 007/00: "[qs]"}
    priority: 2
    steps: [bequest_description, bequest_history, music_subjects, bequest_details, coded]
    derivations:
      - profiles.music.derivations.collection_years
      - derivations.dates
      - derivations.indicators
      - derivations.croatica
    template: |
      LDR 00000npc^a2200000^i^4500
      007 qu
      008 ^^^^^^nuuuuuuuuci^^^^^^^^^^^^^^^^^^hrv^^
      042 ## $acroatica

  recording:
    group: recordings
    label: {en: Music recording, hr: Glazbena zvučna snimka}
    help: {en: "A CD, record or tape, or a recording online.", hr: "CD, gramofonska ploča, vrpca ili mrežna snimka."}
    match: {LDR/06: j}
    priority: 1
    steps: [recording_description, music_works, recording_music, music_subjects, music_details, coded]
    replace: {fixed_data: recording_fixed_data}
    derivations:
      - derivations.dates
      - derivations.uniform_title
      - derivations.indicators
      - places.country
      - derivations.croatica
      - profiles.books.derivations.reprint
      - profiles.music.derivations.publisher_numbers
      - profiles.music.performers.follow_names
    template: |
      LDR 00000njm^a2200000^i^4500
      007 sz^fsng||mmn|d
      008 ^^^^^^nuuuuuuuuci^uunn|^^^^^^^^^^n^hrv^^
      042 ## $acroatica
      080 1# $a(086.76)$22011
      300 ## $a1 CD :$bstereo ;$c12 cm.

  spoken_recording:
    extends: recording
    label: {en: Spoken recording, hr: Neglazbena zvučna snimka}
    help: {en: "An audiobook, play, speech or language course.", hr: "Zvučna knjiga, drama, govor ili tečaj jezika."}
    match: {LDR/06: i}
    replace:
      recording_names: spoken_names
      music_contents: spoken_contents
      composition_forms: spoken_text
      scoring: []
      other_scoring: []
      work_title: spoken_original_title
    template: |
      LDR 00000nim^a2200000^i^4500
      007 sz^fsng||mmn|d
      008 ^^^^^^nuuuuuuuuci^nnnn|^^^^^^^||^n^hrv^^
      042 ## $acroatica
      080 1# $a(086.76)$22011
      300 ## $a1 CD :$bstereo ;$c12 cm.

  recording_set:
    extends: recording
    label: {en: "Recordings in a set: upper level", hr: "Komplet snimaka: gornja razina"}
    help: {en: What all the discs of a box have in common., hr: Ono što je zajedničko svim diskovima u kompletu.}
    with: [set]
    template: |
      LDR 00000njm^a22000004ia4500
      008 ^^^^^^nuuuuuuuuci^uunn|^^^^^^^^^^n^hrv^^
      042 ## $acroatica
      080 1# $a(086.76)$22011
      300 ## $a2 CD-a :$bstereo ;$c12 cm.

  recording_volume:
    extends: recording
    label: {en: "Recordings in a set: one part", hr: "Komplet snimaka: donja razina"}
    help: *lower_level
    with: [volume]

  recording_series:
    extends: score_series
    group: recordings
    label: {en: Series of recordings, hr: Nakladnička cjelina snimaka}
    match: {LDR/06: "[ij]"}
    template: |
      LDR 00000njs^a22000004i^4500
      008 ^^^^^^cuuuu9999ci^uunn|^^^^^^^^^^n^hrv^^

steps:
  score_description:
    label: &description {en: Description, hr: Opis}
    sections: [ismn, plate_numbers, music_names, music_title, music_edition, score_format, format_statement, imprint, score_extent, score_languages, countries, music_series]
  score_music:
    label: {en: Music, hr: Glazba}
    sections: [composition_forms, scoring, other_scoring, work_title, notation]
  recording_description:
    label: *description
    sections: [recording_carrier, issue_numbers, recording_names, music_title, music_edition, recording_imprint, recording_extent, recording_languages, countries, music_series]
  recording_music:
    label: {en: Music and performers, hr: Glazba i izvođači}
    sections: [composition_forms, performers, scoring, other_scoring, work_title]
  music_works:
    label: {en: Contents and notes, hr: Sadržaj i napomene}
    sections: [music_contents, music_notes]
  music_subjects:
    extends: subjects
    sections: [udc, music_genres, keywords, music_subjects, music_location, music_copy]
  music_details:
    label: &details {en: Further details, hr: Dodatni podaci}
    sections: [croatica, variant_titles, music_isbn, music_address, reproduction, music_acquisition]
  music_series_description:
    label: *description
    sections: [music_series_title, music_series_imprint, unnumbered_series, music_series_issn, languages, countries, music_notes]
  music_series_details:
    label: *details
    sections: [music_series_names, variant_titles, music_series_croatica, udc]
  bequest_description:
    label: *description
    sections: [bequest_names, bequest_title, bequest_dates, bequest_extent, bequest_summary, bequest_arrangement, languages, bequest_countries]
  bequest_history:
    label: {en: Provenance and notes, hr: Podrijetlo i napomene}
    sections: [bequest_acquisition, bequest_ownership, music_notes]
  bequest_details:
    label: *details
    sections: [croatica, variant_titles, bequest_medium, online_access, reproduction]
