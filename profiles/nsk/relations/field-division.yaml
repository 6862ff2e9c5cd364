# How a field is divided into subfields, and their order where the field table cannot state it.

element-in-wrong-subfield:
  source: table
  section: 111, 24X, 250, 260, 300, 490, 5XX, 6XX, 7XX
  title: {en: Element without its own subfield, hr: Podatak bez svojeg potpolja}
  message:
    en: "{where}, “{value}”, holds an element that takes a subfield of its own. Put it in {right}."
    hr: "{where}, „{value}“, sadrži podatak koji ima svoje potpolje. Unesite ga u {right}."
  gives_way_to: [element-in-wrong-subfield, subfield-code-typed, title-undivided, bracket-unpaired, imprint-brackets, field-unused]
  variants:
    # A mark within brackets is not the field's own.
    - {each: 242 246 247, unless: {$b: present}, forbid: {$a: &colon ' : (?![^][()]{0,80}[])])\S'}, values: {right: $b}}
    - {each: "245", forbid: {$a: &semicolon ' ; (?![^][()]{0,80}[])])\S'}, unless: {$b: present}, values: {right: $b}}
    - {each: "245", forbid: {$abnp: '(?i)\[(?:elektronička građa|mikrooblik|videosnimka|electronic resource)\]'}, values: {right: $h}}
    - {each: "245", unless: {$np: present}, except: lower-level, forbid: {$a: '[^\W\d]{4}\. (?:Knj\.|Sv\.|Dio|Knjiga|Svezak|Vol\.|Bd\.) [\dIVX]+(?:[,.]| [:/=]|$)'}, values: {right: "$n, $p"}}
    - {each: "245", forbid: {$h: '\] [:=/;] \S'}, values: {right: "$b, $c"}}
    - {each: "245", unless: {$c: present}, forbid: {$np: ' / (?![^][()]{0,80}[])])[^\s\d]'}, values: {right: $c}}
    - {each: "245", for: collection, unless: {$f: present}, forbid: {$a: ', \d{4}\.?-\d{4}\.?$'}, when: {$a: '^\[?(?:\w+ )?[Oo]stavština'}, values: {right: $f}}
    - {each: "240", except: music-guide, forbid: {$a: ' / [A-ZČĆĐŠŽ]\w*\.? [A-ZČĆĐŠŽ]\w+\.?$'}, values: {right: "100"}}
    - {each: "490", forbid: {$a: '\w\. (?:Kolo [\dIVX]|[\dIVX]{1,4}\. kolo)'}, values: {right: $a}}
    - {each: "546", forbid: {$a: '^(?:[Ćć]ir|[Gg]lag|Lat)\.(?: i \w+\.)?$'}, values: {right: $b}}
    - {each: "546", forbid: {$b: '^Tekst na .{0,60}jezik'}, values: {right: $a}}
    - {each: 600 610 611 630 650 651, forbid: {$x: '^\d{1,2}\. st\.$|^\d{4}\.?-\d{4}\.?$'}, values: {right: $y}}
    - {each: "250", forbid: {$a: ' [/=] (?![^][()]{0,80}[])])\S'}, values: {right: $b}}
    - {each: "260", forbid: {$a: ' ?: (?![^()]{0,80}\))(?!\.\.\.)\S'}, values: {right: $b}}
    - {each: "260", forbid: {$ab: ' ; (?![^()]{0,80}\))\S'}, values: {right: $a}}
    - {each: "260", forbid: {$b: *colon}, values: {right: $b}}
    - {each: "260", forbid: {$c: '\([^\d()]{2,40} : '}, values: {right: "$e, $f"}}
    - {each: "260", forbid: {$e: ' : \S'}, values: {right: $f}}
    - {each: "260", unless: {$g: present}, forbid: {$f: ', (?:1[5-9]|20)\d\d\.?\)'}, values: {right: $g}}
    - {each: "300", forbid: {$a: ' ?: (?![^][()]{0,80}[])])\S|^[^(]*\bilustr\.'}, values: {right: $b}}
    - {each: "300", forbid: {$c: '\bilustr|u bojama|\bstereo'}, unless: {$c: '\+'}, values: {right: $b}}
    - {each: "300", forbid: {$ab: '^[^(+]*(?:[;,] |^)\d[\d x-]{0,12} cm\b(?!/)'}, values: {right: $c}}
    - {each: "300", forbid: {$bc: ' \+ (?![^][()]{0,80}[])])\S'}, values: {right: $e}}
    - {each: "300", except: music-guide, forbid: {$a: ' \+ (?:\d+ )?(?:CD|DVD|optičk|pril|priruč)'}, values: {right: $e}}
    - {each: "490", forbid: {$a: ' ?; (?:[^\W\d]{1,8}\.? ?){0,2}[\dIVXL]+\b|, (?:knj|sv|br|vol|no|Bd)\. ?\d+$'}, values: {right: $v}}
    - {each: "490", forbid: {$av: '\bISSN\b|, \d{4}-\d{3}X|, (?:0\d|13)\d\d-\d{4}\b'}, values: {right: $x}}
    - {each: "490", forbid: {$x: ' ?; \S'}, values: {right: $v}}
    - {each: "490", forbid: {$a: ' = (?![^][()]{0,80}[])])\S'}, values: {right: $a}}
    - {each: "510", forbid: {$a: '\bISSN \d|, (?!1[89]|20)\d{4}-\d{3}[\dX]\.?$'}, unless: {$a: //}, values: {right: $x}}
    - {each: "533", forbid: {$ab: *colon}, values: {right: "$b, $c, $d"}}
    - {each: 111 611 711, forbid: {$a: '\((?:\d{1,3}\.? ?[;:] )?\d{4}\.? ?[;:] '}, values: {right: "$n, $d, $c"}}
    - {each: 111 611 711, forbid: {$nd: ' [;:] \S'}, values: {right: "$d, $c"}}
    - {each: "700", forbid: {$ad: *colon}, values: {right: $t}}
    - {each: 600 610 611 630 650 651 655, forbid: {$avxyz: '[^\s-] ?-- ?[^\s-]'}, values: {right: "$x, $z, $y, $v"}}
    - {each: "653", forbid: {$a: ' ?; \S'}, values: {right: $a}}
    - {each: "730", forbid: {$a: '\S\.? \[[^\W\d][^][]{2,40}\]$'}, values: {right: "$k, $l"}}
    - {each: "740", except: music, forbid: {$a: ' / [A-ZČĆĐŠŽ]\w*\.? [A-ZČĆĐŠŽ]\w+\.?$'}, values: {right: 700 12 $a $t}}
    - {each: "752", forbid: {$a: '\S(?: ?-- ?| [-–] )\S'}, values: {right: $d}}

subfields-misplaced:
  source: table
  section: 1XX-8XX
  also: {marc21: 1XX-8XX}
  title: {en: Subfields out of their sequence, hr: Potpolja izvan redoslijeda}
  message:
    en: "The subfields of {tag} are out of sequence. Put them in the order {right}, each with its mark."
    hr: "Potpolja polja {tag} nisu u propisanom redoslijedu. Poredajte ih ovako: {right}, svako sa svojim znakom."
  gives_way_to: [subfield-order, subfield-repeated, subfield-needed, subfield-required, subfields-misplaced]
  at: field
  variants:
    - {each: "100", forbid: {codes: '^[bcd4].*a|4[bcd]|[cd]b'}, values: {right: $a $b $c $d $4}}
    - {each: "110", forbid: {codes: '^[b4].*a|4b'}, values: {right: $a $b $4}}
    - {each: "111", forbid: {codes: '^[cden4].*a|4[cden]|[cd]n|cd'}, values: {right: $a $e $n $d $c $4}}
    - {each: "245", forbid: {codes: '^[bcfhnp].*a|c[fhknp]|^6?a[np]*h[np]'}, values: {right: $a $n $p $h $b $c}}
    # A parallel title may follow the statement of responsibility.
    - {each: "245", when: {codes: cb}, unless: {$c: '[=.]\s?$'}, forbid: {$b: present}, values: {right: $a $n $p $h $b $c}}
    - {each: 242 247 250, forbid: {codes: '^[bfy].*a|[fy]b'}, values: {right: $a $b}}
    - {each: "260", forbid: {codes: '^3?b[^a]*a[^b]*$|cb|^[^e]*[fg]e|gf|[efg][ab]'}, values: {right: $a $b $c $e $f $g}}
    - {each: "300", forbid: {codes: '^3?[bce].*a|cb|e[bc]'}, values: {right: $a $b $c $e}}
    - {each: "490", forbid: {codes: '^[vx].*a|^a+vx'}, values: {right: $a $x $v}}
    - {each: "510", forbid: {codes: xa}, values: {right: $a $x}}
    - {each: "533", forbid: {codes: '^[bcd].*a|d[bc]|^acb'}, values: {right: $a $b $c $d}}
    - {each: "534", forbid: {codes: '[abef].*p|c[ab]|[ef]c'}, values: {right: $p $a $b $c $e $f}}
    - {each: 600 610 611 630 651 655, forbid: {codes: '^[b-z2].*a|2[a-z]'}, values: {right: $a … $2}}
    - {each: "650", forbid: {codes: '2[a-z]'}, values: {right: $a $x $z $y $v $2}}
    - {each: 730 740, forbid: {codes: '^[klnp].*a'}, values: {right: $a …}}
    - {each: "752", forbid: {codes: '[bcd]a|[cd]b|dc'}, values: {right: $a $b $c $d}}
    - {each: "856", forbid: {codes: 'u.*3|^y.*u'}, values: {right: $3 $u $y}}

name-addition-mark:
  source: marc21
  section: X00
  title: {en: No comma before an addition to a name, hr: Nema zareza ispred dodatka imenu}
  message:
    en: "A comma stands before a title or other addition to a name. Add it before {where}."
    hr: "Ispred titule ili drugog dodatka imenu stoji zarez. Dodajte ga ispred {where}."
  each: 100 700
  when: {$c: present}
  at: $c
  forbid: {field: '[^,\s]\s?\$c[^(]'}
  gives_way_to: [subfields-misplaced, subfield-order]
