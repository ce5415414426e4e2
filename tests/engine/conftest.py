import pytest


@pytest.fixture(autouse=True)
def user_folder(tmp_path_factory, monkeypatch):
    """The engine writes nothing, so its thousands of tests need no folder each, and share one that never exists."""
    monkeypatch.setenv("SCREWDESK_DATA", str(tmp_path_factory.getbasetemp() / "no-user-folder"))
