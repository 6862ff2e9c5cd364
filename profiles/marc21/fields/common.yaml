# Subfields that mean the same in many fields. A field takes them with `common: 6 8`.
common:
  $0: Authority record control number or standard number (R)
  $1: Real World Object URI (R)
  $2: Source (NR)
  $3: Materials specified (NR)
  $5: Institution to which field applies (NR)
  $6: Linkage (NR)
  $7: Data provenance (R)
  $8: Field link and sequence number (R)
