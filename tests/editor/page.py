"""Plays the wizard's page against the server, without a browser."""

import json

from lxml import html

HTMX = {"HX-Request": "true"}


class Page:
    def __init__(self, client, address):
        self.client, self.sequence = client, 0
        self.response = client.get(address, follow=True)
        self.document = html.fromstring(self.response.content.decode())
        self.live = json.loads(self.document.xpath("//@data-live")[0])
        self._take(self.document.get_element_by_id("wizard-form"))

    def _take(self, form):
        self.form, self.url, self.sheet = form, form.get("data-autosave"), form.get("data-sheet")
        self.sections = {
            section.get("data-section"): [
                {name: row.get(f"data-{name}") for name in ("form", "source")}
                | {"id": row.get("data-row"), "typed": {}}
                for row in section.xpath("./*[@class='rows']/*")
            ]
            for section in form.xpath(".//*[@data-section]")
        }

    def body(self, redraw=(), address=""):
        self.sequence += 1
        state = {"sections": self.sections, "redraw": redraw}
        sent = {"sheet": self.sheet, "sequence": self.sequence, "state": state, "address": address}
        return json.dumps(sent)

    def post(self, body):
        return self.client.post(self.url, body, "application/json", headers=HTMX)

    def type(self, section, row=0, **answers):
        self.sections[section][row]["typed"].update(answers)
        return self.post(self.body(address=f"{section} {row} {list(answers)}")).json()

    def catch_up(self, redraw=()):
        reply = self.post(self.body(redraw)).json()
        if reply["form"]:
            self._take(html.fromstring(reply["form"]))
        return reply

    def value(self, section, question, row=0):
        return self.form.get_element_by_id(f"{self.sections[section][row]['id']}-{question}").value

    def press(self, action, **values):
        return self.client.post(self.url.partition("?")[0] + action, values, headers=HTMX)


def text_of(response):
    return " ".join(html.fromstring(response.content.decode()).text_content().split())
