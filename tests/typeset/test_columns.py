from screwdesk.typeset.columns import share_out


def test_spare_room_is_spread_evenly():
    assert share_out([10, 20, 40], 100) == [20, 30, 50]


def test_only_the_widest_columns_give_way():
    assert share_out([90, 10, 60, 20], 100) == [35, 10, 35, 20]
