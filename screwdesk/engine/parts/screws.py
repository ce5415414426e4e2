"""A screw as the user names it, and as its assessment defines it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Literal, NamedTuple

from pydantic import Field

from screwdesk.engine.inputs.fields import Choice, Length, Model, Text
from screwdesk.engine.inputs.label import Label
from screwdesk.engine.parts.assessment import Assessment
from screwdesk.engine.parts.plausibility import doubts
from screwdesk.language import N_, _, decimal

HeadShape = Annotated[Literal["countersunk", "washer", "pan", "hexagon", "cylinder"], Choice()]
Steel = Annotated[Literal["carbon", "stainless-hardened", "stainless"], Choice()]
Thread = Annotated[Literal["partial", "full", "double"], Choice()]

QUANTITIES = {
    "d": Label("d", "mm", N_("Outer thread diameter")),
    "length": Label("l", "mm", N_("Length")),
    "thread_length": Label("l_g", "mm", N_("Thread length")),
    "head_thread_length": Label("l_g,h", "mm", N_("Thread length under the head")),
    "d_i": Label("d_i", "mm", N_("Inner thread diameter")),
    "d_s": Label("d_s", "mm", N_("Shank diameter")),
    "d_h": Label("d_h", "mm", N_("Head diameter")),
    "head_height": Label("h_h", "mm", N_("Head height")),
    "head_angle": Label("ω", "°", N_("Angle of the countersunk head")),
    "m_y": Label("M_y,k", "Nmm", N_("Yield moment")),
    "f_u": Label("f_u,k", "N/mm²", N_("Strength for the yield moment")),
    "f_y": Label("f_y,k", "N/mm²", N_("Yield strength")),
    "f_ax": Label("f_ax,k", "N/mm²", N_("Withdrawal parameter")),
    "f_ax_edge": Label("f_ax,k,edge", "N/mm²", N_("Withdrawal parameter in the edge")),
    "f_ax_end": Label("f_ax,k,end", "N/mm²", N_("Withdrawal parameter in end grain")),
    "pull_out": Label("F_ax,Rk,0", "N", N_("Pull-out from aluminium")),
    "pull_out_depth": Label("l_ef,0", "mm", N_("Thread needed in aluminium")),
    "f_head": Label("f_head,k", "N/mm²", N_("Head pull-through parameter")),
    "f_head_plywood": Label("f_head,k,ply", "N/mm²", N_("Head pull-through parameter in plywood")),
    "f_tens": Label("f_tens,k", "N", N_("Tensile strength")),
    "f_tor": Label("f_tor,k", "Nm", N_("Torsional strength")),
    "min_angle": Label("α_min", "°", N_("Least angle to the grain")),
    "slip_per_area": Label("k_ax", "N/mm³", N_("Stiffness as shear reinforcement")),
    "d_w": Label("d_w", "mm", N_("Washer diameter")),
    "t_w": Label("t_w", "mm", N_("Washer thickness")),
    "f_head_washer": Label("f_head,k,w", "N/mm²", N_("Pull-through parameter of the washer")),
}
ENTERED = N_("entered by the user")
SIZE_LIST = N_("user's size list")


class ScrewChoice(Model):
    """The `screw` entry of a project file."""

    product: Text = Field(description="maker/name")
    d: Length = Field(title="Diameter")
    length: Length
    thread_length: Length | None = Field(None, description="Where the catalogue lists none, or not this length")
    head_thread_length: Length | None = Field(
        None, title="Thread under the head", description="Of a double thread, where the catalogue lists none"
    )
    head_diameter: Length | None = Field(None, description="Where the assessment gives none")
    head: HeadShape | None = None
    steel: Steel | None = None
    tip: Text | None = None
    washer: Text | None = None
    washer_diameter: Length | None = Field(None, description="Where the assessment gives none")
    washer_thickness: Length | None = Field(None, description="Where the assessment gives none")


class Fact(NamedTuple):
    """Where a value comes from. `reading` says how the text was read, where it leaves room for doubt."""

    source: str
    reading: str = ""


@dataclass(frozen=True)
class Screw:
    """One size of one variant of a product. `numbers` has the keys of QUANTITIES that the assessment gives."""

    choice: ScrewChoice
    assessment: Assessment = field(repr=False)
    product: str
    description: str
    thread: Thread
    head: HeadShape
    steel: Steel
    tip: str
    numbers: Mapping[str, float] = field(repr=False)
    words: Mapping[str, str] = field(repr=False)  # drive, coating, m_y_rule, article
    flags: frozenset[str]  # self_drilling, f_head_needs_thread
    facts: Mapping[str, Fact] = field(repr=False)
    from_user_catalogue: bool = False
    # The listed lengths of this variant and diameter, each with its threads as far as they are known.
    listed: tuple[tuple[float, tuple[float, ...]], ...] = field(default=(), repr=False, compare=False)
    price: float | None = field(default=None, repr=False, compare=False)  # of one, from the user's size list

    @property
    def d(self) -> float:
        return self.choice.d

    @property
    def length(self) -> float:
        return self.choice.length

    @property
    def name(self) -> str:
        return f"{self.assessment.maker_name} {self.product} " + decimal(f"{self.d:g} × {self.length:g}")

    @property
    def variant(self) -> str:
        text = (
            N_("{head} head, {thread} thread, {steel} steel, {tip} tip, washer {washer}")
            if self.choice.washer
            else N_("{head} head, {thread} thread, {steel} steel, {tip} tip")
        )
        words = {"head": _(self.head), "thread": _(self.thread), "steel": _(self.steel), "tip": _(self.tip)}
        return _(text, washer=self.choice.washer, **words)

    @property
    def size_is_entered(self) -> bool:
        return any(fact.source == ENTERED for fact in self.facts.values())

    @property
    def cautions(self) -> list[str]:
        """What must be said wherever this screw is shown."""
        cautions = []
        if self.assessment.expired:
            cautions.append(
                _(
                    "This edition of {number} expired on {day}: hold its values against the current one.",
                    number=self.assessment.number,
                    day=self.assessment.expired,
                )
            )
        if self.from_user_catalogue:
            cautions.append(_("The screw's values come from the user's own catalogue."))
            cautions += self.doubts
        if self.size_is_entered:
            cautions.append(_("The screw's size was entered by the user: confirm this size with the supplier."))
        if self.facts["length"].source == SIZE_LIST:
            cautions.append(_("The screw's size comes from the user's own size list."))
        return cautions

    @property
    def doubts(self) -> list[str]:
        """Of values that no real screw has. Only those that are not built in need asking."""
        return list(doubts(self.numbers, self.product, self.assessment.rules))

    @property
    def threads(self) -> list[tuple[float, float]]:
        """Where each thread starts and ends, measured from the head. The thread at the point comes last."""
        spans = [(self.length - self.numbers["thread_length"], self.length)]
        if under_head := self.numbers.get("head_thread_length"):
            start = min(self.numbers.get("head_height", self.d), spans[0][0])
            spans.insert(0, (start, min(start + under_head, spans[0][0])))
        return spans
