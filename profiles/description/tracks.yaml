is_name:
  en: "In “{line}”, “{name}” was taken for the composer or author. If it is part of the title, choose “Only the title” under “What a line holds”."
  hr: "U retku „{line}“ „{name}“ je shvaćeno kao ime skladatelja ili autora. Ako je dio naslova, pod „Što je u retku“ odaberite „Samo naslov“."
name_in_title:
  en: "In “{line}”, “{name}” was left in the title. If it is a name, say so under “What a line holds”."
  hr: "U retku „{line}“ „{name}“ je ostalo u naslovu. Ako je to ime, označite to pod „Što je u retku“."
composer_or_performer:
  en: "Did {name} write the work in “{line}”, or only perform it? Check the other lines like it. A performer belongs among the people and bodies."
  hr: "Je li {name} u retku „{line}“ autor djela ili samo izvođač? Provjerite i slične retke. Izvođač se upisuje među osobe i tijela."
performer:
  en: "{name} is entered as a performer. Who wrote the work in “{line}”?"
  hr: "Uz ime {name} upisana je uloga izvođača. Tko je autor djela u retku „{line}“?"
performer_left_out:
  en: "“{name}” was taken for a performer, and got no entry. Enter performers among the people and bodies, or in their note."
  hr: "„{name}“ je shvaćeno kao izvođač i nije dobilo odrednicu. Izvođače upišite među osobe i tijela ili u napomenu o izvođačima."
which_roles:
  en: "Did all of {name} write the music in “{line}”? For music, words and arrangement, part the names with dashes."
  hr: "Jesu li u retku „{line}“ svi navedeni ({name}) autori glazbe? Za glazbu, tekst i aranžman imena odvojite crtama."
heads_lines:
  en: "“{name}” was taken for the composer or author of the lines below it, as were any names like it. Is that right?"
  hr: "Redak „{name}“ shvaćen je kao ime skladatelja ili autora djela ispod njega, kao i njemu slični retci. Je li to točno?"
name_as_title:
  en: "“{line}” was taken for a title. If it is the composer of the lines below it, end it with a colon."
  hr: "Redak „{line}“ shvaćen je kao naslov. Ako je to skladatelj djela ispod njega, završite ga dvotočkom."
is_heading:
  en: "“{line}” has no number or duration, yet was taken for a title. If it heads the lines below it, end it with a colon; if it is no work, delete it."
  hr: "Redak „{line}“ nema broja ni trajanja, a shvaćen je kao naslov. Ako su ispod njega njegovi dijelovi, završite ga dvotočkom; ako nije djelo, izbrišite ga."
side_title:
  en: "Does “{line}” name a work, or only the disc or side? It was taken for a work."
  hr: "Navodi li redak „{line}“ djelo ili samo naziv diska ili strane? Shvaćen je kao djelo."
is_part:
  en: "“{line}” was taken for a part of “{name}”. If it is a work of its own, name its composer on the line."
  hr: "Redak „{line}“ shvaćen je kao dio djela „{name}“. Ako je samostalno djelo, u retku mu navedite skladatelja."
no_work:
  en: "“{line}” is a movement, but no work stands before it. Is it a part of “{name}”?"
  hr: "Redak „{line}“ je stavak, a ispred njega nema djela. Je li to dio djela „{name}“?"
is_duration:
  en: "“{line}” looks like a duration. Is it a title?"
  hr: "Redak „{line}“ izgleda kao trajanje. Je li to naslov?"
too_long:
  en: "“{line}” is too long for one title. Give each work a line of its own."
  hr: "Redak „{line}“ predug je za jedan naslov. Svako djelo upišite u svoj redak."
unnamed:
  en: "Other lines name their composer or author, but “{line}” does not. It was entered under {name}. Is that right?"
  hr: "Drugi retci navode skladatelja ili autora, a „{line}“ ne. Upisan je pod imenom {name}. Je li to točno?"
unnamed_anonymous:
  en: "“{line}” names no composer or author, and was entered as an anonymous work. Is that right?"
  hr: "Redak „{line}“ ne navodi skladatelja ni autora, pa je upisan kao anonimno djelo. Je li to točno?"
main_not_writer:
  en: "“{line}” and the other lines with no name were entered under {name}, who is not entered as their composer or author. Who wrote them?"
  hr: "„{line}“ i ostali retci bez imena upisani su pod imenom {name}, uz koje nije navedena uloga skladatelja ili autora. Tko ih je napisao?"
several_writers:
  en: "The record names several composers or authors. “{line}” and the other lines with no name were entered under {name}. Is that right?"
  hr: "U zapisu je više skladatelja ili autora. „{line}“ i ostali retci bez imena upisani su pod imenom {name}. Je li to točno?"
short_name:
  en: "“{line}” does not give the full name of {name}. Complete it, or enter the person among the people first."
  hr: "U retku „{line}“ ime {name} nije potpuno. Dopunite ga ili osobu najprije upišite među osobe i tijela."
capitals:
  en: "“{line}” and the like were put in small letters, as spelling has it. Check the names in the titles."
  hr: "U retku „{line}“ i njemu sličnima velika su slova pretvorena u mala. Provjerite vlastita imena u naslovima."
work_or_name:
  en: "In “{line}”, “{name}” was taken for a work, and the rest for its part. If it is a name, say so under “What a line holds”."
  hr: "U retku „{line}“ „{name}“ je shvaćeno kao djelo, a ostatak kao njegov dio. Ako je to ime, označite to pod „Što je u retku“."
performer_as_title:
  en: "“{line}” was taken for a title. If it names the performers, delete it and enter them among the people and bodies."
  hr: "Redak „{line}“ shvaćen je kao naslov. Ako navodi izvođače, izbrišite ga, a njih upišite među osobe i tijela."
remark_left_out:
  en: "“{line}” was taken for a remark, and left out. If it is wanted, enter it as a note."
  hr: "Redak „{line}“ shvaćen je kao bilješka i izostavljen. Ako je potreban, upišite ga kao napomenu."
are_performers:
  en: "In “{line}” and the like, the names (“{name}”) were taken for performers. If they are not, say so under “What a line holds”."
  hr: "U retku „{line}“ i sličnima imena („{name}“) shvaćena su kao izvođači. Ako nisu, označite to pod „Što je u retku“."
