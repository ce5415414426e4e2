import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from tests.gui.driving import field, press, type_into


@pytest.fixture
def space(window):
    assert window.sketch.space is None  # the sketch is the first view
    QTest.keyClick(window, Qt.Key.Key_6, Qt.KeyboardModifier.ControlModifier)
    assert window.sketch.currentWidget() is window.sketch.space
    return window.sketch.space


def test_keys_turn_zoom_and_go_back(space):
    home, picture = space.camera, space.grab().toImage()
    press("Left", "Down", "Plus")
    assert space.camera[:3] == (home.turn + 10, home.tilt + 10, 1.25)
    assert space.grab().toImage() != picture
    press("3")
    assert space.camera.tilt == 90
    press("0")
    assert space.grab().toImage() == picture


def test_dragging_turns(space):
    home = space.camera
    QTest.mousePress(space, Qt.MouseButton.LeftButton, pos=QPoint(100, 100))
    QTest.mouseMove(space, QPoint(60, 100))
    QTest.mouseRelease(space, Qt.MouseButton.LeftButton, pos=QPoint(60, 100))
    assert space.camera[:2] == pytest.approx((home.turn + 18, home.tilt))


def test_it_follows_an_edit_and_keeps_its_camera(window, space, qtbot):
    press("Left")
    camera = space.camera
    type_into(field(window, "point_member.thickness").entry, "70")
    qtbot.waitUntil(lambda: [text for at, text in space.scene.faults.captions] == ["Comes out by 10 mm"])
    assert space.camera == camera
