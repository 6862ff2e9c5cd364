# How Cyrillic is transliterated. UNCONFIRMED: the guidelines ask for transliteration but print no
# table. Serbian and Macedonian follow their own Latin alphabets, and the others ISO/R 9.
# Only small letters are listed. A library's overlay can change any of them.
letters:
  {а: a, б: b, в: v, г: g, д: d, е: e, ж: ž, з: z, и: i, к: k, л: l, м: m, н: n, о: o, п: p, р: r,
   с: s, т: t, у: u, ф: f, х: h, ц: c, ч: č, ш: š, ђ: đ, ј: j, љ: lj, њ: nj, ћ: ć, џ: dž, ѓ: ǵ,
   ѕ: dz, ќ: ḱ, ѐ: è, ѝ: ì, ё: ë, й: j, щ: šč, ъ: ʺ, ы: y, ь: ʹ, э: ė, ю: ju, я: ja, є: je, і: i,
   ї: ï, ґ: g, ў: ŭ, ѣ: ě, ѳ: f, ѵ: ẏ, ѫ: ȧ, ѡ: o, ѧ: ę, ѥ: je, ѯ: ks, ѱ: ps, ѹ: u, ә: ä, ғ: ġ,
   қ: ķ, ң: ņ, ө: ö, ү: ü, ұ: ū, һ: ḥ}

# Where a language departs from the letters above.
languages:
  bul: {щ: št, ъ: ă}
  ukr: {г: h, и: y, х: ch}
  bel: {г: h, х: ch}

# Each language's letters beyond those that all share. A text that the record's language cannot
# spell, such as the title of a Russian original, is taken for the first language here that can.
shared: абвгдежзклмнопрстуфхцчш
alphabets:
  srp: иђјљњћџ
  rus: иёйщъыьэюяіѣѳѵ
  bul: ийщъьюяѣѫѝ
  ukr: ийщьюяєіїґ
  mac: иѓѕјљњќџѐѝ
  bel: ёйыьэюяіў
  bos: иђјљњћџ
  cnr: иђјљњћџ

# Letters that stand for the Latin ones they look like, in a Latin word or a Roman numeral.
look_alikes:
  {а: a, е: e, о: o, р: p, с: c, у: y, х: x, і: i, ј: j, ѕ: s, А: A, В: B, Е: E, К: K, М: M, Н: H,
   О: O, Р: P, С: C, Т: T, Х: X, І: I, Ј: J, Ѕ: S}

# 546 $b of an item in Cyrillic.
note: Ćir.
