# Codes in subfields. Languages, forms and instruments have the same codes in both formats.

relators:
  # NSK's table
  010: adp
  020: ann
  030: arr
  040: art
  070: aut
  072: aqt
  075: aft
  080: aui
  100: ant
  110: bnd
  130: bkd
  140: bjd
  150: bpd
  160: bsl
  170: cll
  180: ctg
  190: cns
  200: chr
  205: clb
  210: cmm
  212: cmm
  220: com
  230: cmp
  240: cmt
  245: ccp
  250: cnd
  273: cur
  280: dte
  290: dto
  300: drt
  305: dis
  310: dst
  320: dnr
  330: dub
  340: edt
  350: egr
  360: etr
  370: flm
  390: fmo
  400: fnd
  410: art
  440: ill
  460: ive
  470: ivr
  480: lbt
  510: ltg
  520: lyr
  545: mus
  550: nrt
  570: oth
  590: prf
  600: pht
  610: prt
  620: pop
  635: prg
  640: pfr
  650: pbl
  660: rcp
  670: rce
  675: rev
  690: sce
  700: scr
  720: sgn
  727: ths
  730: trl
  750: tyg
  760: wde
  770: wam
  # Added: other UNIMARC relators that MARC 21 has a code for
  005: act
  018: anm
  050: asg
  060: asn
  065: auc
  090: aud
  120: bdd
  260: cph
  270: crr
  275: dnc
  295: dgg
  380: frg
  420: hnr
  430: ilu
  450: ins
  490: lse
  500: lso
  530: mte
  540: mon
  555: opn
  557: orm
  560: org
  580: ppm
  582: pta
  584: inv
  587: pth
  595: res
  630: pro
  632: std
  651: pbd
  673: rth
  680: rbr
  695: sad
  705: scl
  710: sec
  721: sng
  723: spn
  725: stn
  740: tyd
  755: voc

# What UNIMARC adds to ISO 3166.
countries:
  XX: xx  # unknown
  ZZ: vp  # international, or more than three countries

# Forms of composition that may stand in 008/18-19 but never in 047.
forms of 008 only: mu nn uu zz
