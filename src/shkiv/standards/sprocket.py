"""What a sprocket's teeth need beyond the chain's own sizes."""

from shkiv.sheet import Axis, Between, Grid, Quantity
from shkiv.standards import table
from shkiv.standards.publications import GOST_13576

SILENT_FILLETS = Grid(
    table("sprocket.silent_fillets", GOST_13576),
    Quantity("sprocket.root_radius_mm", "r_1", "mm"),
    Axis("pitch_mm", between=Between.NEXT),
)
