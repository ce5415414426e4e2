import pytest

from screwdesk.engine.connections import calculate
from screwdesk.project.file import starter
from screwdesk.sketch.figure import measure
from screwdesk.sketch.labels import Style
from screwdesk.sketch.spatial.camera import Camera
from screwdesk.sketch.spatial.layout import lay_out, plain
from screwdesk.sketch.spatial.scene import Scene
from screwdesk.typeset.ink import LIGHT, Stroke, Word
from tests.engine.connections.test_every_type import for_each_example
from tests.support import changed, project_of


def scene_of(draft):
    project = project_of(draft)
    return Scene(project.connections[0], calculate(project.connections[0], project.factors))


def marks_of(scene, camera=None):
    return list(plain(lay_out(scene, 400, 300, Style(measure, LIGHT, 8), camera)))


@for_each_example
def test_every_example_is_whole_named_and_unmarked_from_any_side(example):
    scene = scene_of(example)
    for camera in (None, Camera(0, 0), Camera(0, 90), Camera(215, -40)):
        marks = marks_of(scene, camera)
        points = [point for mark in marks if isinstance(mark, Stroke) for point in mark.points]
        assert all(-8 <= x <= 408 and -8 <= y <= 308 for x, y in points)
        words = {mark.text for mark in marks if isinstance(mark, Word)}
        assert {member.material.name for member in scene.solids.members} <= words
        assert not [word for word in words if "✗" in word]


def test_a_tip_that_comes_out_is_marked_where_it_does():
    scene = scene_of(changed(starter("joint"), {"point_member.thickness": 70}))  # 140 − 60 − 70
    assert "✗ Comes out by 10 mm" in [mark.text for mark in marks_of(scene) if isinstance(mark, Word)]
    assert len(scene.faults.starts) == 4
    assert [place[2] for place in scene.faults.places] == pytest.approx([-80] * 4)


def test_heads_that_collide_are_marked():
    scene = scene_of(changed(starter("joint"), {"pattern.a1": 15}))
    assert "The heads collide" in [text for at, text in scene.faults.captions]
