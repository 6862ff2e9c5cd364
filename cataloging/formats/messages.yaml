at_byte: {en: "byte {position}", hr: "bajt {position}"}
at_line: {en: "line {position}", hr: "redak {position}"}

printed_text: {en: printed text, hr: tekstni prikaz}

kind_bibliographic: {en: MARC 21 bibliographic record, hr: bibliografski zapis MARC 21}
kind_holdings: {en: holdings record, hr: zapis o fondu}
kind_authority: {en: authority record, hr: normativni zapis}
kind_classification: {en: classification record, hr: klasifikacijski zapis}
kind_community: {en: community information record, hr: zapis s obavijestima za zajednicu}
kind_unimarc: {en: UNIMARC bibliographic record, hr: bibliografski zapis UNIMARC}
kind_unimarc_authority: {en: UNIMARC authority record, hr: normativni zapis UNIMARC}

# The file as a whole
empty:
  en: The file is empty. Choose a file that holds MARC records.
  hr: Datoteka je prazna. Odaberite datoteku sa zapisima MARC.
unknown_format:
  en: This is not ISO 2709, MARCXML, Aleph sequential, MarcEdit mrk or MARC-in-JSON. Export the records in one of those formats.
  hr: Ovo nije ISO 2709, MARCXML, Aleph sequential, MarcEditov mrk ni MARC-in-JSON. Izvezite zapise u jednom od tih formata.
packed:
  en: This is a {kind} file. Choose a file of MARC records; if it is in an archive, unpack it first.
  hr: Ovo je datoteka vrste {kind}. Odaberite datoteku s MARC zapisima; ako je sažeta (ZIP), najprije je raspakirajte.
not_marcxml:
  en: This XML file holds no MARC records. Export them as MARCXML or MarcXchange.
  hr: U ovoj datoteci XML nema zapisa MARC. Izvezite ih kao MARCXML ili MarcXchange.
too_large:
  en: The record near byte {offset} is larger than {limit} MB, so the file is damaged or is not MARC. Export it again.
  hr: Zapis oko bajta {offset} veći je od {limit} MB, pa je datoteka oštećena ili nije MARC. Izvezite je ponovno.
too_deep:
  en: The data is nested more than {limit} levels deep, which MARC never is. Export the records again.
  hr: Podaci su ugniježđeni u više od {limit} razine, što u formatu MARC nije moguće. Izvezite zapise ponovno.
entities:
  en: The XML declares its own entities or document type, and those are never expanded. Export the records without a DOCTYPE.
  hr: XML deklarira vlastite entitete ili vrstu dokumenta, a oni se nikad ne razrješuju. Izvezite zapise bez deklaracije DOCTYPE.
server_error:
  en: "The server sent an error in place of records: {text}. Correct the request and fetch them again."
  hr: "Poslužitelj je umjesto zapisa poslao pogrešku: {text}. Ispravite upit i ponovno ih dohvatite."
unclosed_file:
  en: The file ends before its closing mark, so records may be missing. Copy or export it again.
  hr: Datoteka završava prije završne oznake, pa možda nedostaju zapisi. Ponovno je kopirajte ili izvezite.

# Encodings
ambiguous_encoding:
  en: "The bytes fit more than one encoding. Choose the one that reads correctly: {samples}."
  hr: "Datoteka se može pročitati u više kodiranja. Odaberite ono u kojem je tekst ispravan: {samples}."
unknown_encoding:
  en: “{name}” is not a known encoding. Choose one of {names}.
  hr: "Kodiranje „{name}“ nije poznato. Odaberite jedno od ovih: {names}."
not_wide:
  en: The file is not in {encoding}. Leave the encoding out, and it will be detected.
  hr: Datoteka nije u kodiranju {encoding}. Izostavite kodiranje pa će se prepoznati automatski.
broken_wide:
  en: The file begins as {encoding} but is damaged or cut short. Save it again, preferably as UTF-8.
  hr: Datoteka počinje kao {encoding}, ali je oštećena ili nepotpuna. Spremite je ponovno, po mogućnosti kao UTF-8.
bad_byte:
  en: Byte 0x{byte} after “{before}” is not a character in {encoding}. Choose the file's real encoding, or correct the record at its source.
  hr: Bajt 0x{byte} iza „{before}“ nije znak u kodiranju {encoding}. Odaberite pravo kodiranje datoteke ili ispravite zapis u izvoru.
other_encoding:
  en: This record is in {encoding}, unlike those before it. Check its accented letters.
  hr: Ovaj je zapis u kodiranju {encoding}, za razliku od prethodnih. Provjerite slova s dijakriticima.

# One record
cut_short:
  en: The record is cut short. Copy or export it again.
  hr: Zapis je nepotpun. Ponovno ga kopirajte ili izvezite.
