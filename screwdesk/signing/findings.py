"""What verifying a report found, and how that is told."""

from dataclasses import dataclass, field

from screwdesk import __version__
from screwdesk.language import _, some
from screwdesk.signing.signatures import Signature


@dataclass
class Findings:
    signatures: list[Signature] = field(default_factory=list)
    flaws: list[str] = field(default_factory=list)  # how the report is not what it was, or not what it claims
    remarks: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)  # of carried values that the installed ones do not confirm
    corrections: list[str] = field(default_factory=list)  # results that come out otherwise here, through no flaw
    not_passing: list[str] = field(default_factory=list)  # connections, by name: in the report, or here
    no_longer_passing: dict[str, str] = field(default_factory=dict)  # those of them that it shows as passing, and why

    @property
    def causes(self) -> list[str]:
        """Why not all is well."""
        causes = [*self.flaws, *([] if self.signatures or self.flaws else [_("The report is unsigned.")])]
        causes += [
            _("{name} is not trusted: {cause}.", name=each.name, cause=each.distrust)
            for each in self.signatures
            if each.intact and each.distrust
        ]
        causes += [
            _(
                "ScrewDesk {version} finds that “{name}” no longer passes. {why}",
                version=__version__,
                name=name,
                why=why,
            )
            for name, why in self.no_longer_passing.items()
        ]
        if others := [f"“{name}”" for name in self.not_passing if name not in self.no_longer_passing]:
            causes.append(_("Connections fail or are outside scope: {names}.", names=some(others)))
        return causes

    @property
    def conclusion(self) -> str:
        if causes := self.causes:
            if self.signatures and self.no_longer_passing and not self.flaws:
                causes.insert(0, _("The signatures are intact, and the report is unchanged."))
            return "\n".join([_("NOT VERIFIED"), *(f"  {cause}" for cause in causes)])
        if self.corrections:
            verified = _(
                "VERIFIED: signed by someone you trust, and unchanged since. Some results are added or corrected "
                "here, and every connection still passes."
            )
        else:
            verified = _(
                "VERIFIED: signed by someone you trust, unchanged since, and the results follow from the inputs."
            )
        return " ".join([verified, _("They rest on carried values: see the cautions.")]) if self.cautions else verified

    @property
    def details(self) -> str:
        return "\n".join([*map(str, self.signatures), *self.remarks, *self.corrections, *self.cautions])

    def __str__(self) -> str:
        return f"{self.details}\n{self.conclusion}".lstrip()
