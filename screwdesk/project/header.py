"""What a project says of itself: its details, annex, factors, own materials, sign-off and revisions."""

import re
from datetime import date
from typing import Annotated, Literal, Self, get_args

from pydantic import AfterValidator, Field, model_validator

from screwdesk.catalogue.materials import built_in_materials
from screwdesk.engine.actions.annex import AnnexFile
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.national import RECOMMENDED_CODE
from screwdesk.engine.inputs.fields import Choice, FieldError, Model, Text, fold
from screwdesk.engine.parts.materials import UserMaterial
from screwdesk.files.places import releases
from screwdesk.language import N_, _
from screwdesk.project.annex import chosen_annex

Stage = Literal["prepared", "checked", "approved"]
STAGES: tuple[Stage, ...] = get_args(Stage)
SIGNERS: dict[Stage, str] = {"prepared": N_("preparer"), "checked": N_("checker"), "approved": N_("approver")}


def _read_day(text: str) -> str:
    try:
        return date.fromisoformat(text).isoformat()
    except ValueError:
        raise ValueError(
            _("is “{text}”, but must be a date as year-month-day, such as 2026-03-31", text=text[:40])
        ) from None


def _read_digest(text: str) -> str:
    if not re.fullmatch("[0-9a-f]{32}", text.lower()):
        raise ValueError(_("must be 32 hexadecimal digits, as at the foot of the report's pages"))
    return text.lower()


Day = Annotated[Text, AfterValidator(_read_day)]
Digest = Annotated[Text, AfterValidator(_read_digest)]


class Details(Model):
    name: Text | None = None
    number: Text | None = None
    client: Text | None = None
    site: Text | None = None
    revision: Text | None = None


class Signatory(Model):
    name: Text
    role: Text | None = Field(None, description="Such as structural engineer")
    date: Day


class SignOff(Model):
    """It holds only while the project has this fingerprint."""

    prepared: Signatory | None = None
    checked: Signatory | None = None
    approved: Signatory | None = None
    fingerprint: Digest
    factors: Digest | None = Field(None, description="Their part of the fingerprint, to tell what has changed")
    connections: dict[Text, Digest] = Field({}, description="The same for each connection")

    @property
    def signatories(self) -> dict[Stage, Signatory]:
        return {stage: signatory for stage in STAGES if (signatory := getattr(self, stage))}


class Revision(Model):
    revision: Text
    date: Day
    description: Text | None = None


class Header(Model):
    """All of a project file but its connections and the values that it carries."""

    screwdesk: Annotated[Literal[1], Choice()] = Field(title="Format version")
    project: Details = Details.model_construct()
    annex: Text = Field(RECOMMENDED_CODE, title="National annex")
    consequence_class: Annotated[Literal[1, 2, 3], Choice()] = 2
    factors: Factors = Factors.model_construct()
    materials: tuple[UserMaterial, ...] = Field((), title="Own materials")
    revisions: tuple[Revision, ...] = ()
    sign_off: SignOff | None = Field(None, title="Sign-off")
    carried_annex: AnnexFile | None = None

    @property
    def revision(self) -> str | None:
        return self.project.revision or (self.revisions[-1].revision if self.revisions else None)

    @model_validator(mode="after")
    def _factors_rest_on_the_annex(self) -> Self:
        """Whatever is handed the factors has the annex too."""
        annex, carried = chosen_annex(self.annex, self.consequence_class, self.carried_annex)
        factors = self.factors.model_copy(update={"annex": annex})
        vars(self).update(annex=annex.code, factors=factors, carried_annex=carried)
        return self

    @model_validator(mode="after")
    def _materials_have_names_of_their_own(self) -> Self:
        """A name that was built in later may be in a saved project. There, the project's own material holds."""
        taken = set(built_in_materials(min(releases().values()))) if self.materials else set()
        for index, material in enumerate(self.materials):
            if fold(material.name) in taken:
                raise FieldError(
                    f"materials.{index}.name", _("there is a material “{name}” already", name=material.name)
                )
            taken.add(fold(material.name))
        return self
