"""Whether results can be those of the earlier version that they name.

That version cannot be run again, so its numbers cannot be proved. What can be told is whether it existed, whether it
wrote results of this shape, and whether they agree with each other.
"""

import math
from collections.abc import Iterator

from screwdesk.engine.calculation.results import UNBOUNDED
from screwdesk.engine.inputs.schema import Plain
from screwdesk.files.places import releases
from screwdesk.files.yaml_file import YamlFile
from screwdesk.language import _

_CLOSE = 1e-6


def contradictions(recorded: Plain) -> Iterator[str]:
    version = str(recorded["program"])
    if version not in releases():
        yield _("there was no ScrewDesk {version}", version=version)
        return
    wrote = YamlFile.read(releases()[version] / "results.yaml").data
    assert isinstance(wrote, dict)
    for connection in recorded["connections"]:
        name = connection["name"]
        if connection["type"] not in wrote["types"] or set(connection) != set(wrote["keys"]):
            yield _("ScrewDesk {version} did not write results such as those of “{name}”", version=version, name=name)
        elif not _agrees_with_itself(connection):
            yield _("the results of “{name}” contradict each other", name=name)


def _agrees_with_itself(connection: Plain) -> bool:
    checks = connection["checks"]
    largest = max((each["utilisation"] for each in checks), default=0)
    holds = largest <= 1 and all(each["ok"] for each in connection["detailing"]) and not connection["outside_scope"]
    return (
        holds == (connection["verdict"] == "pass")
        and math.isclose(largest, connection["utilisation"], abs_tol=_CLOSE)
        and all(map(_is_the_ratio, checks))
    )


def _is_the_ratio(check: Plain) -> bool:
    if check["action"] is None or (check["resistance"] or 0) <= 0 or check["utilisation"] == UNBOUNDED:
        return True
    return math.isclose(check["action"] / check["resistance"], check["utilisation"], abs_tol=_CLOSE)
