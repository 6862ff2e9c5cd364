# The standard wordings of 310 and the code of 008/18 for each; ^ is a blank.
# Any other wording is the cataloguer's own, and is not compared.
dnevno: d
dnevnik: d
tri puta tjedno: i
dva puta tjedno: c
polutjedno: c
tjedno: w
tjednik: w
tri puta mjesečno: j
dvotjedno: e
dvotjednik: e
dva puta mjesečno: s
polumjesečno: s
polumjesečnik: s
mjesečno: m
mjesečnik: m
dvomjesečno: b
dvomjesečnik: b
tromjesečno: q
tromjesečnik: q
četiri puta godišnje: q
tri puta godišnje: t
dva puta godišnje: f
polugodišnje: f
polugodišnjak: f
godišnje: a
godišnjak: a
dvogodišnje: g
trogodišnje: h
stalno se osuvremenjuje: k
neredovito: ^
nepoznato: u
