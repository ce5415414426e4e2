"""Signing a project off, telling whether the sign-off still holds, and going on to the next revision."""

import re
from collections.abc import Mapping
from datetime import date
from typing import NamedTuple

from screwdesk import __version__
from screwdesk.engine.calculation.display import causes
from screwdesk.engine.calculation.results import Verdict
from screwdesk.engine.connections import calculate
from screwdesk.engine.inputs.schema import Plain, to_plain
from screwdesk.files.problems import InputError, Problem
from screwdesk.language import N_, _
from screwdesk.project.carried.marked import origins
from screwdesk.project.fingerprint import Digests, digests
from screwdesk.project.header import Header, Revision, Signatory, SignOff, Stage
from screwdesk.project.model import Draft, Project, read_header
from screwdesk.project.output import overall_verdict

FIRST_REVISION = "A"
NOT_APPROVABLE = N_("A project with a failing or outside-scope connection cannot be approved.")
MOST_NAMED = 8


class Standing(NamedTuple):
    """`signatories` are those whose sign-off holds. `void` says why one in the file does not."""

    fingerprint: str
    signatories: dict[Stage, Signatory]
    void: str = ""

    @property
    def approved(self) -> bool:
        return "approved" in self.signatories


def standing(project: Project, verdict: Verdict) -> Standing:
    sign_off, now = project.header.sign_off, digests(project)
    signatories = sign_off.signatories if sign_off else {}
    if not (sign_off and signatories):
        return Standing(now.fingerprint, {})
    if sign_off.fingerprint != now.fingerprint:
        return Standing(now.fingerprint, {}, _("The sign-off is void: {changes}.", changes=_changes(sign_off, now)))
    if undecided := _undecided(project):
        waits = _(
            "The sign-off does not hold, for the installed values of {names} differ from those that were signed off. "
            "It holds again if you keep the carried values.",
            names=undecided,
        )
        return Standing(now.fingerprint, {}, waits)
    if verdict != "pass" and "approved" in signatories:
        del signatories["approved"]
        return Standing(now.fingerprint, signatories, _why_not_approved(project))
    return Standing(now.fingerprint, signatories)


def _undecided(project: Project) -> str:
    names = [origin.name for origin in origins(project.connections) if origin.undecided]
    return _listed(names) if names else ""


def _why_not_approved(project: Project) -> str:
    """The inputs are those that were approved, so mostly a later version checks more than the one that approved."""
    results = {each.name: calculate(each, project.factors) for each in project.connections}
    failing = [name for name, result in results.items() if result.verdict != "pass"]
    void = _(
        "The approval is void: with unchanged inputs, ScrewDesk {version} does not pass {names}.",
        version=__version__,
        names=_listed(failing),
    )
    first_cause = [f"“{name}”: {causes(results[name])[0]}" for name in failing[:1]]
    return " ".join([void, *first_cause, _(NOT_APPROVABLE)])


def _changes(then: SignOff, now: Digests) -> str:
    before, after = then.connections, now.connections
    connections = {
        N_("{names} changed"): [name for name in after if name in before and before[name] != after[name]],
        N_("{names} added"): [name for name in after if before and name not in before],
        N_("{names} removed"): [name for name in before if name not in after],
    }
    changes = [_("the factors changed")] if then.factors not in (None, now.factors) else []
    changes += [_(what, names=_listed(names)) for what, names in connections.items() if names]
    return "; ".join(changes) or _("the project has another fingerprint than the one signed off")


def _listed(names: list[str]) -> str:
    some, more = ", ".join(f"“{name}”" for name in names[:MOST_NAMED]), len(names) - MOST_NAMED
    return _("{some} and {count} more", some=some, count=more) if more > 0 else some


def verdict_of(project: Project) -> Verdict:
    return overall_verdict([calculate(connection, project.factors) for connection in project.connections])


def sign_off_for(project: Project, signatories: Mapping[Stage, Signatory]) -> Plain:
    """The file's `sign_off`, bound to the project as it is now. Raises `InputError` if it cannot be approved."""
    if "approved" in signatories and verdict_of(project) != "pass":
        raise InputError(Problem(_(NOT_APPROVABLE)))
    if undecided := _undecided(project):
        raise InputError(Problem(_("First choose the carried or the installed values of {names}.", names=undecided)))
    now = digests(project)
    stages: Plain = {stage: to_plain(signatory) for stage, signatory in signatories.items()}
    return {**stages, "fingerprint": now.fingerprint, **now._asdict()}


def next_revision(header: Header) -> str:
    taken = {each.revision for each in header.revisions}
    name = _successor(header.revision or FIRST_REVISION)
    while name in taken:
        name = _successor(name)
    return name


def _successor(name: str) -> str:
    """B follows A, P10 follows P09, and Z1 follows Z."""
    if digits := re.search(r"[0-9]{1,9}$", name):
        return name[: digits.start()] + str(int(digits[0]) + 1).zfill(len(digits[0]))
    return name[:-1] + chr(ord(name[-1]) + 1) if re.search(r"\b[A-Ya-y]$", name) else f"{name}1"


def revised(draft: Draft, description: str, today: date) -> Draft:
    """The next revision, which nobody has signed off. The one that it follows is entered in the table too."""
    header = read_header(draft.header)
    current, following, rows = header.revision or FIRST_REVISION, next_revision(header), list(header.revisions)
    if all(row.revision != current for row in rows):
        dates = [each.date for each in header.sign_off.signatories.values()] if header.sign_off else []
        rows.append(Revision(revision=current, date=max(dates, default=today.isoformat())))
    new = {"revision": following, "date": today.isoformat(), **({"description": description} if description else {})}
    details = {**to_plain(header.project), "revision": following}
    return draft.with_header(project=details, revisions=[*map(to_plain, rows), new], sign_off=None)
