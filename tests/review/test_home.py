from cataloging.review import decisions


def test_a_newcomer_is_welcomed(client_of, cataloguer):
    page = client_of(cataloguer).get("/").text
    assert "Welcome to Kartoteka" in page
    assert "The catalogue is empty." in page


def test_each_person_sees_their_own_work(client_of, draft, submit_new, colleague, supervisor):
    returned = decisions.send_back(submit_new(), supervisor, "Opseg?")
    approved, waiting = decisions.approve(submit_new(), supervisor), submit_new()

    def shown(user):
        context = client_of(user).get("/").context
        returns = [(row, list(map(str, said))) for row, said in context["returns"]]
        others = (context.get(name) or () for name in ("unsubmitted", "recent", "waiting"))
        return returns, *map(list, others)

    assert shown(draft.cataloguer) == ([(returned, ["Opseg?"])], [draft], [waiting, approved], [])
    assert shown(colleague) == ([], [], [], [])
    assert shown(supervisor) == ([], [], [], [waiting])


def test_more_work_takes_no_more_queries(
    client_of, submit_new, supervisor, django_assert_num_queries
):
    for _ in range(3):
        decisions.send_back(submit_new(user=supervisor), supervisor, "Opseg?")
        submit_new(user=supervisor)
    client = client_of(supervisor)
    with django_assert_num_queries(11):
        client.get("/")
