import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
if sys.platform == "win32":  # off screen, Qt finds no font there, and would draw boxes twice as wide as letters
    os.environ.setdefault("QT_QPA_FONTDIR", str(Path(__file__).parent.parent / "resources/fonts"))
settings.register_profile(
    "seeded", derandomize=True, max_examples=60, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def user_folder(tmp_path, monkeypatch):
    """No test sees or touches the real user's data."""
    folder = tmp_path / "user"
    monkeypatch.setenv("SCREWDESK_DATA", str(folder))
    return folder


@pytest.fixture
def font_folder(tmp_path, monkeypatch):
    """The computer has no fonts but those put here."""
    from tests.fonts import forget_fonts

    (folder := tmp_path / "fonts").mkdir()
    monkeypatch.setattr("screwdesk.typeset.system_fonts.findSystemFonts", lambda: list(map(str, folder.iterdir())))
    forget_fonts()
    yield folder
    forget_fonts()
