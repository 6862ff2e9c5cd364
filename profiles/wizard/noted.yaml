language_by_note: {en: From the note on the language., hr: Prema napomeni o jeziku.}
language_by_udc: {en: From the UDC number., hr: Prema broju UDK.}
language_by_firm: {en: From the publisher's name., hr: Prema nazivu nakladnika.}
summary_by_word:
  en: "The language of the summary follows the note “{text}”."
  hr: "Jezik sažetka određen je prema napomeni „{text}“."
summaries_unnamed: {en: "In which languages are the summaries?", hr: "Na kojim su jezicima sažeci?"}
original_by_words:
  en: "The language of the original follows the words “{text}”."
  hr: "Jezik izvornika određen je prema navodu „{text}“."
