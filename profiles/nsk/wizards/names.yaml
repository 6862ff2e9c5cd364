sections:
  names:
    class: names.Names
    label: {en: People and bodies, hr: Osobe i tijela}
    help:
      en: The first author is the main entry, unless there are more than three, or it is a film. Everyone else gets an added entry.
      hr: Prvi je autor glavna odrednica, osim kada ih je više od tri ili je riječ o filmu. Svi ostali dobivaju sporednu.
    repeatable: yes
    doubts: [name_roles.bodies_without_role, name_roles.people_without_entry]
    main_roles: [aut, cmp, ctg, art, dis, cre]
    forms:
      person:
        form: names.PersonForm
        label: {en: Person, hr: Osoba}
        tag: [100, 700]
        role: aut
        order: abcd4t
        questions:
          name:
            subfield: a
            reads: names.person
            complete: names
            label: {en: "Surname, forename", hr: "Prezime, ime"}
            help:
              en: In either order, with dates, titles or a role if you like. Part several people with semicolons. Leave it empty where nobody is named.
              hr: Bilo kojim redoslijedom, po želji s godinama, titulom ili ulogom. Više osoba odvojite točkom sa zarezom. Ako nitko nije naveden, ostavite prazno.
            example: Kerouac, Jack
          roles:
            subfield: 4
            widget: codes
            codes: relators
            synonyms: profiles.description.roles.synonyms
            counts: no
            label: {en: Role, hr: Uloga}
            help:
              en: What the person did, in any word that the item uses, such as “edited”. Left empty, it follows the statement of responsibility, or is the author.
              hr: Možete upisati i riječ s jedinice, npr. „priredila“. Ostavite li prazno, uloga se preuzima iz podatka o odgovornosti, a inače je to autor.
          dates: &person_dates
            subfield: d
            reads: names.dates
            rare: yes
            label: {en: Dates, hr: Godine}
            help: {en: Where they are part of the accepted name., hr: Kada su dio usvojenog oblika imena.}
            example: 1893-1981
          additions: &person_additions
            subfield: c
            widget: texts
            rare: yes
            label: {en: Title or other addition, hr: Titula ili drugi dodatak imenu}
            help: {en: Words that tell namesakes apart., hr: Riječi po kojima se razlikuju imenjaci.}
            example: muzikolog
          numeration: &person_numeration
            subfield: b
            reads: names.numeration
            rare: yes
            label: {en: Numeral, hr: Redni broj}
            help: {en: The Roman numeral of a ruler or pope., hr: Rimski broj uz ime vladara ili pape.}
            example: II.
          work:
            subfield: t
            rare: yes
            label: {en: Work contained in the item, hr: Djelo sadržano u jedinici}
            help:
              en: Makes this an analytic entry. Leave out the title's initial article.
              hr: Time nastaje analitička kataložna jedinica. Početni član naslova izostavite.
            example: Judita
          entry: &entry
            widget: choice
            rare: yes
            counts: no
            label: {en: Kind of entry, hr: Vrsta odrednice}
            help:
              en: Choose only where the rules call for something other than the first author.
              hr: Odaberite samo kada pravila traže nešto drugo, a ne prvog autora.
            choices:
              "": {en: Automatic, hr: Automatski}
              main: {en: Main entry, hr: Glavna}
              added: {en: Added entry, hr: Sporedna}
      body:
        form: names.BodyForm
        label: {en: Corporate body, hr: Korporativno tijelo}
        tag: [110, 710]
        order: ab4
        questions:
          name:
            subfield: a
            reads: names.body
            required: yes
            complete: bodies
            label: &body_label {en: Name of the body, hr: Naziv tijela}
            help: &body_help
              en: The accepted name, with the seat in round brackets at the end where it is needed. A unit may follow after a full stop.
              hr: Usvojeni naziv, prema potrebi sa sjedištem u okruglim zagradama na kraju. Podređeno tijelo možete dopisati iza točke.
            example: Matica hrvatska (Zagreb)
          units: &body_units
            subfield: b
            reads: names.units
            widget: texts
            label: {en: Subordinate unit, hr: Podređeno tijelo}
            help: {en: "Each level on its own line, from the highest.", hr: "Svaka razina u svojem retku, od najviše."}
            example: Državni zavod za statistiku
          roles:
            subfield: 4
            widget: codes
            codes: relators
            synonyms: profiles.description.roles.synonyms
            counts: no
            label: {en: Role, hr: Uloga}
            help:
              en: Author makes the body the main entry; for a body that only issued the item, choose issuing body.
              hr: Kao autor tijelo postaje glavna odrednica; ako je jedinicu samo izdalo, odaberite izdavača.
          entry: *entry
      meeting:
        form: names.NameForm
        label: {en: Meeting, hr: "Skup (kongres, savjetovanje)"}
        tag: [111, 711]
        role: aut
        order: aendc4
        questions:
          name:
            subfield: a
            reads: names.meeting
            required: yes
            complete: bodies
            label: &meeting_label {en: Name of the meeting, hr: Naziv skupa}
            help: &meeting_help
              en: A number, year and place that are typed with it go to their own questions.
              hr: Upišete li uz naziv redni broj, godinu i mjesto, razvrstat će se sami.
            example: Hrvatski slavistički kongres
          number: &meeting_number
            subfield: n
            reads: names.meeting_number
            label: {en: Number, hr: Redni broj}
            help: {en: In Arabic numerals., hr: Arapskim brojkama.}
            example: 6
          date: &meeting_date
            subfield: d
            tidy: year
            label: {en: Year, hr: Godina}
            help: {en: When it was held., hr: Kada je održan.}
            example: 2014
          places: &meeting_places
            subfield: c
            widget: texts
            complete: places
            label: {en: Place, hr: Mjesto}
            help: {en: Where it was held., hr: Gdje je održan.}
            example: Vukovar
          roles:
            subfield: 4
            widget: codes
            codes: relators
            synonyms: profiles.description.roles.synonyms
            counts: no
            label: {en: Role, hr: Uloga}
            help: {en: "Left empty, it is the author, as of its proceedings.", hr: "Ostavite li prazno, skup je autor, kao kod zbornika radova."}
          units:
            subfield: e
            widget: texts
            rare: yes
            label: {en: Subordinate unit, hr: Podređena jedinica}
            help: {en: A section or committee of the meeting., hr: Sekcija ili odbor skupa.}
          order: &name_order
            gives: ind1
            widget: choice
            default: 2
            required: yes
            rare: yes
            label: {en: Form of the name, hr: Oblik naziva}
            help:
              en: An organ of government is entered under its state, county or town.
              hr: Tijelo vlasti navodi se pod državom, županijom ili gradom.
          entry: *entry

  subjects:
    label: {en: Subject headings, hr: Predmetne odrednice}
    repeatable: yes
    forms:
      topic:
        label: {en: Topic, hr: Opći pojam}
        tag: 650
        indicators: "#7"
        questions:
          term:
            subfield: a
            reads: subjects.topic
            complete: subjects
            label: {en: Topic, hr: Opći pojam}
            help:
              en: The accepted term of the subject system. Subdivisions may follow, each after two hyphens.
              hr: Usvojeni pojam iz predmetnog sustava. Dodatne odrednice možete dopisati, svaku iza dviju crtica.
            example: Školstvo
          topics: &topics
            subfield: x
            reads: subjects.topics
            widget: texts
            complete: subjects
            label: {en: Topical subdivision, hr: Dodatna odrednica za opći pojam}
            help: {en: The aspect that the item treats., hr: Gledište s kojega jedinica obrađuje predmet.}
            example: Povijest
          places: &places
            subfield: z
            reads: subjects.places
            widget: texts
            complete: subjects
            label: {en: Geographic subdivision, hr: Dodatna odrednica za mjesto}
            help: {en: The place to which the subject is limited., hr: Mjesto na koje je predmet ograničen.}
            example: Hrvatska
          periods: &periods
            subfield: y
            widget: texts
            rare: yes
            complete: subjects
            label: {en: Chronological subdivision, hr: Dodatna odrednica za vrijeme}
            help: {en: The time to which the subject is limited., hr: Vrijeme na koje je predmet ograničen.}
            example: 19. st.
          forms: &forms
            subfield: v
            widget: texts
            rare: yes
            complete: subjects
            label: {en: Form subdivision, hr: Dodatna odrednica za oblik}
            help: {en: "What the item is, rather than what it is about.", hr: "Što jedinica jest, a ne o čemu govori."}
            example: Priručnici
          source: &source
            subfield: 2
            default: nskps
            rare: yes
            label: &source_label {en: Source of the term, hr: Izvor pojma}
            help: {en: NSK's subject system is nskps., hr: Predmetni sustav NSK ima kôd nskps.}
      person:
        form: names.PersonForm
        label: {en: Person as subject, hr: Osoba kao predmet}
        tag: 600
        indicators: "17"
        order: abcdtxzyv2
        questions:
          name:
            subfield: a
            reads: subjects.person
            required: yes
            complete: names
            label: {en: "Surname, forename", hr: "Prezime, ime"}
            help:
              en: In either order. For someone who is among the record's names, the surname is enough.
              hr: Bilo kojim redoslijedom. Za osobu koja je već među imenima u zapisu dovoljno je prezime.
            example: Krleža, Miroslav
          dates: *person_dates
          additions: *person_additions
          numeration: *person_numeration
          work: &subject_work
            subfield: t
            rare: yes
            label: {en: Title of the work, hr: Naslov djela}
            help: {en: Where the subject is one of their works., hr: Kada je predmet jedno njihovo djelo.}
            example: Povratak Filipa Latinovicza
          topics: *topics
          places: *places
          periods: *periods
          forms: *forms
          source: *source
      body:
        form: names.BodyForm
        label: {en: Body as subject, hr: Tijelo kao predmet}
        tag: 610
        indicators: "27"
        questions:
          name:
            subfield: a
            reads: subjects.body
            required: yes
            complete: bodies
            label: *body_label
            help: *body_help
            example: Matica hrvatska (Zagreb)
          units: *body_units
          work: *subject_work
          topics: *topics
          places: *places
          periods: *periods
          forms: *forms
          source: *source
      meeting:
        label: {en: Meeting as subject, hr: Skup kao predmet}
        tag: 611
        indicators: "27"
        questions:
          name:
            subfield: a
            reads: subjects.meeting
            required: yes
            complete: bodies
            label: *meeting_label
            help: *meeting_help
            example: Hrvatski slavistički kongres
          number: *meeting_number
          date: *meeting_date
          held_in: *meeting_places
          topics: *topics
          places: *places
          periods: *periods
          forms: *forms
          order: *name_order
          source: *source
      work:
        label: {en: Title as subject, hr: Naslov kao predmet}
        tag: 630
        indicators: "07"
        questions:
          title:
            subfield: a
            reads: subjects.work
            complete: subjects
            label: {en: Uniform title, hr: Jedinstveni naslov}
            help: {en: An anonymous work that the item is about., hr: Anonimno djelo o kojem jedinica govori.}
            example: Bašćanska ploča
          topics: *topics
          places: *places
          periods: *periods
          forms: *forms
          source: *source
      place:
        label: {en: Place as subject, hr: Geografsko ime}
        tag: 651
        indicators: "#7"
        questions:
          name:
            subfield: a
            reads: subjects.place
            complete: subjects
            label: {en: Geographic name, hr: Geografsko ime}
            help: {en: The accepted name of the place that the item is about., hr: Usvojeni naziv mjesta o kojem jedinica govori.}
            example: Dubrovnik
          topics: *topics
          places: *places
          periods: *periods
          forms: *forms
          source: *source

  keywords:
    label: {en: Uncontrolled terms, hr: Slobodno oblikovani pojmovi}
    repeatable: yes
    rare: yes
    tag: 653
    questions:
      terms:
        subfield: a
        widget: texts
        complete: subjects
        label: {en: Term, hr: Pojam}
        help: {en: Keywords from outside the subject system., hr: Ključne riječi kojih nema u predmetnom sustavu.}
        example: Školska pedagogija
      type:
        gives: ind2
        widget: choice
        default: "#"
        required: yes
        label: {en: Kind of term, hr: Vrsta pojma}
        help: {en: Terms of different kinds go in separate rows., hr: Pojmovi različitih vrsta idu u zasebne retke.}

  genres:
    label: {en: Genre or form, hr: Žanr ili oblik}
    repeatable: yes
    tag: 655
    indicators: "#7"
    questions:
      term:
        subfield: a
        complete: genres
        label: {en: Genre or form, hr: Žanr ili oblik}
        help: {en: "What the item is, in the plural.", hr: "Što jedinica jest, u množini."}
        example: Slikovnice
      source:
        subfield: 2
        default: nskzs
        rare: yes
        label: *source_label
        help: {en: NSK's list of genres is nskzs., hr: Popis žanrova NSK ima kôd nskzs.}
