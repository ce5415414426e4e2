"""Every catalogue is whole and in step with the program. `python -m tools.translations` lists what is left."""

import re
from string import Formatter

import pytest

from screwdesk.engine.inputs.schema import describe
from screwdesk.engine.parts.materials import Material
from screwdesk.files import languages
from screwdesk.language import _, ngettext, pgettext, source_text, speaking
from tools.translations import messages, read
from tools.translations.__main__ import update

MNEMONIC = re.compile(r"&\w")


@pytest.fixture(scope="module", params=languages.catalogue_paths())
def code(request):
    return request.param


@pytest.fixture(scope="module")
def entries(code):
    return [each for each in read(languages.catalogue_paths()[code]) if each.id]


def forms(text):
    return [text] if isinstance(text, str) else list(text)


def places(text):
    """Thousands are not grouped alike in every language."""
    return {(name, spec.replace(",", "")) for _text, name, spec, _kind in Formatter().parse(text) if name is not None}


def test_every_message_is_translated(entries):
    translated = {each.id for each in entries if all(forms(each.string)) and not each.fuzzy}
    assert [each for each in messages() if each not in translated] == []


def test_no_translation_is_stale(entries):
    assert [each.id for each in entries if each.id not in messages()] == []


def test_a_translation_keeps_the_places_and_the_mnemonic(entries):
    def shape(text):
        last = forms(text)[-1]
        return places(last), len(MNEMONIC.findall(last))

    assert [each.id for each in entries if shape(each.id) != shape(each.string)] == []
    assert [each.id for each in entries if not places(forms(each.string)[0]) <= places(forms(each.id)[-1])] == []


def test_the_program_reads_a_catalogue_as_babel_does(code, entries):
    translations = languages.language(code).translations
    for each in entries:
        found = translations.ngettext(*each.id, 1) if each.pluralizable else translations.gettext(each.id)
        assert found == forms(each.string)[0]


def test_a_material_value_keeps_its_symbol_as_the_last_word(code):
    with speaking(languages.language(code)):
        for title in (spec.title for spec in describe(Material) if spec.kind == "number"):
            assert _(title).split()[-1] == title.split()[-1]


@pytest.mark.parametrize(
    "message",
    ["Yield moment", "Notched support", "Service class", "countersunk", "Germany", "Zinc flake", "Barn roof", "head"],
)
def test_messages_are_found_in_titles_forms_and_data(message):
    assert message in messages()


def test_a_context_tells_two_meanings_apart():
    assert pgettext("screws", "Shear") == "Shear"
    with speaking(languages.language("de")):
        assert (_("Shear"), pgettext("screws", "Shear")) == ("Querkraft", "Abscheren")


def test_a_citation_keeps_its_points():
    with speaking(languages.language("de")):
        assert source_text("carried, ETA-20/0421 3.9, Annex C") == "mitgeführt, ETA-20/0421 3.9, Anhang C"
        assert source_text("ETA-21/0670 B.11 Eq 28 to 31") == "ETA-21/0670 B.11 Gl. 28 bis 31"
        assert source_text("EN 1995-1-1 Table 8.2") == "EN 1995-1-1 Tabelle 8.2"


POLISH = r"""msgid ""
msgstr ""
"Language: pl\n"
"Content-Type: text/plain; charset=utf-8\n"
"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\n"
"X-Name: Polski\n"
"X-Decimal-Mark: ,\n"

msgid "Screw"
msgstr ""
"Wk"
"ręt"

#, fuzzy
msgid "Head"
msgstr "Głowa"

msgid "Gone"
msgstr "Nie ma"

msgid "{count} row"
msgid_plural "{count} rows"
msgstr[0] "{count} rząd"
msgstr[1] "{count} rzędy"
msgstr[2] "{count} rzędów"
"""


def test_a_further_language_is_one_file(tmp_path, monkeypatch):
    (path := tmp_path / "pl.po").write_text(POLISH, encoding="utf-8")
    monkeypatch.setattr(languages, "catalogue_paths", lambda: {"pl": path})
    left = update(path)
    assert {"Head", "Yield moment"} <= set(left) and "Screw" not in left
    assert [languages.name_of(code) for code in languages.codes()] == ["English", "Polski"]
    with speaking(languages.language.__wrapped__("pl")):
        assert [_("Screw"), _("Head"), _("Gone"), _("Yield moment")] == ["Wkręt", "Head", "Gone", "Yield moment"]
        assert [ngettext("{count} row", "{count} rows", n) for n in (1, 3, 5)] == ["1 rząd", "3 rzędy", "5 rzędów"]
