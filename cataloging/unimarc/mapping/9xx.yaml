# Block 9--, CROLIST's own fields.

900: no  # 90- and 91- are variant forms of the names in 70- and 71-
901: no
902: no
910: no
911: no
912: no

932: {keep: yes}  # category of an article

980: {to: 980, procedure: copy}  # subheading in the national bibliography

981: {to: 981, procedure: copy}  # selection criteria

990:  # shelf mark
  to: 852
  ind1: 4
  subfields: {a: j, b: no, c: no}

991:  # inventory number
  to: 876
  subfields: {a: e, b: a}

992:  # location
  to: 852
  ind1: 4
  subfields: {a: a}

994: no  # other markings of the copy

995: no  # name of the bibliography's series

997: {to: 997, procedure: copy}  # statistics

998: {to: 998, procedure: copy}  # internal use

999:  # holdings of a serial
  to: 866
  ind2: 0
  subfields: {a: a}