too_many_marks:
  en: Field {tag} has more than {limit} diacritics on one letter, so its text is damaged. Correct it at the source.
  hr: U polju {tag} na jednom je slovu više od {limit} dijakritika, pa je tekst oštećen. Ispravite ga u izvoru.
bad_directory:
  en: The record's leader or directory is damaged. Export the record again.
  hr: Uvodno polje ili adresar zapisa nisu ispravni. Izvezite zapis ponovno.
field_count:
  en: "The directory and the data disagree (fields listed: {listed}, found: {found}). Export the record again."
  hr: "Adresar i podaci se ne slažu (navedeno polja: {listed}, pronađeno: {found}). Izvezite zapis ponovno."
no_leader:
  en: The record has no leader (LDR). Add one.
  hr: Zapis nema uvodno polje (LDR). Dodajte ga.
several_leaders:
  en: The record has more than one leader (LDR). Separate the records, or remove the extra leader.
  hr: Zapis ima više uvodnih polja (LDR). Razdvojite zapise ili uklonite suvišno polje.
bad_leader:
  en: The leader (LDR) must be 24 plain characters, with no hyphens for blanks. Correct it.
  hr: Uvodno polje (LDR) mora imati 24 znaka bez dijakritika i bez crtica umjesto praznina. Ispravite ga.
bad_tag:
  en: “{tag}” cannot be a field's tag. Use three digits or letters.
  hr: „{tag}“ ne može biti oznaka polja. Upotrijebite tri znamenke ili slova.
bad_indicators:
  en: Field {tag} needs two indicators, each a digit, a plain letter or a blank. Correct them.
  hr: Polje {tag} mora imati dva indikatora, a svaki je znamenka, slovo bez dijakritika ili praznina. Ispravite ih.
bad_code:
  en: Field {tag} has a subfield code that is not one plain letter or digit. Correct it.
  hr: Polje {tag} ima oznaku potpolja koja nije jedno slovo bez dijakritika ili znamenka. Ispravite je.
bad_aleph_line:
  en: The line “{line}” is not laid out as `000000001 24510 L $$a…`. Correct its first 18 columns.
  hr: Redak „{line}“ nije složen kao `000000001 24510 L $$a…`. Ispravite prvih 18 mjesta.
bad_line:
  en: The line “{line}” is not a field. Write it as `{example}`.
  hr: Redak „{line}“ nije polje. Napišite ga kao `{example}`.
bad_xml:
  en: The record is not well-formed XML near “{near}” ({reason}). Correct it, or export the record again.
  hr: Zapis nije ispravno oblikovan XML kod „{near}“ ({reason}). Ispravite ga ili ponovno izvezite.
misplaced_element:
  en: The element <{name}> cannot stand inside <{parent}>. Correct it, or export the record again as MARCXML.
  hr: Element <{name}> ne može stajati unutar <{parent}>. Ispravite ga ili zapis ponovno izvezite kao MARCXML.
no_record_element:
  en: These fields stand outside any <record> element. Put them inside one.
  hr: Ova su polja izvan elementa <record>. Stavite ih u njega.
not_marc_record:
  en: The record holds no MARC fields. Ask the source for MARCXML or MarcXchange.
  hr: U zapisu nema polja MARC. Od izvora zatražite MARCXML ili MarcXchange.
bad_json:
  en: The record is not valid JSON near “{near}”. Correct it, or export the record again.
  hr: Zapis nije ispravan JSON kod „{near}“. Ispravite ga ili ponovno izvezite.
not_marc_json:
  en: "This is not MARC-in-JSON: “{near}”. A record needs `leader` and a list of `fields`, each a tag with text, or with `ind1`, `ind2` and `subfields`."
  hr: "Ovo nije MARC-in-JSON: „{near}“. Zapis mora imati `leader` i popis `fields`, u kojem je svako polje oznaka s tekstom ili s `ind1`, `ind2` i `subfields`."

# Repairs made in reading
lengths_repaired:
  en: The stated lengths were wrong; the record was read by its terminators.
  hr: Navedene duljine bile su pogrešne; zapis je pročitan prema oznakama kraja.
terminator_repaired:
  en: The record did not end with the usual terminators; all its fields were read.
  hr: Zapis nije završavao uobičajenim oznakama kraja; sva su polja pročitana.
bytes_skipped:
  en: "Bytes that belong to no field were skipped: {count}."
  hr: "Preskočeni su bajtovi koji ne pripadaju nijednom polju: {count}."
indicators_padded:
  en: Field {tag} lacked an indicator, which was read as blank.
  hr: Polju {tag} nedostajao je indikator, pa je pročitan kao praznina.
