"""Works the wizard as a person does, for the browser tests of any kind of material."""

import re

from playwright.sync_api import expect


class Wizard:
    """Steps, sections and questions are named by their key or by their label."""

    def __init__(self, page):
        self.page = page
        expect(page.locator("#wizard-form :focus")).to_have_count(1)

    @classmethod
    def start(cls, page, kind):
        page.goto("/edit/new")
        page.locator(f'button[name=kind][value="{kind}"]').click()
        return cls(page)

    @classmethod
    def open(cls, page, row, query=""):
        page.goto(f"/edit/record/{row.pk}?{query}")
        return cls(page)

    def step(self, name):
        steps = self.page.locator("#wizard-steps a")
        link = steps.and_(self.page.locator(f'[href="?step={name}"]'))
        link = link.or_(steps.filter(has=self.page.get_by_text(name, exact=True)))
        if not link.get_attribute("aria-current"):
            link.click()
            expect(link).to_have_attribute("aria-current", "step")
            expect(self.page.locator("#wizard-form :focus")).to_have_count(1)
        return self

    def section(self, name):
        """The section, unfolded if it is a rare one."""
        found = self._named(self.page.locator("[data-section]"), "data-section", "h3", name)
        if not found.is_visible():
            self.page.locator(f'[data-unfolds="{found.get_attribute("data-section")}"]').click()
        return found

    def question(self, name, section=None, row=-1):
        """The question in the section's last row, or in row number `row`, unfolded."""
        scope = self.section(section).locator("[data-row]").nth(row) if section else self.page
        found = self._named(scope.locator(".question"), "data-question", "label", name).last
        if not found.is_visible():
            found.locator("xpath=ancestor::*[@data-row]").locator("[data-does=more]").click()
        return found

    def input(self, name, section=None, row=-1):
        return self.question(name, section, row).locator("input, select, textarea").last

    def fill(self, name, answer, section=None, row=-1):
        """`answer` is a text, a code or its label, a list of those, or True or False."""
        question = self.question(name, section, row)
        widget, box = question.get_attribute("data-widget"), self.input(name, section, row)
        answers = answer if isinstance(answer, list) else [answer]
        if widget == "yes_no":
            box.set_checked(answer)
        elif widget == "choice":
            box.focus()
            box.select_option(answer)
        elif widget in ("search", "multiple", "codes"):
            while question.locator(".chip").count():
                question.locator(".chip").first.click()
            for each in answers:
                box.fill(each)
                box.press("Enter" if widget != "search" else "Tab")
        else:
            self._fill_texts(question, answers)
        if question.get_attribute("data-redraws") is not None:
            box.blur()
            self.wait()
        return self

    def _fill_texts(self, question, answers):
        """A subfield is a (code, text) pair."""
        for number, answer in enumerate(answers):
            texts = [answer] if isinstance(answer, str) else answer
            boxes = question.locator("input, textarea")
            if boxes.count() <= number * len(texts):
                boxes.last.press("Shift+Enter")
            for at, text in enumerate(texts):
                boxes.nth(number * len(texts) + at).fill(text)

    def add(self, section, form=None):
        """Adds a row; `form` is its key, where the section has several sorts of row."""
        found = self.section(section)
        menu = found.locator("input[data-adds]")
        if menu.count():
            choices = menu.get_attribute("data-choices")
            menu.fill(self.page.locator(f'#{choices} [value="{form}"]').text_content())
            menu.press("Enter")
        else:
            found.locator("[data-adds]").click()
        return self

    def keys(self, text):
        """Types the text, pressing what is in angle brackets: `Naslov<Tab>roman<Control+s>`."""
        for number, part in enumerate(re.split("<(.+?)>", text)):
            (self.page.keyboard.press if number % 2 else self.page.keyboard.type)(part)
        return self

    def wait(self):
        """Until the server has all that was typed, and the page shows its answer."""
        unsettled = "#editor-autosave:is([data-state=sending], [data-state=waiting]), .is-loading"
        expect(self.page.locator(unsettled)).to_have_count(0)
        return self

    def findings(self):
        """The places of the findings beside the form."""
        return self.wait().page.locator("#editor-findings .finding-place").all_text_contents()

    def save(self):
        self.page.keyboard.press("Control+s")
        expect(self.page.locator("#editor-notice .notice")).to_be_visible()
        return self.page.locator("#editor-notice .notice").text_content()

    def submit(self):
        """Ends on the record's page. Gives what was listed as assumed, which it confirms."""
        self.page.keyboard.press("Alt+p")
        listed = self.page.locator("#assumed b")
        expect(listed.first.or_(self.page.locator("main:not(.editor)"))).to_be_visible()
        assumed = listed.all_text_contents()
        if assumed:
            self.page.keyboard.press("Enter")
        self.page.wait_for_url(re.compile(r"/records/\d+$"))
        return assumed

    def _named(self, candidates, attribute, heading, name):
        by_label = self.page.locator(heading).and_(self.page.get_by_text(name, exact=True))
        by_key = candidates.and_(self.page.locator(f'[{attribute}="{name}"]'))
        found = by_key.or_(candidates.filter(has=by_label))
        found.first.wait_for(state="attached")
        return found
