sections:
  isbn:
    label: {en: ISBN, hr: ISBN}
    repeatable: yes
    tag: 020
    order: azqc
    questions:
      isbn:
        subfield: a
        reads: numbers.isbn
        tidy: standard_number
        label: {en: ISBN, hr: ISBN}
        help:
          en: Only the ISBN of the edition in hand. Scan it, or type it as printed, with any binding or price.
          hr: Samo ISBN izdanja koje opisujete. Očitajte ga ili upišite kako je otisnut, i s uvezom ili cijenom.
        example: 978-953-6683-80-2
      price:
        subfield: c
        reads: numbers.price
        tidy: price
        label: {en: Price, hr: Cijena}
        help: {en: "Only if printed on the item. Give the amount and the currency.", hr: "Samo ako je otisnuta na jedinici građe. Upišite iznos i valutu."}
        example: EUR 19,90
      qualifiers:
        subfield: q
        widget: texts
        rare: yes
        label: {en: Qualifier, hr: Objašnjenje}
        help:
          en: "What tells several ISBNs apart, in this order: publisher, form, binding, medium, file format."
          hr: "Ono po čemu se ISBN-ovi razlikuju, ovim redom: nakladnik, oblik, uvez, medij, format datoteke."
        example: meki uvez
      invalid:
        subfield: z
        widget: texts
        tidy: standard_number
        rare: yes
        label: {en: Wrong or cancelled ISBN, hr: Pogrešan ili poništen ISBN}
        help: {en: "A number that is printed on the item, but is not valid.", hr: "Broj koji je otisnut na jedinici, ali nije valjan."}

  persistent_identifiers:
    label: {en: DOI or URN, hr: DOI ili URN}
    repeatable: yes
    rare: yes
    tag: 024
    when: ^024 7
    indicators: "7#"
    questions:
      identifier:
        subfield: a
        tidy: doi
        reads: numbers.identifier
        label: {en: Identifier, hr: Identifikator}
        help:
          en: That of this very item, not of its journal or of another medium. A pasted address is cut down to the identifier.
          hr: Identifikator upravo ove jedinice, ne časopisa ili drugog medija. Zalijepljena adresa skraćuje se na identifikator.
        example: 10.3325/cmj.2014.55.1
      source:
        subfield: 2
        widget: choice
        default: doi
        required: yes
        label: {en: Kind, hr: Vrsta}
        help: {en: The system that assigned it., hr: Sustav koji ga je dodijelio.}
        choices:
          doi: {en: DOI, hr: DOI}
          urn:nbn:hr: {en: "URN:NBN", hr: "URN:NBN"}

  udc:
    label: {en: UDC, hr: UDK}
    repeatable: yes
    tag: 080
    indicators: "1#"
    questions:
      number:
        subfield: a
        reads: numbers.udc
        tidy: verbatim
        label: {en: UDC number, hr: Broj UDK}
        help: {en: "With its auxiliaries. Several numbers, divided by semicolons, get a row each.", hr: "S pomoćnim oznakama. Više brojeva odvojite točkom sa zarezom i svaki će dobiti svoj redak."}
        example: 821.111(73)-31=163.42
      edition:
        subfield: 2
        default: 2011
        rare: yes
        label: {en: Edition of the tables, hr: Izdanje tablica}
        help: {en: The year alone. Leave it empty in an old record that has none., hr: Samo godina. U starom zapisu koji je nema ostavite prazno.}

  location:
    label: {en: Location, hr: Lokacija}
    repeatable: yes
    tag: 852
    questions:
      collection:
        subfield: b
        label: {en: Collection, hr: Zbirka}
        help: {en: The code of the collection that holds the item., hr: Oznaka zbirke u kojoj se jedinica čuva.}
        example: MZ
      shelfmark:
        subfield: j
        tidy: verbatim
        label: {en: Shelfmark, hr: Signatura}
        help: {en: Exactly as on the label., hr: Točno kao na naljepnici.}
        example: H1-4*-2916
      shelving_title:
        subfield: l
        rare: yes
        label: {en: Shelving title, hr: Naslov za smještaj}
        help: {en: Where the item is shelved by its title., hr: Kada je jedinica smještena prema naslovu.}
      scheme:
        gives: ind1
        widget: choice
        default: "#"
        required: yes
        rare: yes
        label: {en: Shelving scheme, hr: Način smještaja}
        help: {en: Usually left unstated in the bibliographic record., hr: U bibliografskom se zapisu obično ne navodi.}

  online_access:
    label: {en: Online access, hr: Mrežna adresa}
    repeatable: yes
    rare: yes
    tag: 856
    indicators: "41"
    order: 3uyz
    questions:
      address:
        subfield: u
        reads: numbers.address
        tidy: address
        required: yes
        label: {en: Address, hr: Adresa}
        help:
          en: "Prefer a lasting address, such as a DOI or URN, to an ordinary one. The DOI alone is enough."
          hr: "Trajna adresa, npr. DOI ili URN, ima prednost pred običnom. Dovoljno je upisati sam DOI."
        example: https://urn.nsk.hr/urn:nbn:hr:204:698319
      relation:
        gives: ind2
        widget: choice
        default: 1
        required: yes
        label: {en: What is there, hr: Što je na adresi}
        help:
          en: The item being described, an online version of it, or only a part or something related.
          hr: Sama opisivana jedinica, njezina mrežna inačica ili samo dio odnosno srodna građa.
      text:
        subfield: y
        rare: yes
        label: {en: Link text, hr: Tekst poveznice}
        help: {en: The title or the portal's name. Not with a DOI or URN., hr: Naslov ili naziv portala. Ne uz DOI ili URN.}
        example: Hrčak
      part:
        subfield: 3
        rare: yes
        label: {en: Part that is online, hr: Dio dostupan na mreži}
        help: {en: For a part or a related resource., hr: Za dio jedinice ili srodnu građu.}
        example: Sažetak
      note:
        subfield: z
        rare: yes
        label: {en: Note for readers, hr: Napomena za korisnike}
        help: {en: What a reader should know before following the link., hr: Što korisnik treba znati prije otvaranja poveznice.}
        example: URL nije dostupan

  # For an item that is itself online.
  own_address:
    extends: online_access
    rare: no
    questions:
      relation: {default: 0, rare: yes}
