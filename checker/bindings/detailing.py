"""The functions behind anchorage, bar lengths, punching and openings."""

from .column_sites import SITE_FUNCTIONS
from .cutoffs import CUTOFF_FUNCTIONS
from .member_shapes import SHAPE_FUNCTIONS

DETAILING_FUNCTIONS = {**CUTOFF_FUNCTIONS, **SHAPE_FUNCTIONS, **SITE_FUNCTIONS}
