# Features are laid over kinds, so that no combination is written out. The order matters: a
# combination is named after its earliest feature, and of two that exclude each other it is kept.
features:
  set:
    label: {en: upper level of a set, hr: gornja razina}
    words: višedijelna višesveščana komplet skup multipart multivolume
    excludes: [volume, item]
    match: {LDR/07: m, LDR/19: a}
    codes: {LDR/17: "4", LDR/19: a}
    drops: "00[67]"
    over:
      book: {replace: {printed_extent: set_extent}}
      score: {replace: {score_extent: score_set_extent}}
      recording: {}
      spoken_recording: {}
      map: {}
      video: {}

  volume:
    label: {en: volume of a set, hr: svezak višedijelne građe}
    words: sveska tom dio donja razina višedijelna višesveščana komplet cjelini part lower level multipart
    excludes: [item]
    match: {LDR/07: m, LDR/19: "[bc]"}
    codes: {LDR/19: b}
    first: [set_link]
    replace: {title: [title, volume_level]}
    over:
      book: {}
      score:
        replace:
          music_title: [music_title, volume_level]
          imprint: [music_volume_year, music_volume_imprint]
          plate_numbers: volume_plate_numbers
      recording: &recorded_volume
        drops: "300"
        fields: "300 ## $a1 CD."
        replace:
          music_title: [music_title, volume_level]
          recording_imprint: [music_volume_year, music_volume_imprint]
          issue_numbers: volume_issue_numbers
      spoken_recording: *recorded_volume
      map: {}
      video: {}

  item:
    label: {en: item of a bequest, hr: jedinica ostavštine}
    words: zbirka podjedinica collection subunit
    excludes: [thesis, proceedings, official, online]
    match: {LDR/07: d}
    codes: {LDR/07: d}
    first: [collection_link]
    over: {manuscript: {}, music_manuscript: {}, score: {}, recording: {}, book: {}, picture: {}, map: {}}

  thesis:
    label: {en: thesis, hr: ocjenski rad}
    words: disertacija doktorska doktorat magistarski diplomski završni specijalistički dissertation doctoral master's phd
    excludes: [proceedings, official]
    match: {008/24-27: ".*m.*"}
    codes: {008/24-27: m}
    replace:
      imprint: [thesis_imprint, thesis_note]
      isbn: []
      edition: []
      series: []
    over: {book: {}}

  proceedings:
    label: {en: proceedings, hr: zbornik radova}
    words: skupa kongres savjetovanje konferencija simpozij conference congress symposium
    match: {008/29: "1"}
    codes: {008/29: "1"}
    replace: {names: proceedings_names, official_names: proceedings_names}
    over: {book: {}}

  official:
    label: {en: official publication, hr: službena publikacija}
    words: državna vlada ministarstvo zakon government
    match: {008/28: "[acfilmosz]"}
    codes: {008/28: o}
    replace:
      names: [official_names, official_level]
      proceedings_names: [proceedings_names, official_level]
      map_names: [map_names, official_level]
    over: {book: {}, map: {}}

  old:
    label: {en: old book, hr: stara knjiga}
    words: rijetka inkunabula rara rare early antiquarian
    excludes: [online]
    shown_by: [026, 752]
    replace:
      isbn: []
      imprint: [imprint, printing_place]
      thesis_imprint: [thesis_imprint, printing_place]
      notes: [notes, copy_marks, binding, fingerprint]
    over: {book: {}}

  online:
    label: {en: online, hr: na mreži}
    words: mrežna elektronička digitalna internet web pdf e- electronic digital
    match: {008/23: "[os]"}
    codes: {008/23: o}
    drops: 007 [tvc]|300|500|538
    fields: |
      006 m^^^^^o^^d^^^^^^^^
      007 cr^|n|||||||||
      245 00 $h[Elektronička građa].
      300 ## $a1 online jedinica građe.
      500 ## $aNasl. s nasl. zaslona.
      538 ## $aPristup: World Wide Web.
    assumed: [500$a]
    replace:
      imprint: online_imprint
      printed_extent: &online_extent [ebook_extent, own_address]
      set_extent: *online_extent
      article_extent: *online_extent
      extent: &other_online_extent [online_extent, own_address]
      score_extent: *other_online_extent
      score_set_extent: *other_online_extent
      map_extent: *other_online_extent
      picture_extent: *other_online_extent
      video_extent: *other_online_extent
      notes: [notes, system_details]
      music_notes: [music_notes, system_details]
      video_notes: [video_notes, system_details]
      online_access: []
      music_address: []
    over:
      book: {match: {008/23: "[oqs]"}}
      article: {}
      # Scores and videos take no 006 for their own carrier.
      score:
        fields: &without_006 |
          007 cr^|n|||||||||
          245 00 $h[Elektronička građa].
          300 ## $a1 online jedinica građe.
          500 ## $aNasl. s nasl. zaslona.
          538 ## $aPristup: World Wide Web.
      map: &not_on_paper
        match: &form_at_29 {008/23: none, 008/29: "[os]"}
        codes: {008/23: none, 008/29: o, 007/04: z}
      picture: *not_on_paper
      video:
        match: *form_at_29
        codes: {008/23: none, 008/29: o}
        fields: *without_006
      computer_file: {replace: {notes: notes}}
      journal: &online_serial
        match: {008/23: "[oqs]"}
        fields: |
          006 m^^^^^o^^d^^^^^^^^
          007 cr^|n|||||||||
          245 00 $h[Elektronička građa].
          500 ## $aNasl. s nasl. zaslona.
          538 ## $aPristup: World Wide Web.
        replace:
          serial_extent: [serial_online_extent, own_address]
          serial_notes: [serial_notes, system_details]
      newspaper: *online_serial
      yearbook: *online_serial

# The combinations that have a name of their own.
combinations:
  book+proceedings:
    label: {en: Proceedings, hr: Zbornik radova}
    help: {en: The papers of a congress or other meeting., hr: Radovi s kongresa ili drugog skupa.}
  book+official:
    label: {en: Official publication, hr: Službena publikacija}
    help: {en: Issued by a body of state or local government., hr: Izdanje državnog ili lokalnog tijela.}
  book+old:
    label: {en: Old book, hr: Stara knjiga}
    help: {en: With its fingerprint and binding., hr: S podacima o primjerku i uvezu.}
  manuscript+item:
    label: {en: "Item of a bequest: papers", hr: "Jedinica ostavštine: rukopis"}
    help: {en: A manuscript or letter with a record of its own., hr: Rukopis ili pismo s vlastitim zapisom.}
  music_manuscript+item:
    label: {en: "Item of a bequest: music", hr: "Jedinica ostavštine: note"}
    help: {en: A music manuscript with a record of its own., hr: Rukopisne note s vlastitim zapisom.}
  score+online:
    offered: no
    label: {en: Online score, hr: Mrežne note}
    help: {en: A score that is available online., hr: Note dostupne na mreži.}
