# Library of Congress, MARC Code List for Relators.
# Croatian terms are model-made.
# profiles/codes.py explains the entries.

codes:
  abr: Abridger | Abridger
  acp: Art copyist | Art copyist
  act: Actor | Actor
  adi: Art director | Art director
  adp: Adapter | Adapter
  aft: Author of afterword, colophon, etc. | Author of afterword, colophon, etc.
  anl: Analyst | Analyst
  anm: Animator | Animator
  ann: Annotator | Annotator
  ant: Bibliographic antecedent | Bibliographic antecedent
  ape: Appellee | Appellee
  apl: Appellant | Appellant
  app: Applicant | Applicant
  aqt: Author in quotations or text abstracts | Author in quotations or text abstracts
  arc: Architect | Architect
  ard: Artistic director | Artistic director
  arr: Arranger | Arranger
  art: Artist | Artist
  asg: Assignee | Assignee
  asn: Associated name | Associated name
  ato: Autographer | Autographer
  att: Attributed name | Attributed name
  auc: Auctioneer | Auctioneer
  aud: Author of dialog | Author of dialog
  aui: Author of introduction, etc. | Author of introduction, etc.
  aus: Screenwriter | Screenwriter
  aut: Author | Author
  bdd: Binding designer | Binding designer
  bjd: Bookjacket designer | Bookjacket designer
  bkd: Book designer | Book designer
  bkp: Book producer | Book producer
  blw: Blurb writer | Blurb writer
  bnd: Binder | Binder
  bpd: Bookplate designer | Bookplate designer
  brd: Broadcaster | Broadcaster
  brl: Braille embosser | Braille embosser
  bsl: Bookseller | Bookseller
  cas: Caster | Caster
  ccp: Conceptor | Conceptor
  chr: Choreographer | Choreographer
  clb: Collaborator | Collaborator
  cli: Client | Client
  cll: Calligrapher | Calligrapher
  clr: Colorist | Colorist
  clt: Collotyper | Collotyper
  cmm: Commentator | Commentator
  cmp: Composer | Composer
  cmt: Compositor | Compositor
  cnd: Conductor | Conductor
  cng: Cinematographer | Cinematographer
  cns: Censor | Censor
  coe: Contestant-appellee | Contestant-appellee
  col: Collector | Collector
  com: Compiler | Compiler
  con: Conservator | Conservator
  cor: Collection registrar | Collection registrar
  cos: Contestant | Contestant
  cot: Contestant-appellant | Contestant-appellant
  cou: Court governed | Court governed
  cov: Cover designer | Cover designer
  cpc: Copyright claimant | Copyright claimant
  cpe: Complainant-appellee | Complainant-appellee
  cph: Copyright holder | Copyright holder
  cpl: Complainant | Complainant
  cpt: Complainant-appellant | Complainant-appellant
  cre: Creator | Creator
  crp: Correspondent | Correspondent
  crr: Corrector | Corrector
  crt: Court reporter | Court reporter
  csl: Consultant | Consultant
  csp: Consultant to a project | Consultant to a project
  cst: Costume designer | Costume designer
  ctb: Contributor | Contributor
  cte: Contestee-appellee | Contestee-appellee
  ctg: Cartographer | Cartographer
  ctr: Contractor | Contractor
  cts: Contestee | Contestee
  ctt: Contestee-appellant | Contestee-appellant
  cur: Curator | Curator
  cwt: Commentator for written text | Commentator for written text
  dbp: Distribution place | Distribution place
  dfd: Defendant | Defendant
  dfe: Defendant-appellee | Defendant-appellee
  dft: Defendant-appellant | Defendant-appellant
  dgg: Degree granting institution | Degree granting institution
  dgs: Degree supervisor | Degree supervisor
  dis: Dissertant | Dissertant
  dln: Delineator | Delineator
  dnc: Dancer | Dancer
  dnr: Donor | Donor
  dpc: Depicted | Depicted
  dpt: Depositor | Depositor
  drm: Draftsman | Draftsman
  drt: Director | Director
  dsr: Designer | Designer
  dst: Distributor | Distributor
  dtc: Data contributor | Data contributor
  dte: Dedicatee | Dedicatee
  dtm: Data manager | Data manager
  dto: Dedicator | Dedicator
  dub: Dubious author | Dubious author
  edc: Editor of compilation | Editor of compilation
  edm: Editor of moving image work | Editor of moving image work
  edt: Editor | Editor
  egr: Engraver | Engraver
  elg: Electrician | Electrician
  elt: Electrotyper | Electrotyper
  eng: Engineer | Engineer
  enj: Enacting jurisdiction | Enacting jurisdiction
  etr: Etcher | Etcher
  evp: Event place | Event place
  exp: Expert | Expert
  fac: Facsimilist | Facsimilist
  fds: Film distributor | Film distributor
  fld: Field director | Field director
  flm: Film editor | Film editor
  fmd: Film director | Film director
  fmk: Filmmaker | Filmmaker
  fmo: Former owner | Former owner
  fmp: Film producer | Film producer
  fnd: Funder | Funder
  fpy: First party | First party
  frg: Forger | Forger
  gis: Geographic information specialist | Geographic information specialist
  grt: Graphic technician | Graphic technician
  his: Host institution | Host institution
  hnr: Honoree | Honoree
  hst: Host | Host
  ill: Illustrator | Illustrator
  ilu: Illuminator | Illuminator
  ins: Inscriber | Inscriber
  inv: Inventor | Inventor
  isb: Issuing body | Issuing body
  itr: Instrumentalist | Instrumentalist
  ive: Interviewee | Interviewee
  ivr: Interviewer | Interviewer
  jud: Judge | Judge
  jug: Jurisdiction governed | Jurisdiction governed
  lbr: Laboratory | Laboratory
  lbt: Librettist | Librettist
  ldr: Laboratory director | Laboratory director
  led: Lead | Lead
  lee: Libelee-appellee | Libelee-appellee
  lel: Libelee | Libelee
  len: Lender | Lender
  let: Libelee-appellant | Libelee-appellant
  lgd: Lighting designer | Lighting designer
  lie: Libelant-appellee | Libelant-appellee
  lil: Libelant | Libelant
  lit: Libelant-appellant | Libelant-appellant
  lsa: Landscape architect | Landscape architect
  lse: Licensee | Licensee
  lso: Licensor | Licensor
  ltg: Lithographer | Lithographer
  lyr: Lyricist | Lyricist
  mcp: Music copyist | Music copyist
  mdc: Metadata contact | Metadata contact
  med: Medium | Medium
  mfp: Manufacture place | Manufacture place
  mfr: Manufacturer | Manufacturer
  mod: Moderator | Moderator
  mon: Monitor | Monitor
  mrb: Marbler | Marbler
  mrk: Markup editor | Markup editor
  msd: Musical director | Musical director
  mte: Metal-engraver | Metal-engraver
  mtk: Minute taker | Minute taker
  mus: Musician | Musician
  nrt: Narrator | Narrator
  opn: Opponent | Opponent
  org: Originator | Originator
  orm: Organizer | Organizer
  osp: Onscreen presenter | Onscreen presenter
  oth: Other | Other
  own: Owner | Owner
  pan: Panelist | Panelist
  pat: Patron | Patron
  pbd: Publishing director | Publishing director
  pbl: Publisher | Publisher
  pdr: Project director | Project director
  pfr: Proofreader | Proofreader
  pht: Photographer | Photographer
  plt: Platemaker | Platemaker
  pma: Permitting agency | Permitting agency
  pmn: Production manager | Production manager
  pop: Printer of plates | Printer of plates
  ppm: Papermaker | Papermaker
  ppt: Puppeteer | Puppeteer
  pra: Praeses | Praeses
  prc: Process contact | Process contact
  prd: Production personnel | Production personnel
  pre: Presenter | Presenter
  prf: Performer | Performer
  prg: Programmer | Programmer
  prm: Printmaker | Printmaker
  prn: Production company | Production company
  pro: Producer | Producer
  prp: Production place | Production place
  prs: Production designer | Production designer
  prt: Printer | Printer
  prv: Provider | Provider
  pta: Patent applicant | Patent applicant
  pte: Plaintiff-appellee | Plaintiff-appellee
  ptf: Plaintiff | Plaintiff
  pth: Patent holder | Patent holder
  ptt: Plaintiff-appellant | Plaintiff-appellant
  pup: Publication place | Publication place
  rbr: Rubricator | Rubricator
  rcd: Recordist | Recordist
  rce: Recording engineer | Recording engineer
  rcp: Addressee | Addressee
  rdd: Radio director | Radio director
  red: Redaktor | Redaktor
  ren: Renderer | Renderer
  res: Researcher | Researcher
  rev: Reviewer | Reviewer
  rpc: Radio producer | Radio producer
  rps: Repository | Repository
  rpt: Reporter | Reporter
  rpy: Responsible party | Responsible party
  rse: Respondent-appellee | Respondent-appellee
  rsg: Restager | Restager
  rsp: Respondent | Respondent
  rsr: Restorationist | Restorationist
  rst: Respondent-appellant | Respondent-appellant
  rth: Research team head | Research team head
  rtm: Research team member | Research team member
  sad: Scientific advisor | Scientific advisor
  sce: Scenarist | Scenarist
  scl: Sculptor | Sculptor
  scr: Scribe | Scribe
  sds: Sound designer | Sound designer
  sec: Secretary | Secretary
  sgd: Stage director | Stage director
  sgn: Signer | Signer
  sht: Supporting host | Supporting host
  sll: Seller | Seller
  sng: Singer | Singer
  spk: Speaker | Speaker
  spn: Sponsor | Sponsor
  spy: Second party | Second party
  srv: Surveyor | Surveyor
  std: Set designer | Set designer
  stg: Setting | Setting
  stl: Storyteller | Storyteller
  stm: Stage manager | Stage manager
  stn: Standards body | Standards body
  str: Stereotyper | Stereotyper
  tcd: Technical director | Technical director
  tch: Teacher | Teacher
  ths: Thesis advisor | Thesis advisor
  tld: Television director | Television director
  tlp: Television producer | Television producer
  trc: Transcriber | Transcriber
  trl: Translator | Translator
  tyd: Type designer | Type designer
  tyg: Typographer | Typographer
  uvp: University place | University place
  vac: Voice actor | Voice actor
  vdg: Videographer | Videographer
  voc: Vocalist | Vocalist
  wac: Writer of added commentary | Writer of added commentary
  wal: Writer of added lyrics | Writer of added lyrics
  wam: Writer of accompanying material | Writer of accompanying material
  wat: Writer of added text | Writer of added text
  wdc: Woodcutter | Woodcutter
  wde: Wood engraver | Wood engraver
  win: Writer of introduction | Writer of introduction
  wit: Witness | Witness
  wpr: Writer of preface | Writer of preface
  wst: Writer of supplementary textual content | Writer of supplementary textual content

obsolete:
  clb: ctb
  grt: art
  voc: sng
