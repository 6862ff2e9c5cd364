# The words by which a part's place in its whole is typed and written (773 $g, 774 $g).
# Typed words are without case, diacritics or full stop.
written: {volume: god., issue: br., pages: str.}
labels:
  volume: god godiste vol volume volumen jg jahrg jahrgang bd band t tom tome letnik knj anno annee
  year: g godina godine year jahr
  issue: br broj dvobroj sv svezak svescic no nr n num number issue h heft fasc st
  pages: str stranica stranice s p pp pg pag page pages seite seiten
months: sijec velj ozuj trav svib lip srp kol ruj listop stud prosin jan feb mar apr may mai jun jul aug sep oct okt nov dec dez
special_issues: suppl supl prilog posebn izvanred tematsk special sonder
volumes:
  sv: Sv.
  svezak: Sv.
  knj: Knj.
  knjiga: Knj.
  dio: Dio
  t: T.
  tom: T.
  vol: Vol.
  volume: Vol.
  bd: Bd.
  band: Bd.
  cd: CD
