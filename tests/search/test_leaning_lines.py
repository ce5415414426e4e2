from screwdesk.search.finding import find_screws
from screwdesk.search.wishes import Wishes
from tests.search.cases import FACTORS, example
from tests.support import LIBRARY


def test_rows_that_leave_the_timber_do_not_rule_out_a_single_row():
    wishes = Wishes(makers=("simpson",), diameters=(8,), heads=("countersunk",), predrilled=False)
    best = find_screws(example("ledger", 2), FACTORS, LIBRARY, wishes).designs[0]
    assert best.count <= 4  # the example's own
