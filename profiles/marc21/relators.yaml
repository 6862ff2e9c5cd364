# Library of Congress, MARC Code List for Relators.
# Croatian terms are model-made.
# The Library of Congress has deprecated aui; it stays current here because NSK assigns it.
# profiles/codes.py explains the entries.

codes:
  abr: Abridger | autor skraćenog izdanja
  acp: Art copyist | kopist umjetničkog djela
  act: Actor | glumac
  adi: Art director | umjetnički direktor
  adp: Adapter | prerađivač
  aft: Author of afterword, colophon, etc. | autor pogovora, kolofona itd.
  anc: Announcer | najavljivač
  anl: Analyst | analitičar
  anm: Animator | animator
  ann: Annotator | autor rukopisnih bilježaka
  ant: Bibliographic antecedent | autor predloška
  ape: Appellee | protivnik žalbe
  apl: Appellant | žalitelj
  app: Applicant | podnositelj zahtjeva
  aqt: Author in quotations or text abstracts | autor citata ili izvadaka
  arc: Architect | arhitekt
  ard: Artistic director | umjetnički voditelj
  arr: Arranger | aranžer
  art: Artist | umjetnik
  asg: Assignee | stjecatelj prava
  asn: Associated name | povezano ime
  ato: Autographer | autor autograma
  att: Attributed name | pripisani autor
  auc: Auctioneer | dražbovatelj
  aud: Author of dialog | autor dijaloga
  aue: Audio engineer | inženjer zvuka (audioinženjer)
  aui: Author of introduction, etc. | autor uvoda, predgovora itd.
  aup: Audio producer | producent zvučne snimke
  aus: Screenwriter | scenarist
  aut: Author | autor
  bdd: Binding designer | oblikovatelj uveza
  bjd: Bookjacket designer | oblikovatelj ovitka
  bka: Book artist | autor knjige umjetnika
  bkd: Book designer | grafički oblikovatelj knjige
  bkp: Book producer | proizvođač knjige
  blw: Blurb writer | autor promidžbenog teksta
  bnd: Binder | knjigoveža
  bpd: Bookplate designer | oblikovatelj ekslibrisa
  brd: Broadcaster | radijska ili televizijska kuća
  brl: Braille embosser | tiskar brajice
  bsl: Bookseller | knjižar
  cad: Casting director | voditelj odabira glumaca
  cas: Caster | ljevač
  ccp: Conceptor | autor zamisli
  chr: Choreographer | koreograf
  clb: Collaborator | suradnik (kolaborator)
  cli: Client | naručitelj
  cll: Calligrapher | kaligraf
  clr: Colorist | kolorist
  clt: Collotyper | izrađivač svjetlotiska
  cmm: Commentator | komentator
  cmp: Composer | skladatelj
  cmt: Compositor | slagar
  cnd: Conductor | dirigent
  cng: Cinematographer | direktor fotografije
  cns: Censor | cenzor
  coe: Contestant-appellee | osporavatelj, protivnik žalbe
  col: Collector | sakupljač
  com: Compiler | sastavljač
  con: Conservator | konzervator
  cop: Camera operator | kamerman
  cor: Collection registrar | popisivač zbirke
  cos: Contestant | osporavatelj
  cot: Contestant-appellant | osporavatelj, žalitelj
  cou: Court governed | sud na koji se pravila odnose
  cov: Cover designer | oblikovatelj korica
  cpc: Copyright claimant | podnositelj zahtjeva za autorsko pravo
  cpe: Complainant-appellee | pritužitelj, protivnik žalbe
  cph: Copyright holder | nositelj autorskog prava
  cpl: Complainant | pritužitelj
  cpt: Complainant-appellant | pritužitelj, žalitelj
  cre: Creator | stvaratelj
  crp: Correspondent | dopisnik
  crr: Corrector | ispravljač rukopisa
  crt: Court reporter | sudski izvjestitelj
  csl: Consultant | savjetnik
  csp: Consultant to a project | savjetnik na projektu
  cst: Costume designer | kostimograf
  ctb: Contributor | suradnik
  cte: Contestee-appellee | osporavana strana, protivnik žalbe
  ctg: Cartographer | kartograf
  ctr: Contractor | ugovaratelj
  cts: Contestee | osporavana strana
  ctt: Contestee-appellant | osporavana strana, žalitelj
  cur: Curator | kustos
  cwt: Commentator for written text | komentator pisanog teksta
  dbd: Dubbing director | redatelj sinkronizacije
  dbp: Distribution place | mjesto raspačavanja
  dfd: Defendant | tuženik
  dfe: Defendant-appellee | tuženik, protivnik žalbe
  dft: Defendant-appellant | tuženik, žalitelj
  dgc: Degree committee member | član povjerenstva za ocjenski rad
  dgg: Degree granting institution | ustanova koja dodjeljuje akademski stupanj
  dgs: Degree supervisor | voditelj ocjenskog rada
  dis: Dissertant | disertant
  djo: DJ | DJ
  dln: Delineator | crtač prema tuđem nacrtu
  dnc: Dancer | plesač
  dnr: Donor | darovatelj
  dpc: Depicted | prikazana osoba ili tijelo
  dpt: Depositor | deponent
  drm: Draftsman | tehnički crtač
  drt: Director | redatelj
  dsr: Designer | dizajner
  dst: Distributor | raspačavatelj
  dtc: Data contributor | davatelj podataka
  dte: Dedicatee | osoba kojoj je djelo posvećeno
  dtm: Data manager | upravitelj podataka
  dto: Dedicator | autor posvete
  dub: Dubious author | dvojbeni autor
  edc: Editor of compilation | urednik zbirke
  edd: Editorial director | glavni urednik
  edm: Editor of moving image work | montažer
  edt: Editor | urednik
  egr: Engraver | graver
  elg: Electrician | električar
  elt: Electrotyper | galvanotiper
  eng: Engineer | inženjer
  enj: Enacting jurisdiction | donositelj propisa
  etr: Etcher | bakropisac
  evp: Event place | mjesto događaja
  exp: Expert | stručnjak
  fac: Facsimilist | izrađivač faksimila
  fds: Film distributor | filmski distributer
  fld: Field director | voditelj terenskog rada
  flm: Film editor | filmski montažer
  fmd: Film director | filmski redatelj
  fmk: Filmmaker | autor filma
  fmo: Former owner | prijašnji vlasnik
  fmp: Film producer | filmski producent
  fnd: Funder | financijer
  fon: Founder | osnivač
  fpy: First party | prva ugovorna strana
  frg: Forger | krivotvoritelj
  gdv: Game developer | razvijatelj igre
  gis: Geographic information specialist | stručnjak za geografske informacije
  grt: Graphic technician | grafički tehničar
  his: Host institution | ustanova domaćin
  hnr: Honoree | svečar
  hst: Host | voditelj emisije
  ill: Illustrator | ilustrator
  ilu: Illuminator | iluminator
  ink: Inker | tušer
  ins: Inscriber | autor rukopisne posvete
  inv: Inventor | izumitelj
  isb: Issuing body | izdavač
  itr: Instrumentalist | instrumentalist
  ive: Interviewee | intervjuirana osoba
  ivr: Interviewer | voditelj intervjua
  jud: Judge | sudac
  jug: Jurisdiction governed | područje na koje se propis odnosi
  lbr: Laboratory | laboratorij
  lbt: Librettist | libretist
  ldr: Laboratory director | voditelj laboratorija
  led: Lead | glavni nositelj
  lee: Libelee-appellee | tuženik u pomorskom ili crkvenom sporu, protivnik žalbe
  lel: Libelee | tuženik u pomorskom ili crkvenom sporu
  len: Lender | posuditelj
  let: Libelee-appellant | tuženik u pomorskom ili crkvenom sporu, žalitelj
  lgd: Lighting designer | oblikovatelj svjetla
  lie: Libelant-appellee | tužitelj u pomorskom ili crkvenom sporu, protivnik žalbe
  lil: Libelant | tužitelj u pomorskom ili crkvenom sporu
  lit: Libelant-appellant | tužitelj u pomorskom ili crkvenom sporu, žalitelj
  lsa: Landscape architect | krajobrazni arhitekt
  lse: Licensee | stjecatelj licencije
  lso: Licensor | davatelj licencije
  ltg: Lithographer | litograf
  ltr: Letterer | upisivač teksta u stripu
  lyr: Lyricist | autor stihova
  mcp: Music copyist | notograf
  mdc: Metadata contact | kontakt za metapodatke
  med: Medium | medij (spiritistički)
  mfp: Manufacture place | mjesto izrade
  mfr: Manufacturer | proizvođač
  mka: Makeup artist | šminker
  mod: Moderator | moderator
  mon: Monitor | nadzornik
  mrb: Marbler | izrađivač mramoriranog papira
  mrk: Markup editor | urednik označavanja teksta
  msd: Musical director | glazbeni voditelj
  mte: Metal-engraver | graver u metalu
  mtk: Minute taker | zapisničar
  mup: Music programmer | programer glazbe
  mus: Musician | glazbenik
  mxe: Mixing engineer | inženjer miksanja
  nan: News anchor | voditelj vijesti
  nrt: Narrator | pripovjedač
  onp: Onscreen participant | sudionik pred kamerom
  opn: Opponent | oponent
  org: Originator | začetnik
  orm: Organizer | organizator
  osp: Onscreen presenter | voditelj pred kamerom
  oth: Other | drugo
  own: Owner | vlasnik
  pad: Place of address | mjesto primatelja
  pan: Panelist | sudionik rasprave
  pat: Patron | mecena
  pbd: Publishing director | direktor nakladništva
  pbl: Publisher | nakladnik
  pdr: Project director | voditelj projekta
  pfr: Proofreader | korektor
  pht: Photographer | fotograf
  plt: Platemaker | izrađivač tiskovnih ploča
  pma: Permitting agency | tijelo koje izdaje dopuštenje
  pmn: Production manager | voditelj produkcije
  pnc: Penciller | crtač olovkom
  pop: Printer of plates | tiskar tabli
  ppm: Papermaker | proizvođač papira
  ppt: Puppeteer | lutkar
  pra: Praeses | predsjedatelj obrane (praeses)
  prc: Process contact | kontakt za obradu
  prd: Production personnel | produkcijsko osoblje
  pre: Presenter | predstavljač
  prf: Performer | izvođač
  prg: Programmer | programer
  prm: Printmaker | grafičar
  prn: Production company | produkcijska kuća
  pro: Producer | producent
  prp: Production place | mjesto proizvodnje
  prs: Production designer | dizajner produkcije
  prt: Printer | tiskar
  prv: Provider | dobavljač
  pta: Patent applicant | prijavitelj patenta
  pte: Plaintiff-appellee | tužitelj, protivnik žalbe
  ptf: Plaintiff | tužitelj
  pth: Patent holder | nositelj patenta
  ptt: Plaintiff-appellant | tužitelj, žalitelj
  pup: Publication place | mjesto izdavanja
  rap: Rapporteur | izvjestitelj
  rbr: Rubricator | rubrikator
  rcd: Recordist | snimatelj zvuka
  rce: Recording engineer | inženjer snimanja
  rcp: Addressee | primatelj
  rdd: Radio director | radijski redatelj
  red: Redaktor | redaktor
  ren: Renderer | autor vizualizacije
  res: Researcher | istraživač
  rev: Reviewer | recenzent
  rpc: Radio producer | radijski producent
  rps: Repository | repozitorij
  rpt: Reporter | reporter
  rpy: Responsible party | odgovorna strana
  rse: Respondent-appellee | protustranka, protivnik žalbe
  rsg: Restager | obnovitelj predstave
  rsp: Respondent | respondent
  rsr: Restorationist | restaurator
  rst: Respondent-appellant | protustranka, žalitelj
  rth: Research team head | voditelj istraživačke skupine
  rtm: Research team member | član istraživačke skupine
  rxa: Remix artist | autor remiksa
  sad: Scientific advisor | znanstveni savjetnik
  sce: Scenarist | autor scenoslijeda
  scl: Sculptor | kipar
  scr: Scribe | prepisivač
  sde: Sound engineer | ton-majstor
  sds: Sound designer | oblikovatelj zvuka
  sec: Secretary | tajnik
  sfx: Special effects provider | autor specijalnih efekata
  sgd: Stage director | kazališni redatelj
  sgn: Signer | potpisnik
  sht: Supporting host | suorganizator
  sll: Seller | prodavatelj
  sng: Singer | pjevač
  spk: Speaker | govornik
  spn: Sponsor | pokrovitelj
  spy: Second party | druga ugovorna strana
  srv: Surveyor | geodet
  std: Set designer | scenograf
  stg: Setting | mjesto radnje
  stl: Storyteller | kazivač priča
  stm: Stage manager | inspicijent
  stn: Standards body | normirno tijelo
  str: Stereotyper | stereotiper
  swd: Software developer | razvijatelj softvera
  tad: Technical advisor | tehnički savjetnik
  tau: Television writer | televizijski scenarist
  tcd: Technical director | tehnički direktor
  tch: Teacher | nastavnik
  ths: Thesis advisor | mentor
  tld: Television director | televizijski redatelj
  tlg: Television guest | televizijski gost
  tlh: Television host | televizijski voditelj
  tlp: Television producer | televizijski producent
  trc: Transcriber | autor transkripcije
  trl: Translator | prevoditelj
  tyd: Type designer | oblikovatelj pisma
  tyg: Typographer | tipograf
  uvp: University place | sjedište sveučilišta
  vac: Voice actor | glasovni glumac
  vdg: Videographer | videosnimatelj
  vfx: Visual effects provider | autor vizualnih efekata
  voc: Vocalist | vokalist
  wac: Writer of added commentary | autor dodanog komentara
  wal: Writer of added lyrics | autor dodanih stihova
  wam: Writer of accompanying material | autor popratne građe
  wat: Writer of added text | autor dodanog teksta
  waw: Writer of afterword | pisac pogovora
  wdc: Woodcutter | drvorezac
  wde: Wood engraver | graver u drvu
  wfs: Writer of film story | autor filmske priče
  wft: Writer of intertitles | autor međunatpisa
  wfw: Writer of foreword | pisac proslova
  win: Writer of introduction | autor uvoda
  wit: Witness | svjedok
  wpr: Writer of preface | autor predgovora
  wst: Writer of supplementary textual content | autor dopunskog teksta
  wts: Writer of television story | autor televizijske priče

obsolete:
  clb: ctb
  grt: art
  voc: sng
