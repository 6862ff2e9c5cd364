# Short labels, by the English label that each stands for. They are model-made.

# Fields
Control Number Identifier: {en: Control number agency, hr: Izvor kontrolnog broja}
Date and Time of Latest Transaction: {en: Last changed, hr: Vrijeme zadnje promjene}
Fixed-Length Data Elements - Additional Material Characteristics:
  en: "Coded data: other traits"
  hr: "Kodovi: dodatna obilježja"
Physical Description Fixed Field: {en: "Coded data: physical", hr: "Kodovi: materijalni opis"}
Fixed-Length Data Elements - General Information:
  en: "Coded data: general"
  hr: "Kodovi: opći podaci"
Library of Congress Control Number: {en: LC control number, hr: Kontrolni broj LC}
International Standard Book Number: {en: ISBN, hr: ISBN}
International Standard Serial Number: {en: ISSN, hr: ISSN}
Coded Cartographic Mathematical Data: {en: Coded map data, hr: Kodirani podaci karte}
Country of Publishing/Producing Entity Code: {en: Country code, hr: Kôd za zemlju izdavanja}
Number of Musical Instruments or Voices Codes:
  en: Instruments and voices
  hr: Kôd za izvođački sastav
Universal Decimal Classification Number: {en: UDC, hr: UDK}
Dewey Decimal Classification Number: {en: Dewey number, hr: Deweyjev broj}
Additional Dewey Decimal Classification Number:
  en: Additional Dewey number
  hr: Dodatni Deweyjev broj
Main Entry - Personal Name: {en: "Main: person", hr: "Glavna: osobno ime"}
Main Entry - Corporate Name: {en: "Main: body", hr: "Glavna: korp. tijelo"}
Main Entry - Meeting Name: {en: "Main: meeting", hr: "Glavna: skup"}
Main Entry - Uniform Title: {en: "Main: uniform title", hr: "Glavna: jedinstv. naslov"}
Cartographic Mathematical Data: {en: Scale and projection, hr: Matematički podaci karte}
Publication, Distribution, etc. (Imprint): {en: Imprint, hr: Izdavanje (impresum)}
Dates of Publication and/or Sequential Designation:
  en: Numbering
  hr: Datumi i brojčana oznaka
Series Statement: {en: Series statement, hr: Podatak o nakl. cjelini}
Numbering Peculiarities Note: {en: Numbering note, hr: Napomena o obrojčivanju}
Target Audience Note: {en: Audience note, hr: Napomena o korisnicima}
Additional Physical Form Available Note: {en: Other form note, hr: Napomena o drugom obliku}
Location of Originals/Duplicates Note: {en: Location of originals, hr: Lokacija izvornika}
System Details Note: {en: System details note, hr: Napomena o sustavu}
Location of Other Archival Materials Note: {en: Related archives, hr: Druga arhivska građa}
Former Title Complexity Note: {en: Former title note, hr: Napomena o prijašnjem naslovu}
Subject Added Entry - Personal Name: {en: "Subject: person", hr: "Predmet: osobno ime"}
Subject Added Entry - Corporate Name: {en: "Subject: body", hr: "Predmet: korp. tijelo"}
Subject Added Entry - Meeting Name: {en: "Subject: meeting", hr: "Predmet: skup"}
Subject Added Entry - Uniform Title:
  en: "Subject: uniform title"
  hr: "Predmet: jedinstv. naslov"
Subject Added Entry - Named Event: {en: "Subject: event", hr: "Predmet: događaj"}
Subject Added Entry - Chronological Term: {en: "Subject: period", hr: "Predmet: razdoblje"}
Subject Added Entry - Topical Term: {en: "Subject: topic", hr: "Predmet: opći pojam"}
Subject Added Entry - Geographic Name: {en: "Subject: place", hr: "Predmet: geografsko ime"}
Index Term - Uncontrolled: {en: Keywords, hr: Slobodni pojmovi}
Subject Added Entry - Faceted Topical Terms: {en: "Subject: facets", hr: "Predmet: fasete"}
Index Term - Genre/Form: {en: Genre or form, hr: Žanr ili oblik}
Subject Added Entry - Hierarchical Place Name:
  en: "Subject: place hierarchy"
  hr: "Predmet: hijerarhija mjesta"
