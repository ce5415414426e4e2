import pytest

from screwdesk.report.document import make_report
from screwdesk.report.subject import Options
from screwdesk.signing.keys import read_key
from screwdesk.signing.sign import signed
from tests.certificates import PASSPHRASE, person
from tests.projects import JOINT, run
from tests.support import project_of


@pytest.fixture(autouse=True)
def passphrase(monkeypatch):
    monkeypatch.setenv("SCREWDESK_PASSPHRASE", PASSPHRASE)


@pytest.fixture(scope="session")
def authority(tmp_path_factory):
    return person(tmp_path_factory.mktemp("keys"), "Test authority", authority=True, days=(-900, 900))


@pytest.fixture(scope="session")
def people(authority):
    roles = ("preparer", "checker", "approver")
    return {
        role: person(authority.pem.parent, f"Test {role} Łódź", authority, elliptic=role != "preparer")
        for role in roles
    }


@pytest.fixture(scope="session")
def keys(people):
    return {role: read_key(each.p12, PASSPHRASE) for role, each in people.items()}


@pytest.fixture(scope="session")
def unsigned():
    return make_report(project_of(JOINT), options=Options(short_working=True)).pdf


@pytest.fixture(scope="session")
def prepared(unsigned, keys):
    return signed(unsigned, keys["preparer"], "preparer")


@pytest.fixture
def verify(tmp_path, capsys, authority):
    def verify(pdf, *trusted):
        (tmp_path / "verified.pdf").write_bytes(pdf)
        flags = [each for path in trusted or [authority.pem] for each in ("--trust", path)]
        return run(capsys, "verify", tmp_path / "verified.pdf", *flags)

    return verify
