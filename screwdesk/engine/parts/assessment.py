"""What an assessment rules, as data: the variants and limits that a catalogue names, each with its clause."""

from datetime import date
from typing import Annotated, Literal

from screwdesk.engine.inputs.fields import Choice, Count, Density, Force, Gap, Length, Model, Quantity, Stress, Text
from screwdesk.engine.parts.materials import MaterialKind
from screwdesk.language import N_, _

Multiple = Annotated[float, Quantity("", 0, 100)]  # of the diameter d, unless the name says otherwise
Angle = Annotated[float, Quantity("°", 0, 90)]
EmbedmentVariant = Annotated[Literal["nail", "lower-of-nail-and-bolt", "lower-of-nail-and-k90"], Choice()]
# The keys of `uses` that several types of connection share.
LATERAL_SCREWS, INCLINED_SCREWS, JOINTED_PARTS = "joint", "inclined", "jointed-beam"


class Rule(Model):
    source: Text


class Use(Rule):
    """A kind of connection that the assessment covers, for all its products or for those named."""

    products: tuple[Text, ...] = ()
    from_diameter: Gap = 0
    formulas: Text | None = None  # another assessment's clause, where this one allows the use and gives no formulas

    def covers(self, product: str, d: float) -> bool:
        return (not self.products or product in self.products) and d >= self.from_diameter


class Materials(Rule):
    kinds: tuple[MaterialKind, ...]
    only: dict[Text, tuple[MaterialKind, ...]] = {}  # products whose point holds in these materials and in no others
    density_caps: dict[MaterialKind, Density] = {}
    least_densities: dict[MaterialKind, Density] = {}
    under_head: tuple[MaterialKind, ...] = ()  # further kinds, which may not hold the point
    point_boards: tuple[Text, ...] = ()  # trade names of the boards that may hold the point


class ServiceClasses(Rule):
    stainless_up_to: Length | None = None  # the largest diameter for service class 3


class Predrilling(Rule):
    carbon_above: Density | None = None  # screws of carbon steel need it only above this density


class RowsInShear(Rule):
    variant: Annotated[Literal["nail", "lower-of-nail-and-bolt"], Choice()]


class Species(Rule):
    from_diameter: Length  # from here on, screws without pre-drilling need spruce, pine or fir


class LeastScrews(Rule):
    count: Count
    in_reinforcement: bool = False  # whether the text leaves room to read it so
    one_on_beams: bool = False  # one will do for a batten, rafter or purlin that has two in all


class Embedment(Rule):
    plain: EmbedmentVariant
    predrilled: EmbedmentVariant
    in_boards: bool = False  # whether the timber rule also limits boards


class Withdrawal(Rule):
    angle_rule: Annotated[Literal["k-ax", "hankinson"], Choice()]
    least_angle: Angle
    lvl_k_ax: bool = False  # whether LVL has its own, higher k_ax
    end_grain_kinds: tuple[MaterialKind, ...] = ()  # the only timbers whose end grain holds, if any are named


class Head(Rule):
    largest_diameter: Length | None = None
    largest_in_d: Multiple | None = None
    over_shank: Multiple | None = None  # the head must exceed this multiple of the shank
    thick_panel: Stress | None = None  # f_head above 20 mm; without it the screw keeps its own
    plywood_density: Density = 380
    washer_from_f_m: Stress | None = None  # a washer's or an assumed f_head holds from this strength class on
    assumed: Stress | None = None  # f_head of a head without a value, from 1.8 times the core
    on_lvl_and_clt: Stress | None = None  # f_head there; without it the screw keeps its own


class Penetration(Rule):
    grows_when_inclined: bool
    for_rafters: Length | None = None  # the least thread that fixes a rafter


class Thickness(Rule):
    from_diameter: dict[Gap, Length] = {}  # without it, Eurocode (8.18)


class PanelThickness(Rule):
    in_d: Multiple
    least: dict[MaterialKind, Length]


class OwnSpacings(Rule):
    """Replace these entries of Table 8.2, without pre-drilling and up to ρ_k 420."""

    a1: Multiple
    a2: Multiple
    a3_loaded: Multiple


class Spacing(Rule):
    own: OwnSpacings | None = None
    edge_3d: bool = False  # the unloaded edge may be 3 d where a₁ and the end are 25 d
    thin_member_end: Multiple | None = None  # from d = 8, without pre-drilling, in members thinner than 5 d


class AxialSpacing(Rule):
    """One complete set of distances for screws that carry no shear."""

    a1: Multiple
    a2: Multiple
    end: Multiple
    edge: Multiple
    thickness: Multiple
    width: Multiple = 0
    least_width: Gap = 0
    a2_reduced: Multiple | None = None  # allowed while a₁ · a₂ ≥ 25 d²
    needs_drilling: bool = False
    tips_of: tuple[Text, ...] = ()  # products whose self-drilling tip stands for pre-drilling


