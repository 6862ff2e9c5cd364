# MARC 21 bibliographic, 2XX. Titles, edition and imprint. The keys are explained in docs/profiles.md.

210:
  label: Abbreviated Title (R)
  ind1: Title added entry
  ind1=0: No added entry
  ind1=1: Added entry
  ind2: Type
  ind2=#: Abbreviated key title
  ind2=0: Other abbreviated title
  $a: Abbreviated title (NR)
  $b: Qualifying information (NR)
  $2: Source (R)
  common: 6 7 8

211:
  label: Acronym or Shortened Title (obsolete)
  local: yes

212:
  label: Variant Access Title (obsolete)
  local: yes

214:
  label: Augmented Title (obsolete)
  local: yes

222:
  label: Key Title (R)
  ind2: Nonfiling characters
  ind2=0: No nonfiling characters
  ind2=1-9: Number of nonfiling characters
  $a: Key title (NR)
  $b: Qualifying information (NR)
  common: 6 8

240:
  label: Uniform Title (NR)
  ind1: Uniform title printed or displayed
  ind1=0: Not printed or displayed
  ind1=1: Printed or displayed
  ind1=2: Not printed on card, title added entry (obsolete)
  ind1=3: Printed on card, title added entry (obsolete)
  ind2: Nonfiling characters
  ind2=0-9: Number of nonfiling characters
  $a: Uniform title (NR)
  $d: Date of treaty signing (R)
  $f: Date of a work (NR)
  $g: Miscellaneous information (R)
  $h: Medium (NR)
  $k: Form subheading (R)
  $l: Language of a work (NR)
  $m: Medium of performance for music (R)
  $n: Number of part/section of a work (R)
  $o: Arranged statement for music (NR)
  $p: Name of part/section of a work (R)
  $r: Key for music (NR)
  $s: Version (R)
  $2: Source of heading or term (NR)
  common: 0 1 6 7 8

241:
  label: Romanized Title (obsolete)
  local: yes

242:
  label: Translation of Title by Cataloging Agency (R)
  ind1: Title added entry
  ind1=0: No added entry
  ind1=1: Added entry
  ind2: Nonfiling characters
  ind2=0: No nonfiling characters
  ind2=1-9: Number of nonfiling characters
  $a: Title (NR)
  $b: Remainder of title (NR)
  $c: Statement of responsibility, etc. (NR)
  $d: Designation of section (obsolete)
  $e: Name of part/section (obsolete)
  $h: Medium (NR)
  $n: Number of part/section of a work (R)
  $p: Name of part/section of a work (R)
  $y: Language code of translated title (NR)
  $y code_list: languages
  common: 6 8

243:
  label: Collective Uniform Title (NR)
  ind1: Uniform title printed or displayed
  ind1=0: Not printed or displayed
  ind1=1: Printed or displayed
  ind1=2: Not printed on card, title added entry / Selections (extracts) (obsolete)
  ind1=3: Printed on card, title added entry / Other collective titles (obsolete)
  ind2: Nonfiling characters
  ind2=0-9: Number of nonfiling characters
  $a: Uniform title (NR)
  $d: Date of treaty signing (R)
  $f: Date of a work (NR)
  $g: Miscellaneous information (R)
  $h: Medium (NR)
  $k: Form subheading (R)
  $l: Language of a work (NR)
  $m: Medium of performance for music (R)
  $n: Number of part/section of a work (R)
  $o: Arranged statement for music (NR)
  $p: Name of part/section of a work (R)
  $r: Key for music (NR)
  $s: Version (R)
  common: 6 8

245:
  label: Title Statement (NR)
  ind1: Title added entry
  ind1=0: No added entry
  ind1=1: Added entry
  ind2: Nonfiling characters
  ind2=0: No nonfiling characters
  ind2=1-9: Number of nonfiling characters
  $a: Title (NR)
  $b: Remainder of title (NR)
  $c: Statement of responsibility, etc. (NR)
  $d: Designation of section/part/series (obsolete)
  $e: Name of part/section/series (obsolete)
  $f: Inclusive dates (NR)
  $g: Bulk dates (NR)
  $h: Medium (NR)
  $k: Form (R)
  $n: Number of part/section of a work (R)
  $p: Name of part/section of a work (R)
  $s: Version (NR)
  $z: Title statement context note (NR)
  common: 6 7 8

246:
  label: Varying Form of Title (R)
  ind1: Note/added entry controller
  ind1=0: Note, no added entry
  ind1=1: Note, added entry
  ind1=2: No note, no added entry
  ind1=3: No note, added entry
  ind2: Type of title
  ind2=#: No type specified
  ind2=0: Portion of title
  ind2=1: Parallel title
  ind2=2: Distinctive title
  ind2=3: Other title
  ind2=4: Cover title
  ind2=5: Added title page title
  ind2=6: Caption title
  ind2=7: Running title
  ind2=8: Spine title
  $a: Title proper/short title (NR)
  $b: Remainder of title (NR)
  $c: Remainder of title page transcription (obsolete)
  $d: Designation of section/part/series (obsolete)
  $e: Name of section/part/series (obsolete)
  $f: Date or sequential designation (NR)
  $g: Miscellaneous information (R)
  $h: Medium (NR)
  $i: Display text (NR)
  $n: Number of part/section of a work (R)
  $p: Name of part/section of a work (R)
  common: 5 6 7 8

