"""A stand-in for Aleph's loader and export. It works on lines, and uses none of our code."""

from itertools import groupby


class Aleph:
    def __init__(self, base="NSK01", code="HR-ZaNSK", last_number=1_200_000):
        self.base, self.code, self.last_number = base, code, last_number
        self.records = {}
        self.saves = 0

    @staticmethod
    def _grouped(data):
        lines = data.decode().splitlines()
        return [(n, [line[10:] for line in each]) for n, each in groupby(lines, lambda x: x[:9])]

    def hold(self, data):
        self.records.update(self._grouped(data))

    def load(self, data, mode, reject=()):
        """As p_manage_18. Returns its log. `reject` gives places in the file, from 1."""
        log = []
        for place, (number, lines) in enumerate(self._grouped(data), 1):
            if place in reject:
                continue
            if mode == "NEW":
                self.last_number += 1
                number, own = f"{self.last_number:09}", f"{self.last_number - 7000:09}"
                assert not any(line.startswith("001") for line in lines), "a stranger's 001"
                lines = [line for line in lines if not line.startswith("003")]
                lines += [f"001   L {own}", f"003   L {self.code}"]
                lines += [f"035   L $$a({self.code}){own}", "OWN   L $$aKAT"]
            else:
                assert number in self.records, f"there is no record {number} to replace"
            self._save(number, lines)
            log.append(f"{number}{self.base}\n")
        return "".join(log).encode()

    def edit(self, number, old, new):
        assert any(old in line for line in self.records[number])
        self._save(number, [line.replace(old, new) for line in self.records[number]])

    def delete(self, number):
        self._save(number, [*self.records[number], "DEL   L $$aY"])

    def _save(self, number, lines):
        self.saves += 1
        lines = [line for line in lines if not line.startswith("005")]
        lines += [f"005   L {20990101000000 + self.saves}.0", f"CAT   L $$aBATCH$$h{self.saves:04}"]
        if "DEL   L $$aY" in lines:
            lines = [line for line in lines if line[:3] in ("FMT", "LDR", "DEL", "CAT")]
        order = {"FMT": "0", "LDR": "00"}
        self.records[number] = sorted(lines, key=lambda line: order.get(line[:3], line[:3]))

    def export(self, *numbers):
        """As p_print_03."""
        chosen = numbers or self.records
        return "".join(f"{n} {line}\n" for n in chosen for line in self.records[n]).encode()
