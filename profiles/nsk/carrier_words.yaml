# How a physical description names a recording's carrier, speed, size and sound, and a score's
# format. Words are in small letters and without diacritics; `*` stands for any ending.

# words:   they give way to the unit in the `music` table. `kept` ones say more than it, and stay.
# carrier: the carrier of the `music` table that the words suggest.
# named:   the words settle the speed as well.
# coded:   a regular expression for the start of any 007 that agrees with them.
# The first entry that fits counts.
media:
  cd:
    words: [cd, cd-a, cda, cd-ova, cd-ovi, cd-i, cds, cd's, cd a, audio cd*, cd audio, kompakt* disk*, kompakt* ploc*, kompaktdisk*, compact dis*, cd ploc*, cd disk*, zvucn* cd*]
    kept: [sacd*, cd-r, cd-r-a, cd-rom*, hdcd*, mp3 cd*, cd mp3, opticki disk, optick* disk*]
    carrier: cd
    coded: s[dz].[^a-e]
  lp:
    words: [lp, lp-a, lp-ja, lp-ija, lps, lp's, lp ploc*, vinyl lp*, longplej*, long play*, langspielplatte*]
    carrier: lp
    named: yes
    coded: &grooved sd.[^f]
  single:
    words: [singl, singla, singlova, single, singles, singlic*, singl ploc*, sp, ep, ep ploc*, mal* ploc*]
    carrier: single
    named: yes
    coded: *grooved
  shellac:
    words: [selak*, selak* ploc*, shellac*, shellac dis*, shellac record*, schellackplatte*]
    carrier: shellac
    named: yes
    coded: *grooved
  disc:
    words: [gramofonsk* ploc*, gram* ploc*, ploca, ploce, vinil*, vinil* ploc*, vinyl*, vinyl record*, record, records, schallplatte*]
    carrier: lp
    coded: *grooved
  cassette:
    words: [kaset*, kazet*, zvucn* kaset*, zvucn* kazet*, audio kaset*, audio kazet*, audiokaset*, audiokazet*, mc, cassette*, sound cassette*, audiocassette*, audio cassette*, kassette*, musikkassette*]
    carrier: cassette
    coded: ss
  reel:
    words: [vrpc*, zvucn* vrpc*, magnetofonsk* vrpc*, magnetofonsk* trak*, kolut*, reel*, tape reel*, sound tape reel*, audiotape reel*, tonband*]
    carrier: reel
    coded: st
  online:
    words: [online jedinic* grade, online resource*, mrezn* izvor*, mrezn* snimk*]
    kept: [zvucn* datotek*, audio datotek*, mp3 datotek*, audio file*]
    carrier: online
    coded: sr
  any_disc:
    words: [disk, diska, diskova, zvucn* disk*, disc, discs, sound disc*, audio disc*]
    coded: s[dz]

# For each code of 007/03, the words in 300 $b and the numbers that mean it.
speeds:
  a: {text: 16 2/3 o/min, rpm: 16}
  b: {text: 33 1/3 o/min, rpm: 33}
  c: {text: 45 o/min, rpm: 45}
  d: {text: 78 o/min, rpm: 78}
  l: {text: "4,75 cm/s", cm: 4, inches: 1}
  m: {text: "9,5 cm/s", cm: 9, inches: 3}
  o: {text: 19 cm/s, cm: 19, inches: 7}
  p: {text: 38 cm/s, cm: 38, inches: 15}
  r: {text: 76 cm/s, cm: 76, inches: 30}

# For each code of 007/06, the diameter in inches, and the centimetres that are given for it, the
# usual ones first.
diameters:
  a: {inches: 3, cm: [8]}
  g: {inches: 4.75, cm: [12]}
  b: {inches: 5, cm: [13]}
  c: {inches: 7, cm: [18, 17]}
  d: {inches: 10, cm: [25, 26, 27]}
  e: {inches: 12, cm: [30, 31]}
  f: {inches: 16, cm: [40, 41]}

# For each code of 007/04.
sounds:
  m: [mono, monofon*, monophon*, monaural, jednokanaln*]
  s: [stereo, stereofon*, stereophon*]
  q: [visekanaln*, kvadro*, quadr*, surround, multichannel]

# The first years in which a CD and a stereo disc could be bought.
first_years: {cd: 1982, stereo: 1957}

# For each code of 008/20, what an item or a cataloguer calls the format. The first that fits counts.
formats:
  b: [studijsk* partitur*, dzepn* partitur*, minijaturn* partitur*, miniature score*, study score*, pocket score*, studienpartitur*, taschenpartitur*, partition* de poche]
  c: [klavirsk* izva*, glasovirsk* izva*, klavirsk* izvod*, klavierauszug*, piano reduction*]
  d: [glasovn* partitur*]
  e: [pojednostavljen* partitur*, condensed score*]
  g: [sazet* partitur*, close score*]
  h: [zborsk* partitur*, zborn* partitur*, chorus score*, choral score*, chorpartitur*]
  j: [dirigentsk* dionic*]
  k: [vokaln* partitur*, vocal score*]
  p: [klavirsk* partitur*, piano score*]
  a: [partitur*, score, scores, full score*, orchester-partitur*, orchesterpartitur*, partition*]
# For a code of 008/20, the others whose names are also used for it.
formats_alike: {c: kpe, d: hk, e: gijc, g: ei, h: d, i: eg, j: e, k: cd, p: c}
parts: [dionic*, parts, stimmen, parti, parties]
# The unit of parts that come without a score, and of music that is neither.
part_unit: [dionica, dionice, dionica]
volume_unit: [sv., sv., sv.]

# What else 300 $b may say of a recording. Any other word left over in the extent is asked about.
details: [add, ddd, aad, dad, digital*, analog*, dolby*, surround, mikrobrazd*, mp3, flac, wav, mono, stereo, i, hi-fi]
booklet:
  term: tekst. prilog
  words: [booklet, knjizica, knjizicom, buklet, beiheft, tekst prilog, tekstualni prilog, tekstovni prilog]
