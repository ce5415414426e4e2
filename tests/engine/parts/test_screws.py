from dataclasses import replace

from screwdesk.engine.parts.screws import SIZE_LIST, Fact
from tests.engine.bench import SDCF, fastener


def test_a_screw_is_named_with_its_size_and_variant():
    screw = fastener(SDCF, washer="countersunk").screw
    assert screw.name == "Simpson Strong-Tie SDCF 8 × 200"
    assert screw.variant == "countersunk head, full thread, carbon steel, plain tip, washer countersunk"


def test_values_and_sizes_of_the_users_own_are_said_to_be_so():
    screw = fastener(SDCF).screw
    assert not screw.cautions
    own = replace(screw, from_user_catalogue=True, facts={**screw.facts, "length": Fact(SIZE_LIST)})
    values, size = own.cautions
    assert "own catalogue" in values
    assert "own size list" in size
