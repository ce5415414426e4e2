"""What the patterns of several types have in common."""

from typing import Annotated

from pydantic import Field

from screwdesk.engine.inputs.fields import FieldError, Length
from screwdesk.language import _

RowSpacing = Annotated[Length | None, Field(title="Spacing a₂", description="Between rows; not needed for one row")]


def require_spacing(count: int, spacing: float | None, field: str) -> None:
    if count > 1 and spacing is None:
        raise FieldError(field, _("is missing"))
