"""What the tests of the reinforcements share."""

import math

import pytest

from screwdesk.engine.connections import calculate, connection_type
from screwdesk.engine.views.drawing import Caption
from screwdesk.files.problems import InputError
from tests.support import changed, project_of, result_of

PARTIAL_THREAD = {"product": "simpson/SWW", "d": 8, "length": 240}


def sdcf_8_withdrawal(l_ef, rho_k=385):
    """Characteristic, in N, from 45° to the grain: f_ax,k is 13.4 N/mm²."""
    return 13.4 * 8 * l_ef * (rho_k / 350) ** 0.8


def sin(degrees):
    return math.sin(math.radians(degrees))


def cos(degrees):
    return math.cos(math.radians(degrees))


class Variants:
    """One connection, calculated or drawn with some of its values changed."""

    def __init__(self, connection):
        self.connection = connection

    def screw(self):
        return project_of(self.connection).connections[0].screw

    def job(self, changes=None):
        return project_of(changed(self.connection, changes or {})).connections[0]

    def result(self, changes=None):
        return result_of(changed(self.connection, changes or {}))

    def shortfalls(self, changes):
        return {each.limit.id for each in self.result(changes).detailing if not each.ok}

    def exclusions(self, changes):
        result = self.result(changes)
        assert result.verdict == "outside-scope"
        return " ".join(f"{each.reason} ({each.source})" for each in result.exclusions)

    def elevation(self, changes):
        project = project_of(changed(self.connection, changes))
        (connection,) = project.connections
        return connection_type(connection.type).draw(connection, calculate(connection, project.factors))[0].items

    def warnings(self, changes):
        return [item.text for item in self.elevation(changes) if isinstance(item, Caption) and item.warning]

    def assert_refused(self, changes, field):
        with pytest.raises(InputError, match=field):
            self.result(changes)
