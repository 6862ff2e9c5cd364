stale:
  en: Someone has saved “{title}” since you opened it. Open it again and repeat the action.
  hr: Netko je spremio zapis „{title}“ nakon što ste ga otvorili. Otvorite ga ponovno i ponovite radnju.
gone:
  en: “{title}” is no longer in the catalogue, because its import was undone. Save your work as a new record.
  hr: Zapis „{title}“ više nije u katalogu jer je njegov uvoz poništen. Spremite svoj rad kao novi zapis.
unstorable:
  en: Field {tag} holds the character U+{code:04X}, which cannot be stored. Remove it, or repair the file with “kartoteka fix”.
  hr: Polje {tag} sadrži znak U+{code:04X} koji se ne može pohraniti. Uklonite ga ili popravite datoteku naredbom „kartoteka fix“.
unknown_code:
  en: unknown code “{code}”
  hr: nepoznat kôd „{code}“
