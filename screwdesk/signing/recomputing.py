"""Whether a report's results follow from the project that it holds, and whether that project still passes.

The two are kept apart. Results of this version must come out again to the last digit. Those of an earlier one cannot,
so how they differ is told. Either way the project is judged as `check` judges it, whatever the report claims.
"""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from screwdesk import __version__
from screwdesk.catalogue.library import Library
from screwdesk.engine.calculation.display import causes
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections import calculate
from screwdesk.engine.inputs.schema import Plain
from screwdesk.files.problems import InputError, validate
from screwdesk.language import _, some
from screwdesk.project.carried.format import Carried
from screwdesk.project.carried.marked import origins
from screwdesk.project.file import to_draft
from screwdesk.project.model import Draft, Project
from screwdesk.project.output import overall_verdict
from screwdesk.project.sign_off import standing
from screwdesk.report.record import RESULTS_FILE, results_record
from screwdesk.signing.claims import contradictions
from screwdesk.signing.comparing import Discrepancy, discrepancies
from screwdesk.signing.findings import Findings
from screwdesk.signing.reading import ReportFile

MOST_CORRECTED = 12  # results that are listed for one connection


def recompute(report: ReportFile, library: Library, findings: Findings) -> None:
    """Raises `InputError` if the project cannot be used."""
    source = report.project_source()
    with source.blamed():
        draft = to_draft(source)
        project = draft.to_project(library)
    results, recorded = _results(project), json.loads(report.attachment(RESULTS_FILE))
    state, program = standing(project, overall_verdict(results)), str(recorded["program"])
    title = project.name
    if project.header.revision:
        title = _("{name}, revision {revision}", name=title, revision=project.header.revision)
    findings.remarks += [
        _("Project: {title}, fingerprint {fingerprint}.", title=title, fingerprint=state.fingerprint),
        _("Written by ScrewDesk {then}, and recomputed by {now}.", then=program, now=__version__),
    ]
    if _number(program) > _number(__version__):
        findings.remarks.append(_("A later version may give other results: update ScrewDesk to verify them."))
    if state.void:
        findings.remarks.append(state.void)
    elif not state.approved and all(each.role != "approver" for each in findings.signatures):
        findings.remarks.append(_("It is a draft: nobody has approved it."))
    findings.cautions = [_("Caution: {caution}", caution=origin.caution) for origin in origins(project.connections)]
    if found := [*_compare(project, results, draft, recorded, findings), *_strays(report, state.fingerprint, recorded)]:
        flaw = _("The results no longer follow from the project that the report holds: {which}.", which=some(found))
        findings.flaws.append(flaw)


def _results(project: Project) -> list[Result]:
    return [calculate(connection, project.factors) for connection in project.connections]


def _number(version: str) -> tuple[int, ...]:
    """Empty for what is no version."""
    return tuple(map(int, version.split("."))) if re.fullmatch(r"[0-9]{1,4}(\.[0-9]{1,4}){2}", version) else ()


def _compare(
    project: Project, results: Sequence[Result], draft: Draft, recorded: Plain, findings: Findings
) -> list[str]:
    """Notes what does not pass and what is corrected, and returns the mismatches that nothing excuses."""
    now = dict(zip((each.name for each in project.connections), results, strict=True))
    findings.not_passing = [name for name, result in now.items() if result.verdict != "pass"]
    if [each["name"] for each in recorded["connections"]] != list(now):
        return [_("the results are those of other connections")]
    passed = {each["name"] for each in recorded["connections"] if each["verdict"] == "pass"}
    findings.not_passing = [name for name in now if name in findings.not_passing or name not in passed]
    if (recorded["verdict"] == "pass") != (len(passed) == len(now)):
        return [_("the project's verdict is not that of its connections")]
    found = discrepancies(recorded, results_record(project, results))
    if not found:
        return []
    if () < _number(str(recorded["program"])) < _number(__version__):
        if false_claims := list(contradictions(recorded)):
            return false_claims
        lead = _("ScrewDesk {version} adds or corrects these results:", version=__version__)
    elif _comes_out_as_written(draft, recorded):
        lead = _("The results follow from the values in the report. With those installed here, these differ:")
    else:
        return [each.text(digits=10) for each in found]
    findings.corrections = [lead, *(f"  {line}" for line in _corrections(found))]
    findings.no_longer_passing = {
        name: " ".join(causes(result)[:2])
        for name, result in now.items()
        if name in passed and result.verdict != "pass"
    }
    return []


def _comes_out_as_written(draft: Draft, recorded: Plain) -> bool:
    """With nothing but the values that the report carries, and those that were installed otherwise for its writer."""
    try:
        then = validate(Carried, recorded.get("installed", {}))
        screws = [entry.to_screw(then.assessments[entry.assessment]) for entry in then.screws]
        project = draft.to_project(Library.of(screws, [entry.to_material() for entry in then.materials]))
    except InputError:
        return False
    return not discrepancies(recorded, results_record(project, _results(project)))


def _corrections(found: list[Discrepancy]) -> Iterator[str]:
    for name, group in groupby(found, lambda each: each.connection):
        of_one = list(group)
        # A check's action, resistance and utilisation mostly change together, and the last says it all.
        changed = list({each.item or each.key: each for each in of_one if each.key}.values())
        yield from (each.text(digits=4) for each in changed[:MOST_CORRECTED])
        if rest := [each.item for each in changed[MOST_CORRECTED:]]:
            yield _("“{name}”, also corrected: {items}", name=name, items=some(rest))
        if added := _ids(each for each in of_one if not each.key and each.now):
            yield _("“{name}”, added: {items}", name=name, items=some(added, MOST_CORRECTED))
        if dropped := _ids(each for each in of_one if not each.key and each.then):
            yield _("“{name}”, no longer given: {items}", name=name, items=some(dropped, MOST_CORRECTED))


def _ids(found: Iterable[Discrepancy]) -> list[str]:
    """Each once, whatever the number of load cases."""
    return list(dict.fromkeys(each.item.partition(",")[0] for each in found))


def _strays(report: ReportFile, fingerprint: str, recorded: Plain) -> Iterator[str]:
    """The pages, the results and the project must belong together."""
    if recorded["fingerprint"] != fingerprint:
        yield _("the project has another fingerprint than the results")
    elif not all(fingerprint.encode() in page for page in report.page_contents()):
        yield _("a page does not bear the project's fingerprint")
    if report.creator != f"ScrewDesk {recorded['program']}":
        yield _("the results name another version of ScrewDesk than the pages")