Added Entry - Personal Name: {en: "Added: person", hr: "Sporedna: osobno ime"}
Added Entry - Corporate Name: {en: "Added: body", hr: "Sporedna: korp. tijelo"}
Added Entry - Meeting Name: {en: "Added: meeting", hr: "Sporedna: skup"}
Added Entry - Uncontrolled Name: {en: "Added: uncontrolled name", hr: "Sporedna: slobodno ime"}
Added Entry - Uniform Title: {en: "Added: uniform title", hr: "Sporedna: jedinstv. naslov"}
Added Entry - Uncontrolled Related/Analytical Title:
  en: "Added: related title"
  hr: "Sporedna: srodni naslov"
Added Entry - Geographic Name: {en: "Added: geographic name", hr: "Sporedna: geografsko ime"}
Added Entry - Hierarchical Place Name: {en: "Added: place", hr: "Sporedna: mjesto"}
Supplement Parent Entry: {en: Supplement parent, hr: Matična publ. priloga}
Host Item Entry: {en: Host item, hr: Matična publ. sastavnice}
Series Added Entry - Personal Name: {en: "Series: person", hr: "Cjelina: osobno ime"}
Series Added Entry - Corporate Name: {en: "Series: body", hr: "Cjelina: korp. tijelo"}
Series Added Entry - Meeting Name: {en: "Series: meeting", hr: "Cjelina: skup"}
Series Added Entry - Uniform Title:
  en: "Series: uniform title"
  hr: "Cjelina: jedinstv. naslov"
Electronic Location and Access: {en: Electronic location, hr: Elektronička lokacija}

# Positions
Record status: {en: Status, hr: Status}
Type of record: {en: Type, hr: Vrsta}
Bibliographic level: {en: Level, hr: Razina}
Multipart resource record level: {en: Multipart, hr: Višedijelna građa}
Type of date/Publication status: {en: Dates, hr: Vrsta godine}
Place of publication, production, or execution: {en: Country, hr: Zemlja}
Target audience: {en: Audience, hr: Namjena}
Form of item: {en: Form, hr: Oblik}
Specific material designation: {en: Carrier, hr: Oznaka građe}
Configuration of playback channels: {en: Channels, hr: Kanali}
Groove width/groove pitch: {en: Groove, hr: Brazda}
Kind of disc, cylinder, or tape: {en: Production, hr: Izrada}
Special playback characteristics: {en: Playback, hr: Reprodukcija}
Original capture and storage technique: {en: Capture, hr: Snimanje}
Original alphabet or script of title: {en: Script, hr: Pismo naslova}
Type of continuing resource: {en: Type, hr: Vrsta}
Literary text for sound recordings: {en: Spoken text, hr: Govoreni tekst}

# Subfields of 041
Language code of text/sound track or separate title: {en: Text, hr: Tekst}
Language code of summary or abstract: {en: Summary, hr: Sažetak}
Language code of sung or spoken text: {en: Sung or spoken, hr: Pjevano ili govoreno}
Language code of librettos: {en: Libretto, hr: Libreto}
Language code of table of contents: {en: Contents, hr: Sadržaj}
Language code of accompanying material other than librettos and transcripts:
  en: Accompanying
  hr: Popratna građa
Language code of original: {en: Original, hr: Izvornik}
Language code of subtitles: {en: Subtitles, hr: Titlovi}
Language code of intermediate translations: {en: Intermediate, hr: Posredni prijevod}
Language code of original libretto: {en: Original libretto, hr: Izvorni libreto}
