# What adapting a copied record does, beyond moving fields.

# Fields that are taken out. Any other field that NSK does not use is left for the cataloguer.
remove: {"334": yes, "335": yes, "336": yes, "337": yes, "338": yes}

# The codes under which a library used to catalogue, each with its present code. Conversion from
# UNIMARC joins 801 $a and $b with a space.
former_codes: {HR NSK: HR-ZaNSK, HR NSB: HR-ZaNSK}

# OCLC's own codes in Leader/17, and the nearest in MARC 21; ^ is a blank.
encoding_levels: {I: ^, L: ^, K: "7", M: "7"}

# RDA's phrases in 264, and what stands for them in 260.
phrases:
  place of publication not identified: "[S. l.]"
  place of distribution not identified: "[S. l.]"
  place of manufacture not identified: "[S. l.]"
  publisher not identified: "[s. n.]"
  distributor not identified: "[s. n.]"
  manufacturer not identified: "[s. n.]"
  date of publication not identified: ""

# Relator terms, in lower case and with no final stop, other than the labels of the code list.
relator_terms:
  arr: arr
  arranger of music: arr
  comp: com
  composer (expression): cmp
  ed: edt
  eds: edt
  editor of compilation: edt
  ill: ill
  illus: ill
  joint author: aut
  joint comp: com
  joint ed: edt
  joint tr: trl
  jt. auth: aut
  sponsoring body: spn
  tr: trl
  trans: trl
  writer of afterword: aft
  writer of foreword: aui
  writer of introduction: aui
  writer of preface: aui
