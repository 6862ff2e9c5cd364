"""Who may do what at every route, and real addresses for each, in the terms of `tests.library`."""

from typing import NamedTuple

from django.urls import reverse

# A row is a route, who may use it, what it is, and its cases, which `|` separates.
#   Who:  anyone; staff (whoever is signed in); owner (of the draft, template, import or
#         commented record; a supervisor may stand in); supervisor.
#   What: page; part (of a page, fetched in the background); file; jump (a redirect);
#         action (POST only).
#   Case: the route's arguments, each the name of a thing in the library or else itself,
#         and a query.
_TABLE = """
home                        staff       page
operations:health           anyone      file
operations:first_start      anyone      jump    used-token
accounts:login              anyone      page
accounts:logout             staff       action
accounts:language           anyone      jump
accounts:password           staff       page
accounts:library            supervisor  page
accounts:people             supervisor  page
accounts:new_person         supervisor  page
accounts:person             supervisor  page    person
accounts:reset_password     supervisor  page    person
accounts:new_department     supervisor  page
accounts:department         supervisor  page    department
accounts:remove_department  supervisor  action  department

records:detail     staff  page  submitted | returned | approved | deleted | series | conflict
records:card       staff  page  imported | imported ?card
records:download   staff  file  submitted marcxml | imported aleph
records:reference  staff  page
records:field      staff  page  245 | 007
records:source     staff  page  table
records:rule       staff  page  isbn-form

search:list                staff       page    | ?q=nema-takve
search:export              staff       file    csv | aleph
search:headings            staff       file    ?kind=names&q=k
search:authorities         supervisor  page
search:remove_authorities  supervisor  action

links:audit       staff       page
links:refresh     staff       action
links:progress    staff       part
links:download    staff       file
links:confirm     staff       action
links:repair      supervisor  page    link-number-form
links:dialog      staff       part    imported | imported ?relation=series&q=biblioteka
links:dependants  staff       page    series
links:update      staff       page    series
links:succession  staff       page    serial
links:partners    staff       part    serial ?q=glasnik

editor:new                staff  page
editor:open               staff  jump    returned
editor:open_in_other      staff  jump    returned
editor:field_guide        staff  part    ?field=245
editor:wizard             owner  page    draft
editor:marc               owner  page    draft
editor:switch             owner  action  draft
editor:save               owner  action  draft
editor:links              owner  part    draft
editor:parent             owner  part    draft
editor:add_child          staff  action  imported
editor:transliterate      owner  action  draft
editor:update_links       owner  action  draft
editor:serial_event       owner  part    serial_draft title | serial_draft publisher
editor:change_kind        owner  part    draft
editor:undo               owner  action  draft
editor:redo               owner  action  draft
editor:fix                owner  action  draft
editor:apply              owner  action  draft sheet
editor:compare            owner  part    draft imported
editor:mark_corrected     owner  action  draft
editor:leave              owner  action  draft
editor:discard            owner  part    draft
editor:starters:copy      staff  action  imported
editor:starters:keep      owner  part    draft
editor:starters:list      staff  page
editor:starters:template  owner  page    template
editor:starters:use       owner  action  template
editor:starters:delete    owner  action  template

review:queue           supervisor  page    | ?material=MP
review:approve_chosen  supervisor  action
review:record          staff       page    submitted | returned | deleted
review:submit          staff       action  unsubmitted
review:approve         supervisor  action  deleted
review:return          supervisor  action  submitted
review:comment         staff       action  submitted
review:waive           supervisor  action  submitted
review:history         staff       page    submitted | submitted ?sides
review:revision        staff       page    submitted 1
review:restore         staff       action  submitted
review:delete          staff       page    series
review:confirm_delete  staff       action  unsubmitted
review:undelete        staff       action  deleted
review:settle          owner       action  comment
review:withdraw        supervisor  action  waiver
review:quality         supervisor  page
review:decided         supervisor  page
review:fix             supervisor  page    languages-run-together
review:fix_run         supervisor  page    fix_run
review:approve_fix     supervisor  action  fix_run
review:undo_fix        supervisor  action  fix_run
review:resume_fix      supervisor  action  fix_run

imports:list        staff  page
imports:job         staff  page    import_preview | import_done | import_asking | import_running
imports:original    staff  page    converted
imports:progress    staff  part    import_running
imports:comparison  staff  page    import_preview 1
imports:download    staff  file    import_preview
imports:encoding    owner  action  import_asking
imports:start       owner  action  import_preview
imports:cancel      owner  action  import_preview
imports:resume      owner  action  import_running
imports:undo        owner  action  import_done

batches:list       supervisor  page
batches:make       supervisor  action
batches:batch      supervisor  page    batch | cancelled_batch
batches:sheet      supervisor  page    batch
batches:download   supervisor  file    batch file
batches:numbers    supervisor  file    batch
batches:cancel     supervisor  action  batch
batches:withdraw   supervisor  page    batch sending
batches:bring_for  supervisor  action  batch
batches:bring      supervisor  action
batches:read_back  supervisor  page    read_back | read_back_preview
batches:confirm    supervisor  action  read_back_preview
batches:discard    supervisor  action  read_back_preview
batches:resume     supervisor  action  read_back_preview
batches:follow_up  supervisor  action  read_back
batches:conflict   supervisor  page    conflict

remote:search         staff       page    | ?source={source}&title=a
remote:adapt          staff       jump
remote:sources        supervisor  page
remote:new_source     supervisor  page
remote:source         supervisor  page    source
remote:remove_source  supervisor  action  source
"""


class Route(NamedTuple):
    name: str
    who: str
    what: str
    cases: str = ""

    def arguments(self, library):
        """Each case's arguments and query."""
        for case in self.cases.split("|"):
            words, mark, query = case.strip().partition("?")
            yield (
                [library.get(word, word) for word in words.split()],
                mark + query.format(**library),
            )

    def addresses(self, library):
        return [reverse(self.name, args=args) + query for args, query in self.arguments(library)]


ROUTES = [Route(*line.split(maxsplit=3)) for line in _TABLE.splitlines() if line]
