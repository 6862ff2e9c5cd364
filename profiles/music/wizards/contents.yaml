sections:
  music_contents:
    class: profiles.music.contents.Contents
    label: {en: Works contained, hr: Skladbe u jedinici}
    repeatable: yes
    table: yes
    role: cmp
    doubts: [profiles.music.doubts.initials, profiles.music.doubts.noble_title, profiles.music.doubts.national_composer]
    when: ^(505|7[01]0 .2 .*\$t|740 .2)
    forms:
      person:
        form: names.PersonForm
        label: {en: One work, hr: Pojedina skladba}
        tag: 700
        order: abcd4tnpr
        questions:
          work: &work
            subfield: t
            reads: profiles.music.analytics.work
            required: yes
            label: {en: Title, hr: Naslov}
            help: {en: An initial article is left out., hr: Početni se član izostavlja.}
            example: Porin
          parts:
            subfield: p
            reads: profiles.music.analytics.part
            widget: texts
            label: {en: Part, hr: Stavak ili dio}
            help: {en: "One movement, aria or song of a larger work.", hr: "Stavak, arija ili pjesma iz većeg djela."}
            example: Zorko moja
          name:
            subfield: a
            reads: profiles.music.analytics.writer
            complete: names
            label: {en: Composer, hr: Skladatelj}
            help: {en: "In either order. Left empty in a new row, it is the main entry.", hr: "Bilo kojim redom. Ostavite li prazno u novom retku, to je glavna odrednica."}
            example: Lisinski, Vatroslav
          roles: &roles
            subfield: 4
            widget: codes
            codes: relators
            synonyms: profiles.description.roles.synonyms
            counts: no
            default: cmp
            rare: yes
            label: {en: Role, hr: Uloga}
            help: {en: What they did for this work; there may be several roles., hr: Doprinos ovom djelu; uloga može biti više.}
          numbers:
            subfield: n
            widget: texts
            rare: yes
            label: {en: Number, hr: Broj dijela djela}
            help: {en: "A serial, opus or index number.", hr: "Redni broj, opus ili broj iz tematskog kataloga."}
            example: op. 14
          key:
            subfield: r
            reads: profiles.music.uniform_title.key
            rare: yes
            label: {en: Key, hr: Tonalitet}
            help: {en: Where the title does not give it., hr: Kada nije naveden u naslovu.}
            example: h-mol
          dates:
            subfield: d
            reads: names.dates
            rare: yes
            label: {en: Dates, hr: Godine}
            help: {en: Where they are part of the accepted name., hr: Kada su dio usvojenog oblika imena.}
            example: 1819-1854
          additions:
            subfield: c
            widget: texts
            rare: yes
            label: {en: Title or other addition, hr: Titula ili drugi dodatak imenu}
            help: {en: Words that tell namesakes apart., hr: Riječi po kojima se razlikuju imenjaci.}
            example: ml.
          numeration:
            subfield: b
            reads: names.numeration
            rare: yes
            label: {en: Numeral, hr: Redni broj uz ime}
            help: {en: The Roman numeral of a ruler or pope., hr: Rimski broj uz ime vladara ili pape.}
            example: II.
      list:
        form: profiles.music.contents.ListForm
        label: {en: Track list, hr: Popis skladbi}
        questions:
          lines:
            widget: texts
            tidy: verbatim
            feeds: [700$t, 505$a]
            label: {en: "Titles, one a line", hr: "Naslovi, svaki u svojem retku"}
            help:
              en: "Paste or type the list. A composer may stand before the title, after it, or on a line above. Movements follow their work. Numbers, durations, totals and initial articles are left out of entries."
              hr: "Zalijepite ili upišite popis. Skladatelj može stajati ispred naslova, iza njega ili u retku iznad. Stavci dolaze ispod svojeg djela. Redni brojevi, trajanja i početni članovi ne ulaze u odrednice."
            example: "4. Zdenko Runjić: Ljubav je tvoja kao vino 3:45"
          composer:
            complete: names
            label: {en: Composer of all, hr: Skladatelj svih skladbi}
            help:
              en: For the lines that name none. Left empty, it is the main entry; with no main entry, the titles are entered alone.
              hr: Za retke koji ga ne navode. Ostavite li prazno, to je glavna odrednica; ako nje nema, upisuju se samo naslovi.
            example: Runjić, Zdenko
          record_as:
            widget: choice
            default: entries
            required: yes
            label: {en: Record it as, hr: Zabilježi kao}
            help:
              en: Entries make each work findable under its composer or title. A note only lists them.
              hr: Po analitičkim se jedinicama svaka skladba nalazi pod skladateljem ili naslovom. Napomena ih samo nabraja.
            choices:
              entries: {en: Analytic entries, hr: Analitičke jedinice}
              titles: {en: Entries for titles only, hr: Jedinice samo za naslove}
              note: {en: Contents note, hr: Napomenu o sadržaju}
              timed_note: {en: Note with durations, hr: Napomenu s trajanjima}
          split:
            widget: yes_no
            redraw: yes
            label: {en: Edit one by one, hr: Uredi pojedinačno}
            help:
              en: Turns the list into a row for each entry now. That also happens when you leave the step.
              hr: Popis se odmah pretvara u retke, po jedan za svaku odrednicu. To se događa i kada napustite korak.
          layout:
            widget: choice
            rare: yes
            label: {en: What a line holds, hr: Što je u retku}
            help:
              en: Choose if part of a title was taken for a name, or a name for part of the title.
              hr: Odaberite ako je dio naslova shvaćen kao ime ili ime kao dio naslova.
            choices:
              "": {en: Automatic, hr: Automatski}
              titles: {en: Only the title, hr: Samo naslov}
              composer_first: {en: "Composer, then title", hr: Skladatelj pa naslov}
              composer_last: {en: "Title, then composer", hr: Naslov pa skladatelj}
              performer_first: {en: "Performer, then title", hr: Izvođač pa naslov}
              performer_last: {en: "Title, then performer", hr: Naslov pa izvođač}
          list_roles:
            widget: codes
            codes: relators
            synonyms: profiles.description.roles.synonyms
            rare: yes
            label: {en: Roles, hr: Uloge}
            help:
              en: Left empty, they are the roles already entered for this composer.
              hr: Ostavite li prazno, preuzimaju se uloge koje su tom skladatelju već upisane.
          is_group:
            widget: yes_no
            rare: yes
            label: {en: The composer is a group, hr: Skladatelj je sastav}
            help: {en: Not needed for a group that is among the names., hr: Nije potrebno za sastav koji je već među imenima.}
      body:
        form: names.NameForm
        label: {en: Work by a group, hr: Skladba sastava}
        tag: 710
        order: ab4t
        questions:
          work: *work
          name:
            subfield: a
            reads: names.body
            complete: bodies
            label: {en: Name of the group, hr: Naziv sastava}
            help: {en: "Left empty in a new row, it is the main entry.", hr: "Ostavite li prazno u novom retku, to je glavna odrednica."}
            example: Majke
          roles: *roles
          units:
            subfield: b
            reads: names.units
            widget: texts
            rare: yes
            label: {en: Unit or addition, hr: Podređeno tijelo ili dopuna}
            help: {en: Where it is part of the accepted name., hr: Kada je dio usvojenog naziva.}
            example: rock grupa
          order:
            gives: ind1
            widget: choice
            default: 2
            required: yes
            rare: yes
            label: {en: Form of the name, hr: Oblik naziva}
            help: {en: A group is entered under its own name., hr: Sastav se navodi pod svojim nazivom.}
      anonymous:
        label: {en: Anonymous work, hr: Anonimna skladba}
        tag: 740
        indicators: "02"
        questions:
          work:
            subfield: a
            reads: profiles.music.analytics.work
            label: {en: Title, hr: Naslov}
            help: {en: "A self-contained work with no composer, without its article.", hr: "Samostalno djelo bez skladatelja, bez početnog člana."}
            example: Tebe Boga hvalimo
      note:
        form: profiles.music.contents.NoteForm
        label: {en: Contents note, hr: Napomena o sadržaju}
        tag: 505
        indicators: "8#"
        questions:
          titles:
            subfield: a
            reads: profiles.music.analytics.note_titles
            widget: texts
            label: {en: Titles, hr: Naslovi}
            help: {en: "One a line, in the order of the item.", hr: "Svaki u svojem retku, redom kojim su u jedinici."}
            example: Raca plava
          author:
            feeds: 505$a
            counts: no
            label: {en: Responsible for all, hr: Odgovornost za sve}
            help: {en: "Named once, after the last title.", hr: "Navodi se jednom, iza zadnjeg naslova."}
            example: Emil Cossetto
          introduction:
            widget: choice
            default: Sadrži
            rare: yes
            label: {en: Introductory words, hr: Uvodni izraz}
            help: {en: “Sadrži i” is for works that the title does not name., hr: „Sadrži i“ uvodi djela koja naslov ne spominje.}
            choices:
              Sadrži: {en: Sadrži, hr: Sadrži}
              Sadrži i: {en: Sadrži i, hr: Sadrži i}
              Sadržaj: {en: Sadržaj, hr: Sadržaj}

  spoken_contents:
    extends: music_contents
    label: {en: Works contained, hr: Djela u jedinici}
    role: aut
    forms:
      list:
        label: {en: Track list, hr: Popis djela}
        questions:
          lines:
            help:
              en: "Paste or type the list. Numbers, durations and initial articles are left out of entries. The author may stand before the title, after it, or on a line above."
              hr: "Zalijepite ili upišite popis. Redni brojevi, trajanja i članovi ne ulaze u odrednice. Autor može stajati ispred naslova, iza njega ili u retku iznad."
            example: "1. Ivana Brlić-Mažuranić: Šuma Striborova 22:10"
          composer: {label: {en: Author of all, hr: Autor svih djela}, example: "Brlić-Mažuranić, Ivana"}
          layout:
            choices:
              composer_first: {en: "Author, then title", hr: Autor pa naslov}
              composer_last: {en: "Title, then author", hr: Naslov pa autor}
          is_group: {label: {en: The author is a body, hr: Autor je tijelo}}
      person:
        label: {en: One work, hr: Pojedino djelo}
        questions:
          roles: {default: aut}
          parts: {label: {en: Part, hr: Dio}}
          name: {label: {en: Author, hr: Autor}}
      body: {label: {en: Work by a body, hr: Djelo tijela}, questions: {roles: {default: aut}}}
      anonymous: {label: {en: Anonymous work, hr: Anonimno djelo}}
