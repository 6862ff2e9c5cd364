"""The ways in which people type each fact. A third of the time, it is typed tidily."""

import re
import unicodedata

from profiles.wizard import FORM
from tests.typist.text import roman
from tests.typist.wordings import ABBREVIATIONS, PLACES, ROLES, STATES

TIDY_SHARE = 1 / 3


class Typist:
    """Gives the rows for each part of a description. Without `random`, all of them are tidy.

    `pasted` are the parts that went into one box whole, and `places` the places as worded.
    """

    def __init__(self, facts, country, random=None):
        self.facts, self.country, self.random = facts, country, random
        self.pasted, self.places = set(), []

    def rows(self):
        facts = self.facts
        rows = {
            "isbn": facts.isbn and {"isbn": self.isbn(facts.isbn)},
            "issn": facts.issn and {"issn": self.issn(facts.issn)},
            "names": [self.person(n) if n.is_person else self.body(n) for n in facts.names],
            "title": self.title(),
            "edition": facts.edition and {"edition": self.in_words(facts.edition)},
            "numbering": facts.numbering and self.numbering(*facts.numbering),
            "imprint": self.imprint(),
            "extent": self.extent(),
            "series": [self.series(*each) for each in facts.series],
            "notes": [self.note(*each) for each in facts.notes] + self.contents(),
            "tracks": facts.tracks and {FORM: "list", "lines": self.tracks()},
        }
        return {part: each for part, each in rows.items() if each}

    def is_tidy(self):
        return not self.random or self.random.random() < TIDY_SHARE

    def either(self, tidy, *careless):
        return tidy if self.is_tidy() or not careless else self.random.choice(careless)

    def copied(self, text):
        """With what a web page or PDF leaves in it."""
        return self.either(
            text,
            re.sub(r"([a-z]{3})([a-z]{3})", "\\1\u00ad\\2", text, count=2),
            "\ufeff" + text.replace(" ", " \u200b", 1),
            text.replace(" ", "\u00a0", 2),
            text.replace(" ", "  ", 1) + " ",
            unicodedata.normalize("NFD", text),
        )

    def in_words(self, text):
        spelt = " ".join(ABBREVIATIONS.get(word, word) for word in text.split())
        return self.either(text, spelt)

    def isbn(self, number):
        parted = "-".join([number[:-9], number[-9:-5], number[-5:-1], number[-1]])
        return self.either(number, parted, f"ISBN {parted}", parted.replace("-", " ").lower())

    def issn(self, number):
        return self.either(
            number, f"ISSN {number}", *(number.replace("-", m) for m in ("", " ", "–"))
        )

    def roles(self, name):
        return [self.either(code, *ROLES.get(code, ())) for code in name.roles]

    def person(self, name):
        row = {FORM: "person", "roles": self.roles(name)}
        boxes = {"dates": name.dates, "additions": name.parts, "numeration": name.numeration}
        if self.is_tidy():
            return row | {"name": name.name} | {key: each for key, each in boxes.items() if each}
        surname, _, forenames = name.name.partition(", ")
        forms = [name.name, name.name.upper()]
        if forenames:
            direct = f"{forenames} {surname}"
            forms = [direct, direct, direct.upper(), f"{forenames} {surname.upper()}"]
            forms += [f"{surname.upper()}, {forenames}", f"{surname},{forenames}"]
            forms += [name.name, name.name.upper()]
        text = ", ".join([f"{self.random.choice(forms)} {name.numeration}".strip(), *name.parts])
        if life := re.fullmatch(r"(\d{4})-(\d{4})?", name.dates):
            dotted = f"{life[1]}.–{life[2] + '.' if life[2] else ''}"
            text += self.random.choice(
                [f", {life[0]}", f" ({life[0]})", f" ({dotted})", f" {life[0]}"]
            )
        elif name.dates:
            row["dates"] = name.dates
        return row | {"name": text}

    def body(self, name):
        row = {FORM: "body", "roles": self.roles(name)}
        whole = ". ".join(each.removesuffix(".") for each in [name.name, *name.parts[:-1]])
        whole = f"{whole}. {name.parts[-1]}" if name.parts else name.name
        if self.is_tidy():
            return row | {"name": name.name, "units": name.parts}
        return row | {"name": self.copied(whole) + self.random.choice(["", "."])}

    def title(self):
        titles, responsibility = self.facts.titles, self.facts.responsibility
        has_parts = any(mark in ("n", "p", ";") for mark, _ in titles)
        if any(" / " in each for each in responsibility) or any(" ; " in t for _, t in titles):
            # Several works are not divided into boxes by anybody who can paste them.
            self.pasted.add("title")
            text = "".join(
                f" {mark} {each}" if mark in ":=;" else f". {each}" for mark, each in titles
            )
            return [
                {
                    "title": self.copied(
                        " / ".join(filter(None, [text, " ; ".join(responsibility)])).strip()
                    )
                }
            ]
        if not has_parts and not self.is_tidy() and self.random.random() < 0.6:
            self.pasted.add("title")
            colon = self.random.choice([" : ", " : ", ": "])
            text = "".join({"": "", ":": colon, "=": " = "}[mark] + each for mark, each in titles)
            if responsibility:
                text += " / " + " ; ".join(responsibility)
            return [
                {"title": self.copied(text) + self.random.choice(["", "."]) * text[-1].isalnum()}
            ]
        rows = []
        for mark, text in titles:
            if mark == ":":
                typed = self.either(
                    text, text[:1].upper() + text[1:], f": {text}", self.copied(text)
                )
                rows[-1].setdefault("subtitles", []).append(typed)
            elif mark in ("n", "p"):
                rows[0].setdefault("part_numbers" if mark == "n" else "part_names", []).append(text)
            else:
                form = {"": {}, "=": {FORM: "parallel"}, ";": {FORM: "same_author"}}[mark]
                ending = self.either("", "", " /", "." * text[-1:].isalnum())
                rows.append(form | {"title": self.copied(text) + ending})
        if responsibility:
            whole = " ; ".join(responsibility)
            rows[-1]["responsibility"] = self.either(responsibility, [whole], [f"/ {whole}"])
        return rows

    def place(self, place, is_first):
        is_plain = is_first and re.fullmatch(r"[\w ]+", place)
        states = [f"{place}, {state}" for state in STATES.get(self.country, ()) if is_plain]
        return self.either(place, *PLACES.get(place, ()), *states)

    def year(self, year):
        if re.fullmatch(r"\d{4}", year):
            earlier = int(year) - 1
            split = [f"{earlier}/{year}", f"{earlier}/{year[2:]}"]
            return self.either(year, f"{year}.", f"{year}. g.", roman(int(year)), *split)
        if re.fullmatch(r"c\d{4}", year):
            return self.either(f"cop. {year[1:]}", year, f"© {year[1:]}", f"©{year[1:]}.")
        if span := re.fullmatch(r"(\d{4})-(\d{4})?", year):
            dotted = f"{span[1]}.-{span[2] + '.' if span[2] else ''}"
            return self.either(year, dotted, year.replace("-", " – "))
        return year

    def imprint(self):
        facts = self.facts
        self.places = [self.place(each, not at) for at, each in enumerate(facts.places)]
        places, publisher, year = " ; ".join(self.places), facts.publisher, self.year(facts.year)
        if places and publisher and year and not self.is_tidy() and self.random.random() < 0.5:
            self.pasted.add("imprint")
            forms = [f"{places} : {publisher}, {year}", f"{places}: {publisher}, {year}"] * 2
            if len(self.places) == 1:
                forms.append(f"{publisher}, {places}, {year}")
            return {"places": [self.copied(self.random.choice(forms))]}
        row = {
            "places": self.places and self.either(self.places, [places], [f"{places} :"]),
            "publisher": publisher
            and self.either(publisher, f"{publisher},", self.copied(publisher)),
            "date": year,
        }
        return {key: each for key, each in row.items() if each}

    def extent(self):
        extent, details, size = self.facts.extent, self.facts.details, self.facts.size
        if extent.endswith(" str."):
            pages = extent.removesuffix(" str.")
            units = ["", ".", " str", "str.", " stranica", " p."]
            extent = self.either(extent, pages.lower(), *(pages + unit for unit in units))
        elif "CD" in extent:
            extent = self.either(extent, extent[0], f"{extent[0]} cd", f"{extent[0]}CD")
        elif "gramofon" in extent:
            extent = self.either(extent, f"{extent[0]} LP", f"{extent[0]} {extent[-5:]}")
        elif extent:
            extent = self.either(extent, extent.replace(" str.", ""), extent.replace("1 ", "", 1))
        details = details and self.either(details, "ilustracije", "ilustr", "ill.", "Ilustrirano")
        if size[:-3].isdigit():
            whole, less = size[:-3], int(size[:-3]) - 1
            size = self.either(size, whole, f"{whole}cm", f"{size}.", f"{less}.5", f"{less},5 cm")
        elif size:
            size = self.either(size, size[:-3], size.replace(" ", ""), size.replace("x", "×"))
        if extent and size and not self.is_tidy() and self.random.random() < 0.3:
            self.pasted.add("extent")
            return {"extent": self.copied(f"{extent}{details and ' : '}{details} ; {size}")}
        row = {"extent": extent, "details": details, "size": size}
        return {key: each for key, each in row.items() if each}

    def series(self, title, number):
        whole = f"{title} ; {self.in_words(number)}" if number else title
        tidy = {"title": title, "numbering": number}
        return self.either(tidy, {"title": self.copied(whole)}, {"title": f"({whole})"})

    def numbering(self, first, first_date, last, last_date):
        tidy = {"first": first, "first_date": first_date, "last": last, "last_date": last_date}
        start, end = f"{self.in_words(first)} ({first_date})", last and f"{last} ({last_date})"
        dotted = tidy | {"first_date": first_date + "." * first_date.isdigit()}
        row = self.either(tidy, dotted, {"first": start, "last": end}, {"first": f"{start}-{end}"})
        return {key: each for key, each in row.items() if each}

    def note(self, tag, text):
        if self.is_tidy():
            return {"text": text, "kind": tag}
        is_plain = tag == "500" or "bibliogra" in text.lower()
        return {"text": self.copied(text)} | ({} if is_plain else {"kind": tag})

    def contents(self):
        if not (titles := self.facts.contents):
            return []
        lines = "\n".join(titles)
        return [
            self.either(
                {"text": "Sadržaj: " + " ; ".join(titles), "kind": "505"},
                {"text": f"Sadržaj:\n{lines}"},
                {"text": lines.replace("\n", "\r\n") + "\r\n", "kind": "505"},
            )
        ]

    def tracks(self):
        number = self.either("", "{}. ", "{:02} ", "{}) ", "{}\t")
        duration = self.either("", " {}:{}", " ({}:{})", "\t{}:{}", " {}.{}", " {}'{}\"")
        credit = self.either("{0}: {1}", "{0} – {1}", "{1} / {0}")
        lines = []
        for count, track in enumerate(self.facts.tracks, 1):
            text = f"{track.title}: {track.part}" if track.part else track.title
            if track.composer:
                text = credit.format(" ".join(reversed(track.composer.split(", ", 1))), text)
            length = duration.format(2 + count % 7, 10 + count * 17 % 50)
            lines.append(number.format(count) + text + length)
        return lines + (
            self.either([], ["Ukupno trajanje: 54:12"], ["Total time 54:12"]) if duration else []
        )
