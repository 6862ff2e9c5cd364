count:
  en: "“{value}” is not a number from 1 to 99. Type the number alone, or leave it empty."
  hr: "„{value}“ nije broj od 1 do 99. Upišite samo broj ili ostavite prazno."