class JoistSpacing(AxialSpacing):
    """The set for a joist on a header; `thickness` is the joist's depth."""

    products: tuple[Text, ...]
    diameters: tuple[Length, ...]
    crossed_only: bool = False


class Crossing(Rule):
    """Crossing screws stand 1.5 d apart."""

    area: Multiple | None = None  # in d²: the least product of that gap and the pairs' spacing along the grain


class CltSpacing(Rule):
    a1: Multiple
    a2: Multiple
    a3_loaded: Multiple
    a3: Multiple
    a4_loaded: Multiple
    a4: Multiple


class Clt(Model):
    """What is left out here, the assessment does not cover; the face then follows the rules for solid timber."""

    face: CltSpacing | None = None
    edge: CltSpacing | None = None
    edge_embedment: Rule | None = None
    edge_withdrawal: Rule | None = None
    edge_across_grain: Rule | None = None  # withdrawal from the edge needs the screw square to its layer's grain
    by_layers: Rule | None = None  # withdrawal is summed over the layers; without it the lightest counts for all
    edge_lost_thread: Multiple = 0
    edge_gain_at_45: Multiple | None = None  # on withdrawal, where a screw meets every layer at 45°
    face_density_factor: Multiple = 1
    face_from_diameter: Gap = 0


class Slip(Rule):
    variant: Annotated[Literal["linear", "power"], Choice()]
    hardwood_factor: Multiple | None = None


class NetSection(Rule):
    variant: Annotated[Literal["core-from-10", "eurocode"], Choice()]


class Compression(Rule):
    products: tuple[Text, ...]
    kinds: tuple[MaterialKind, ...] = ()  # the only timbers that may bed a screw in compression, if any are named
    modulus: Stress
    least_angle: Angle


class BattenSize(Model):
    up_to_d: Length
    width: Length
    thickness: Length


class BucklingColumn(Model):
    products: tuple[Text, ...]
    d: Length
    loads: dict[Length, Force]  # by free length


class AlternatingScrews(Rule):
    buckling: tuple[BucklingColumn, ...]
    added_length: Gap = 0  # to the free length, before the table is read


class InsulationRule(Rule):
    """Parallel inclined screws are always covered. A limit that is left out, the assessment does not set."""

    reading: Text | None = None
    named_products: tuple[Text, ...] = ()  # if it names some for this use, the others get a caution
    k1_thickness: Length  # k₁ = min(1, this / the insulation's thickness)
    least_angle: Angle
    least_thread: Length
    panel_thickness: Length
    thickest: Length | None = None
    least_stress: Stress | None = None  # σ_10% of insulation that bears
    widest_spacing: Length | None = None
    battens: tuple[BattenSize, ...] = ()
    rafter_width: Multiple = 0
    without_predrilling: bool = False
    pressure_on_effective_width: bool = False
    thrust_over_tangent: bool = False  # prints the screw's thrust on the batten as R / tan α
    alternating: AlternatingScrews | None = None
    perpendicular: Rule | None = None


class Rules(Model):
    uses: dict[Text, Use]
    materials: Materials
    service_classes: ServiceClasses
    predrilling: Predrilling
    species: Species | None = None
    least_screws: LeastScrews
    embedment: Embedment
    rows_in_shear: RowsInShear | None = None  # without it, both rules hold: for nails and for bolts
    withdrawal: Withdrawal
    head: Head
    penetration: Penetration
    thickness: Thickness
    panel_thickness: PanelThickness
    spacing: Spacing
    axial_spacings: tuple[AxialSpacing, ...] = ()
    joist_spacings: tuple[JoistSpacing, ...] = ()
    crossing: Crossing | None = None
    clt: Clt = Clt.model_construct()
    slip: Slip
    net_section: NetSection
    compression: Compression | None = None
    inclined_rows: Rule | None = None  # n_ef = max(n^0.9, 0.9 n) between 30° and 60°
    jointed_beam_slip: Rule | None = None  # a modulus of its own for screws at 45°
    insulation: InsulationRule | None = None
    round_holes: Rule | None = None  # a round hole counts with 70 % of its diameter
    installation: tuple[Text, ...] = ()


class Assessment(Model):
    maker: Text
    maker_name: Text
    number: Text
    issued: date
    expired: date | None = None
    rules: Rules

    def cite(self, clause: str) -> str:
        """A clause with its document. Clauses of a standard name their own."""
        return clause if clause.startswith(("EN ", "ETA-")) else f"{self.number} {clause}"

    @property
    def edition(self) -> str:
        text = N_("{number} of {issued}, expired {expired}") if self.expired else N_("{number} of {issued}")
        return _(text, number=self.number, issued=self.issued, expired=self.expired)
