from gettext import NullTranslations

from screwdesk.language import Language, _, ngettext, speaking


class OneSentence(NullTranslations):
    def gettext(self, message):
        return {"{name} needs {size:g} mm.": "{name} braucht {size:g} mm."}.get(message, message)


def test_figures_take_the_decimal_mark_and_names_stay_as_they_are():
    def sentence():
        return _("{name} needs {size:g} mm.", name="Pos. 1.2 {a}", size=7.5)

    with speaking(Language("de", OneSentence(), ",")):
        assert sentence() == "Pos. 1.2 {a} braucht 7,5 mm."
    assert sentence() == "Pos. 1.2 {a} needs 7.5 mm."


def test_a_count_chooses_the_form():
    assert [ngettext("{count} row", "{count} rows", count) for count in (1, 2)] == ["1 row", "2 rows"]
