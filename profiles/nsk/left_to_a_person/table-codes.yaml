# What the format table prescribes from the leader to 099, and only a person can decide.
table:
  type-by-content:
    section: LDR/06
    en: The type of record follows the content of the item, not its carrier.
    hr: Vrstu zapisa određuje sadržaj građe, a ne njezin nositelj.