247:
  label: Former Title (R)
  ind1: Title added entry
  ind1=0: No added entry
  ind1=1: Added entry
  ind2: Note controller
  ind2=0: Display note
  ind2=1: Do not display note
  $a: Title (NR)
  $b: Remainder of title (NR)
  $c: Remainder of title page transcription (obsolete)
  $d: Designation of section/part/series (obsolete)
  $e: Name of section/part/series (obsolete)
  $f: Date or sequential designation (NR)
  $g: Miscellaneous information (R)
  $h: Medium (NR)
  $n: Number of part/section of a work (R)
  $p: Name of part/section of a work (R)
  $x: International Standard Serial Number (NR)
  common: 6 7 8

250:
  label: Edition Statement (R)
  $a: Edition statement (NR)
  $b: Remainder of edition statement (NR)
  common: 3 6 7 8

251:
  label: Version Information (R)
  $a: Version (R)
  common: 0 1 2 3 6 8

254:
  label: Musical Presentation Statement (NR)
  $a: Musical presentation statement (NR)
  common: 6 8

255:
  label: Cartographic Mathematical Data (R)
  $a: Statement of scale (NR)
  $b: Statement of projection (NR)
  $c: Statement of coordinates (NR)
  $d: Statement of zone (NR)
  $e: Statement of equinox (NR)
  $f: Outer G-ring coordinate pairs (NR)
  $g: Exclusion G-ring coordinate pairs (NR)
  common: 6 7 8

256:
  label: Computer File Characteristics (NR)
  $a: Computer file characteristics (NR)
  common: 6 7 8

257:
  label: Country of Producing Entity (R)
  $a: Country of producing entity (R)
  common: 0 1 2 6 8

258:
  label: Philatelic Issue Data (R)
  $a: Issuing jurisdiction (NR)
  $b: Denomination (NR)
  common: 6 8

260:
  label: Publication, Distribution, etc. (Imprint) (R)
  ind1: Sequence of publishing statements
  ind1=#: Not applicable/No information provided/Earliest available publisher
  ind1=0: Publisher, distributor, etc. is present (obsolete)
  ind1=1: Publisher, distributor, etc. not present (obsolete)
  ind1=2: Intervening publisher
  ind1=3: Current/latest publisher
  $a: Place of publication, distribution, etc. (R)
  $b: Name of publisher, distributor, etc. (R)
  $c: Date of publication, distribution, etc. (R)
  $d: Plate or publisher's number for music (obsolete)
  $e: Place of manufacture (R)
  $f: Manufacturer (R)
  $g: Date of manufacture (R)
  $k: Identification/manufacturer number (obsolete)
  $l: Matrix and/or take number (obsolete)
  common: 3 6 8

261:
  label: Imprint Statement for Films (obsolete)
  local: yes

262:
  label: Imprint Statement for Sound Recordings (obsolete)
  local: yes

263:
  label: Projected Publication Date (NR)
  $a: Projected publication date (NR)
  common: 6 8

264:
  label: Production, Publication, Distribution, Manufacture, and Copyright Notice (R)
  ind1: Sequence of statements
  ind1=#: Not applicable/No information provided/Earliest
  ind1=2: Intervening
  ind1=3: Current/Latest
  ind2: Function of entity
  ind2=0: Production
  ind2=1: Publication
  ind2=2: Distribution
  ind2=3: Manufacture
  ind2=4: Copyright notice date
  $a: Place of production, publication, distribution, manufacture (R)
  $b: Name of producer, publisher, distributor, manufacturer (R)
  $c: Date of production, publication, distribution, manufacture, or copyright notice (R)
  common: 3 6 7 8

265:
  label: Source for Acquisition/Subscription Address (obsolete)
  local: yes

270:
  label: Address (R)
  ind1: Level
  ind1=#: No level specified
  ind1=1: Primary
  ind1=2: Secondary
  ind2: Type of address
  ind2=#: No type specified
  ind2=0: Mailing
  ind2=7: Type specified in subfield $i
  $a: Address (R)
  $b: City (NR)
  $c: State or province (NR)
  $d: Country (NR)
  $e: Postal code (NR)
  $f: Terms preceding attention name (NR)
  $g: Attention name (NR)
  $h: Attention position (NR)
  $i: Type of address (NR)
  $j: Specialized telephone number (R)
  $k: Telephone number (R)
  $l: Fax number (R)
  $m: Electronic mail address (R)
  $n: TDD or TTY number (R)
  $p: Contact person (R)
  $q: Title of contact person (R)
  $r: Hours (R)
  $z: Public note (R)
  $4: Relationship (R)
  common: 6 8
