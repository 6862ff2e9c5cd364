from lxml import html

from cataloging.editor.models import Draft
from cataloging.records import content, store
from cataloging.review import waivers
from profiles.notation import format_field
from profiles.rules import validate
from tests.review.support import with_field

WAIVED = "245 04 $aNa cesti$cJack Kerouac."


def test_fixing_everything_leaves_a_waived_field_alone(edit, new_book, cataloguer, supervisor):
    marc = with_field(with_field(new_book, WAIVED), "300 ## $a301 str.$c24 cm.")
    row = store.save(store.Change(marc), cataloguer)
    marc = content.load(row)
    [error] = [each for each in waivers.judge(row, marc, validate(marc)) if each.blocks]
    waivers.waive(row, supervisor, error.name, "Tako treba.")
    page = edit(row)

    preview = html.fromstring(page.press("fix").content)
    page.client.post(preview.xpath("//@hx-post")[0], headers={"HX-Request": "true"})

    fields = Draft.objects.get().marc.all("245", "300")
    assert list(map(format_field, fields)) == [WAIVED, "300 ## $a301 str. ;$c24 cm."]
