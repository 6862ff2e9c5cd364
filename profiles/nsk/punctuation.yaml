# The punctuation that a cataloguer types. Wizards, conversion and validation all read this table.
#
# before:   the marks that may stand before a subfield, the usual one first; "" is no mark.
#           A key of two codes, `np`, applies where $p follows $n, and wins over `p`.
# brackets: one code is enclosed each time it occurs; several codes are enclosed as one run.
# end:      stop       a full stop, even after another mark
#           area       a full stop, except after a bracket
#           note       a full stop, except after another mark
#           none       no full stop, except an abbreviation's, an initial's or a number's
#           code       no full stop at all
# end_with: the ending applies only to a field that has this subfield.
# cardinal: numbers here are not ordinals, so a full stop after one is punctuation.
# checked:  the subfields whose marks validation checks, or `all`.
# doubt:    the subfields before which only a person can choose among the marks.
# scope:    the marks and brackets apply only to `music` or to `continuing` resources.
# `5XX` and `76X` stand for the notes and the linking fields that have no entry of their own.
fields:
  "020": {brackets: {q: "()"}, end: code, checked: all}
  "022": &coded {end: code}
  "024": *coded
  "040": *coded
  "041": *coded
  "042": *coded
  "043": *coded
  "044": *coded
  "045": *coded
  "046": *coded
  "047": *coded
  "048": *coded
  "080": *coded
  "100":
    before: &person
      c: [","]
      d: [","]
      n: [",", "."]
      p: ["."]
      np: [".", ","]
      r: [","]
    end: none
    checked: d
  "110":
    before: &body {b: ["."], n: [",", "."], p: ["."], np: [".", ","], r: [","]}
    end: none
    checked: b
  "111":
    before: &meeting
      e: ["."]
      nd: [" ;", " :"]
      nc: [" ;", " :"]
      dc: [" ;", " :"]
      cc: [" ;"]
    brackets: {ndc: "()"}
    end: none
    checked: all
  "130":
    before: {n: [".", ","], p: ["."], np: [",", "."], m: [","], r: [","], o: [" ;"], s: ["."]}
    brackets: {k: "[]", l: "[]"}
    end: none
  "210": {brackets: {b: "()"}, end: none, checked: all}
  "222": {brackets: {b: "()"}, end: none, checked: all}
  "240":
    before:
      k: [""]
      m: [","]
      n: [","]
      o: [" ;", ";"]
      p: ["."]
      r: [","]
      s: ["."]
    brackets: {k: "[]"}
    end: none
    checked: all
    scope: music
  "242":
    before: {b: [" :"], n: ["."], p: ["."], np: [","], y: ["."]}
    checked: by
  "245":
    before:
      b: [" :", " =", " ;", "."]
      c: [" /"]
      f: [","]
      h: [""]
      k: [" :", "."]
      n: ["."]
      p: ["."]
      np: [","]
    brackets: {h: "[]"}
    doubt: bk
    end: stop
    checked: all
  "246":
    before: &variant {ia: [":", " :"], b: [" :", " ="], n: ["."], p: ["."], np: [","]}
    end: none
    checked: ab
    doubt: b
  "247": {before: *variant, checked: b, doubt: b}
  "250":
    before: {b: [" /", " ="]}
    doubt: b
    end: stop
    checked: all
  "260":
    before:
      a: [" ;", " ="]
      b: [" :", " ="]
      c: [","]
      e: [".", ""]
      f: [".", ""]
      g: [".", ""]
      ee: [" ;"]
      fe: [" ;"]
      ef: [" :"]
      ff: [" :"]
      eg: [","]
      fg: [","]
    brackets: {efg: "()"}
    end: area
    end_with: c
    cardinal: yes
    checked: all
  "300":
    before: {b: [" :"], c: [" ;"], e: [" +"]}
    end: area
    cardinal: yes
    checked: all
  "310": {before: {b: [","]}, end: none}
  "321": {before: {b: [","]}, end: none, checked: all}
  "362": {end: area, cardinal: yes}
  "440":
    before: {n: ["."], p: ["."], np: [","], v: [" ;"], x: [","]}
  "490":
    before: {a: [" =", "."], v: [" ;"], x: [","]}
    doubt: a
    end: none
    checked: all
  5XX: {end: note}
  "510": {before: {b: [","], c: [","], x: [","]}, end: note, cardinal: yes, checked: x}
  "533": {end: note, cardinal: yes}
  "534":
    before: {pa: [":"], pb: [":"], pc: [":"], pe: [":"], pf: [":"], pt: [":"], b: ["."], c: ["."], e: ["."]}
    end: note
    cardinal: yes
  "541": {end: note, cardinal: yes}
  "600": {before: *person}
  "610": {before: *body}
  "611": {before: *meeting, brackets: {ndc: "()"}}
  "653": {end: none}
  "700":
    before:
      c: [","]
      d: [","]
      n: [","]
      p: ["."]
      r: [","]
      t: [""]
    checked: dnprt
  "710": {before: *body, checked: b}
  "711": {before: *meeting, brackets: {ndc: "()"}, checked: all}
  "730": {brackets: {k: "[]", l: "[]"}, checked: all}
  76X: {before: {"*": [""]}, end: none, checked: all}

# Words whose full stop is their own, in lower case. Single letters, Roman numerals, words with a
# full stop inside and words with no vowel need no entry.
abbreviations:
  hr: >-
    akad alb amer aut bibliogr bilj biogr bos brit bug cit crkv čak češ ćir dipl dir dop
    dopunj dram društ drž ekon elektron engl faks faksim fak fil filol filoz fot fotogr franc geogr
    glag glazb god gosp građ graf grč hebr hrv hrvat ilustr ing inst inž isp ispr itd izd izdav
    izmj izmijenj izv jap jez jugosl kaj kat kin knjiž kol kor kult lat lip mađ mag mak
    međunar min mons nac nakl nar nasl nepag neprom nepromij nizoz njem npr obj odj odg ožu opr
    orig ost pag pl podnasl polj pon ponovlj popr port portr pos poseb pov pred predg prer prerađ
    pret prev prij pril prim prir prof pros proš prošir prot pseud razr red repr reprod rkp ruj
    rukop rum rus samost sast sek ser sij simp sl slov slovač sred srp srpskohrv stol str stud
    sur sveuč svešč svib šk španj šved tab tabl tal tehn tis tisk tra tur tzv ukr ul umj univ
    ur usp uv vel velj viš vlč zag zb zbir zem zemljop znan zv žup
    arheol broš djelom instr muz obr prik prijev stolj
  other: >-
    &c diagr diagrs facsim facsims front geneal in ports
    abt acad al app approx apr arr assn assoc aufl aug ausg ave bd bearb bros bull ca cap cent cie cit
    co col coll comp cop corp dec dept diss div doc dott ed éd edit ediz eds enl erw esq etc
    facs fasc hardcov feb fig fol geb ges govt hft hon hrsg ill illus inc ind int intern introd jahrg
    jan jaarg jg jr jul jun lib lit ltd mar mass math misc mons mr mrs no nos nouv nov nr núm num
    oct op opp phil phys posth pp proc pub publ quart rep repr res rev roč sci sec sect sen sep
    sept sér ser sess sig soc spec sr suppl techn tom trad trans transl überarb ukaz univ ver verb
    verl vol vols vyd vyp wyd zesz zool
    ariz calif collab cong contrib couv darst hist hochsch impr incl libr mich neuausg okla orch
    polit préf příl supt wydawn bimens bimest bimestr hebd mens quotid semestr trimestr
# Words with no vowel that take no full stop.
symbols: cm mm km kg kn
