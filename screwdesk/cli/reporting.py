"""`screwdesk report`, `sign`, `verify` and `certificate`."""

import argparse
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

from screwdesk.cli.status import NOT_WELL, WELL, AddParser, add_language, office_for, open_library, writing
from screwdesk.language import N_, _

if TYPE_CHECKING:
    from screwdesk.project.model import Project
    from screwdesk.report.subject import Options

PASSPHRASE = "SCREWDESK_PASSPHRASE"
_PROJECT_ITSELF = N_("is the project itself; give the report another name")
_KEY_ITSELF = N_("is the key itself; give the report another name")


def add_commands(add_parser: AddParser) -> None:
    from_where = _("The passphrase comes from a prompt, or from the environment variable {name}.", name=PASSPHRASE)
    report = add_parser("report", help=_("write the calculation report, for failing connections too"))
    _add_report_arguments(report, _("a project"))
    report.add_argument(
        "--site-sheets", action="store_true", help=_("write one page a connection for the site instead")
    )
    report.set_defaults(run=_report)

    sign = add_parser("sign", help=_("write the report and sign it, or add a signature to one"), epilog=from_where)
    _add_report_arguments(sign, _("a project, or a report as PDF"))
    sign.add_argument(
        "--key", type=Path, required=True, metavar="KEY.p12", help=_("your key and certificate (PKCS#12)")
    )
    sign.add_argument("--role", choices=("preparer", "checker", "approver"), default="preparer")
    sign.set_defaults(run=_sign)

    verify = add_parser("verify", help=_("check a report's signatures, and recompute the project that it holds"))
    verify.add_argument("file", type=Path, metavar="REPORT.pdf")
    trust = _("a signer's or an authority's certificate; may be repeated")
    verify.add_argument("--trust", type=Path, action="append", default=[], metavar="CERT.pem", help=trust)
    add_language(verify)
    verify.set_defaults(run=_verify)

    certificate = add_parser("certificate", help=_("make a self-signed certificate for a first try"), epilog=from_where)
    certificate.add_argument("name", metavar="NAME", help=_("the signer's name"))
    certificate.add_argument("-o", "--output", type=Path, required=True, metavar="KEY.p12")
    certificate.set_defaults(run=_certificate)


def _add_report_arguments(parser: argparse.ArgumentParser, file: str) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=file)
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="OUT.pdf")
    only = _("print only this connection; may be repeated")
    parser.add_argument("--connection", action="append", default=[], metavar="NAME", help=only)
    parser.add_argument("--short", action="store_true", help=_("give each step's result without its formula"))
    add_language(parser)


def _report(options: argparse.Namespace) -> int:
    from screwdesk.files.text import write_atomically
    from screwdesk.project.file import read_project
    from screwdesk.report.document import make_report
    from screwdesk.report.site_sheet import make_site_sheets

    if options.site_sheets and options.short:
        _refuse(_("--short has no meaning with --site-sheets"))
    project = read_project(options.file, open_library())
    _protect(options.output, options.file, _PROJECT_ITSELF)
    report = (make_site_sheets if options.site_sheets else make_report)(project, options=_chosen(options, project))
    with writing(options.output):
        write_atomically(options.output, report.pdf)
    _warn(report.standing.void)
    return WELL if report.verdict == "pass" else NOT_WELL


def _sign(options: argparse.Namespace) -> int:
    from screwdesk.files.text import write_atomically
    from screwdesk.project.file import is_pdf
    from screwdesk.report.subject import NotApprovable
    from screwdesk.signing.keys import read_key, warning_for
    from screwdesk.signing.reading import Damaged
    from screwdesk.signing.sign import Unsound, signed

    try:
        pdf, passes = (_existing_report if is_pdf(options.file) else _new_report)(options)
    except (Damaged, NotApprovable, Unsound) as refusal:
        _warn(str(refusal))
        return NOT_WELL
    _protect(options.output, options.key, _KEY_ITSELF)
    key = read_key(options.key, _passphrase(_("Passphrase for {key}: ", key=options.key)))
    _warn(warning_for(key))
    pdf = signed(pdf, key, options.role)
    with writing(options.output, updating=options.file):
        write_atomically(options.output, pdf)
    _warn("" if passes else _("The report is signed, but a connection fails or is outside scope."))
    return WELL if passes else NOT_WELL


def _new_report(options: argparse.Namespace) -> tuple[bytes, bool]:
    from screwdesk.project.file import read_project
    from screwdesk.report.document import make_report

    project = read_project(options.file, open_library())
    _protect(options.output, options.file, _PROJECT_ITSELF)
    report = make_report(project, options=_chosen(options, project)._replace(for_approver=options.role == "approver"))
    _warn(report.standing.void)
    return report.pdf, report.verdict == "pass"


def _existing_report(options: argparse.Namespace) -> tuple[bytes, bool]:
    from screwdesk.signing.reading import ReportFile
    from screwdesk.signing.sign import require_signable

    if options.connection or options.short:
        _refuse(_("--connection and --short have no meaning for a report that is written already"))
    report = ReportFile.read(options.file)
    findings = require_signable(report, options.role, open_library())
    _warn("\n".join([*findings.corrections, *findings.cautions]))
    return report.pdf, not findings.not_passing


def _verify(options: argparse.Namespace) -> int:
    from screwdesk.signing.keys import read_certificates
    from screwdesk.signing.verifying import verify

    trusted = [certificate for path in options.trust for certificate in read_certificates(path)]
    findings = verify(options.file, trusted, open_library())
    print(findings)
    return NOT_WELL if findings.causes else WELL


def _certificate(options: argparse.Namespace) -> int:
    from screwdesk.signing.keys import WHAT_SELF_SIGNED_PROVES, make_certificate

    passphrase = _passphrase(_("Passphrase for the new key: "))
    if passphrase != _passphrase(_("Once more: ")):
        _refuse(_("the two passphrases differ"))
    public = make_certificate(options.name, passphrase, options.output)
    print(
        _(
            "Keep {output} to yourself. Give {public} to those who verify your reports.",
            output=options.output,
            public=public,
        )
    )
    print(_(WHAT_SELF_SIGNED_PROVES))
    return WELL


def _chosen(options: argparse.Namespace, project: "Project") -> "Options":
    from screwdesk.report.subject import Options

    return Options(tuple(options.connection), options.short, office_for(project, options.output))


def _passphrase(prompt: str) -> str:
    from getpass import getpass

    if PASSPHRASE in os.environ:
        return os.environ[PASSPHRASE]
    if not (sys.stdin and sys.stdin.isatty()):
        _refuse(_("there is no terminal to ask for the passphrase; set {passphrase}", passphrase=PASSPHRASE))
    try:
        return getpass(prompt)
    except (EOFError, KeyboardInterrupt):
        _refuse(_("no passphrase was given"))


def _protect(output: Path, other: Path, cause: str) -> None:
    from screwdesk.files.names import same_file

    if same_file(output, other):
        _refuse(f"{output}: {_(cause)}")


def _refuse(cause: str) -> NoReturn:
    from screwdesk.files.problems import InputError, Problem

    raise InputError(Problem(cause))


def _warn(words: str) -> None:
    if words:
        print(words, file=sys.stderr)
