from tests.gui.driving import field, pick, type_into


def in_view(window, group):
    return [path[1] for path in window.editor.form.fields_in_view if path[0] == group and len(path) > 1]


def test_a_middle_member_comes_and_goes_with_its_material(window):
    assert in_view(window, "middle_member") == ["material"]
    pick(field(window, "middle_member.material").box, "GL24h")
    type_into(field(window, "middle_member.thickness").entry, "40")
    type_into(field(window, "middle_member.width").entry, "240")
    assert list(window.document.outcome().connection.members) == ["head", "middle", "point"]
    box = field(window, "middle_member.material").box
    pick(box, box.itemText(0))
    assert in_view(window, "middle_member") == ["material"]
    assert window.document.outcome().result.verdict == "pass"


def test_a_length_that_is_not_listed_is_typed_once_its_thread_is_given(window):
    type_into(field(window, "screw.thread_length").entry, "70")
    type_into(field(window, "screw.length").entry, "150")
    screw = window.document.outcome().connection.screw
    assert (screw.length, screw.numbers["thread_length"], screw.size_is_entered) == (150, 70, True)
