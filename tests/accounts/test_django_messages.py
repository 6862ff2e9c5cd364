import pytest
from django.utils import translation

from cataloging.accounts.forms import NewPersonForm


@pytest.mark.parametrize(
    ("name", "first", "second", "message"),
    [
        ("ana", "xq7", "xq7", "Lozinka je prekratka. Mora imati najmanje 8 znakova."),
        ("ana", "password", "password", "Ta se lozinka prečesto koristi. Odaberite drugu."),
        ("ana", "a", "b", "Lozinke se ne podudaraju. Upišite istu u obje kućice."),
        ("anamarija", "anamarija7", "anamarija7", "Lozinka je preslična podatku"),
        ("ana ivić", "", "", "Korisničko ime smije sadržavati samo slova"),
    ],
)
def test_a_refused_account_is_explained_in_croatian(db, name, first, second, message):
    with translation.override("hr"):
        form = NewPersonForm({"username": name, "password1": first, "password2": second})
        assert message in form.errors.as_text()


def test_the_rules_for_a_password_are_in_croatian():
    with translation.override("hr"):
        assert "password" not in str(NewPersonForm().fields["password1"].help_text)
