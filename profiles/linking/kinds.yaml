# The kinds of link fault, in the order in which they are best repaired.
link-number-form: {en: $w in the wrong form, hr: Pogrešno oblikovan $w}
lkr-number: {en: LKR $b in the wrong form, hr: Pogrešno oblikovan LKR $b}
lkr-key: {en: Wrong LKR $r, hr: Pogrešan LKR $r}
lkr-kind: {en: Wrong LKR $a, hr: Pogrešan LKR $a}
lkr-base: {en: Wrong LKR $l, hr: Pogrešan LKR $l}
link-number-required: {en: 76X-78X without $w, hr: Polje 76X-78X bez $w}
link-numbers-differ: {en: $w and LKR $b name different records, hr: $w i LKR $b upućuju na različite zapise}
link-waiting: {en: Waiting link that can be completed, hr: Veza na čekanju koja se može dovršiti}
lkr-without-link: {en: LKR without 76X-78X, hr: LKR bez polja 76X-78X}
lkr-required: {en: '760, 773 or 774 without LKR', hr: 'Polje 760, 773 ili 774 bez LKR-a'}
link-reciprocal-missing: {en: Reciprocal field missing, hr: Nedostaje povratna veza}
lkr-in-neither: {en: Parallel link with LKR in neither record, hr: Usporedna veza bez LKR-a u oba zapisa}
lkr-in-both: {en: Parallel link with LKR in both records, hr: Usporedna veza s LKR-om u oba zapisa}
link-title-stale: {en: Stale title in $t, hr: Zastario naslov u $t}
link-repeated: {en: The same link twice, hr: Ista veza dvaput}
link-to-itself: {en: Record linked to itself, hr: Zapis povezan sa samim sobom}
link-cycle: {en: Cycle of upward links, hr: Krug veza prema gornjoj razini}
link-target-deleted: {en: Linked record deleted, hr: Povezani je zapis izbrisan}
link-target-missing: {en: Linked record not in this catalogue, hr: Povezanog zapisa nema u ovom katalogu}
link-target-elsewhere: {en: Link into another library's catalogue, hr: Veza prema katalogu druge knjižnice}
