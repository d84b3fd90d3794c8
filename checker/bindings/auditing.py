"""The functions behind required steel, bounds and the methods of hand calculations."""

from .sizing import SIZING_FUNCTIONS

AUDITING_FUNCTIONS = {**SIZING_FUNCTIONS}
