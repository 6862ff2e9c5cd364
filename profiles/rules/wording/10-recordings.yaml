carrier-differs:
  severity: warning
  source: music
  section: 007/01
  title: {en: "Carrier differs from the extent", hr: "Nosač zvuka ne odgovara opsegu"}
  message:
    en: "The extent is “{text}”, but {coded} in {where} codes another carrier. Write {right}, or correct 300 $a."
    hr: "Opseg je „{text}“, a kôd {coded} u {where} označuje drugi nosač zvuka. Upišite {right} ili ispravite 300 $a."

carrier-speed-differs:
  severity: warning
  source: music
  section: 007/03
  title: {en: "Speed differs from the description", hr: "Brzina ne odgovara materijalnom opisu"}
  message:
    en: "300 $b says “{text}”, which is speed {right}, but 007/03 is {coded}. Correct the one that is wrong."
    hr: "U 300 $b piše „{text}“, što je brzina {right}, a u 007/03 je {coded}. Ispravite pogrešan podatak."

carrier-sound-differs:
  severity: warning
  source: music
  section: 007/04
  title: {en: "Sound differs from the description", hr: "Zvuk ne odgovara materijalnom opisu"}
  message:
    en: "300 $b says “{text}”, which is code {right}, but 007/04 is {coded}. Correct the one that is wrong."
    hr: "U 300 $b piše „{text}“, čemu odgovara kôd {right}, a u 007/04 je {coded}. Ispravite pogrešan podatak."

carrier-size-differs:
  severity: warning
  source: music
  section: 007/06
  title: {en: "Diameter differs from the description", hr: "Promjer ne odgovara materijalnom opisu"}
  message:
    en: "300 $c says “{text}”, which is code {right}, but 007/06 is {coded}. Check the carrier, and give the disc's diameter rather than the box's size."
    hr: "U 300 $c piše „{text}“, čemu odgovara kôd {right}, a u 007/06 je {coded}. Provjerite nosač zvuka i navedite promjer ploče, a ne veličinu ovitka."
