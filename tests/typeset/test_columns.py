from screwdesk.typeset.columns import at_least, share_out


def test_spare_room_is_spread_evenly():
    assert share_out([10, 20, 40], 100) == [20, 30, 50]


def test_only_the_widest_columns_give_way():
    assert share_out([90, 10, 60, 20], 100) == [35, 10, 35, 20]


def test_a_column_too_narrow_for_a_word_takes_from_those_with_room_to_spare():
    assert at_least([10, 50, 40], [16, 10, 20]) == [16, 46, 38]
    assert at_least([10, 20], [18, 18]) == [12, 18]
    assert at_least([10, 20], [5, 5]) == [10, 20]