text_without_code:
  en: Field {tag} had text with no subfield code, which was read as $a.
  hr: Polje {tag} imalo je tekst bez oznake potpolja, pa je pročitan kao $a.
long_code:
  en: Field {tag} had the subfield code “{code}”; its first character was read as the code, the rest as text.
  hr: Polje {tag} imalo je oznaku potpolja „{code}“; prvi je znak pročitan kao oznaka, a ostatak kao tekst.
record_withheld:
  en: "Before this record the server sent an error in place of another: {text}."
  hr: "Prije ovog zapisa poslužitelj je umjesto jednog zapisa poslao pogrešku: {text}."
line_joined:
  en: Field {tag} was broken across lines; “{line}” was joined to it.
  hr: Polje {tag} bilo je prelomljeno u više redaka; pripojeno mu je „{line}“.
script_code:
  en: Field {tag} had the script code {code}, which is not kept; it is written as L.
  hr: Polje {tag} imalo je oznaku pisma {code}, koja se ne čuva; zapisuje se kao L.
orphan_continuation:
  en: Field {tag} is marked as a continuation ($9^) but continues nothing. It was kept as it is.
  hr: Polje {tag} označeno je kao nastavak ($9^), ali ništa ne nastavlja. Zadržano je kakvo jest.
leader_assumed:
  en: The text has no leader (LDR), so that of a book was assumed.
  hr: U tekstu nema uvodnog polja (LDR), pa je pretpostavljeno ono za knjigu.

# Writing
bad_character:
  en: Field {tag} holds the control character {character}, which {format} cannot carry. Remove it.
  hr: Polje {tag} sadrži kontrolni znak {character}, koji format {format} ne može prenijeti. Uklonite ga.
control_under_data_tag:
  en: Field {tag} has no indicators or subfields, which {format} needs under this tag. Add them.
  hr: Polje {tag} nema indikatora ni potpolja, a format {format} traži ih uz tu oznaku. Dodajte ih.
no_subfields:
  en: Field {tag} has no subfields, so {format} would read it as a control field. Fill it in or remove it.
  hr: Polje {tag} nema potpolja, pa bi ga format {format} pročitao kao kontrolno polje. Popunite ga ili uklonite.
field_too_long:
  en: Field {tag} is {size} bytes long, and {format} allows {limit}. Divide it into several fields, or write MARCXML.
  hr: Duljina polja {tag} u bajtovima je {size}, a format {format} dopušta {limit}. Podijelite ga u više polja ili odaberite MARCXML.
record_too_long:
  en: The record is {size} bytes long, and {format} allows {limit}. Shorten it (its longest field is {tag}), or write MARCXML.
  hr: Duljina zapisa u bajtovima je {size}, a format {format} dopušta {limit}. Skratite ga (najdulje je polje {tag}) ili odaberite MARCXML.
too_many_subfields:
  en: The record has {count} subfields, and Aleph allows {limit}. Shorten it (field {tag} has the most).
  hr: Broj potpolja u zapisu je {count}, a Aleph dopušta {limit}. Skratite ga (najviše ih ima polje {tag}).
nowhere_to_cut:
  en: Field {tag} runs for about {limit} bytes or more without a space, so it cannot be continued on Aleph's next line. Shorten it or add a space.
  hr: U polju {tag} niz od približno {limit} ili više bajtova nema razmaka, pa se ne može nastaviti u sljedećem Alephovu retku. Skratite ga ili dodajte razmak.
double_dollar:
  en: "{place} holds $$, which Aleph would read as a new subfield. Reword it."
  hr: "{place} sadrži $$, što bi Aleph pročitao kao novo potpolje. Preoblikujte tekst."
final_dollar:
  en: "{place} ends in $, which Aleph would join to the next subfield mark. Reword it, for example with USD."
  hr: "{place} završava znakom $, koji bi Aleph spojio sa sljedećom oznakom potpolja. Preoblikujte tekst, na primjer kraticom USD."
caret:
  en: Field {tag} holds ^, which Aleph would read as a blank. Replace it with a blank or the right code.
  hr: Polje {tag} sadrži ^, što bi Aleph pročitao kao prazninu. Zamijenite ga prazninom ili ispravnim kodom.
looks_continued:
  en: Field {tag} opens with $9^, which Aleph would read as a continuation of the field before. Remove that subfield.
  hr: Polje {tag} počinje s $9^, što bi Aleph pročitao kao nastavak prethodnog polja. Uklonite to potpolje.
bad_system_number:
  en: “{number}” cannot be an Aleph system number. Use up to nine digits.
  hr: „{number}“ ne može biti Alephov sistemski broj. Upotrijebite najviše devet znamenaka.
