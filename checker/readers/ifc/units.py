"""The units that an IFC file declares, as factors to metres and kilonewtons."""

import math
from typing import Any

from ...base.text import Text, say
from ...language.units import ATOMS

# IFC measure type → the unit type that a project declares for it.
_UNIT_TYPES = {
    "IfcLengthMeasure": "LENGTHUNIT",
    "IfcPositiveLengthMeasure": "LENGTHUNIT",
    "IfcNonNegativeLengthMeasure": "LENGTHUNIT",
    "IfcPressureMeasure": "PRESSUREUNIT",
    "IfcPlanarForceMeasure": "PLANARFORCEUNIT",
    "IfcLinearForceMeasure": "LINEARFORCEUNIT",
}
_SI_FACTORS = {"METRE": 1.0, "SQUARE_METRE": 1.0, "NEWTON": 1e-3, "PASCAL": 1e-3, "GRAM": 1e-3, "SECOND": 1.0}


class FileUnits:
    """The project's units. `length` is in metres, and None where the file states none."""

    def __init__(self, model: Any) -> None:
        assigned = [project.UnitsInContext for project in model.by_type("IfcProject")[:1] if project.UnitsInContext]
        self.units = {getattr(unit, "UnitType", None): unit for each in assigned for unit in each.Units or ()}
        self.length = _factor(self.units.get("LENGTHUNIT"))

    def factor(self, measure_type: str, own_unit: Any) -> float | None:
        """What turns a property's number into base units, where the file says."""
        if own_unit is None and measure_type not in _UNIT_TYPES:
            return None
        return _factor(self.units.get(_UNIT_TYPES[measure_type]) if own_unit is None else own_unit)

    def length_name(self) -> Text:
        if self.length is None:
            return say("ifc.no_length_unit")
        metric = [name for name in ("mm", "cm", "dm", "m") if math.isclose(ATOMS[name][0], self.length)]
        return Text.same(metric[0] if metric else str(self.units["LENGTHUNIT"].Name))


def _factor(unit: Any) -> float | None:
    from ifcopenshell.util.unit import prefixes

    if unit is None:
        return None
    if unit.is_a("IfcSIUnit") and unit.Name in _SI_FACTORS:
        prefix: float = prefixes.get(unit.Prefix, 1.0) ** (2 if unit.Name == "SQUARE_METRE" else 1)
        return prefix * _SI_FACTORS[unit.Name]
    if unit.is_a("IfcConversionBasedUnit"):
        base = _factor(unit.ConversionFactor.UnitComponent)
        return base and base * float(unit.ConversionFactor.ValueComponent.wrappedValue)
    if unit.is_a("IfcDerivedUnit"):
        factor = math.prod((_factor(part.Unit) or math.nan) ** part.Exponent for part in unit.Elements)
        # Some programs spell a force as mass × length / time², which comes out in newtons.
        by_mass = any(part.Unit.UnitType == "MASSUNIT" for part in unit.Elements)
        return None if math.isnan(factor) else float(factor * (1e-3 if by_mass else 1))
    return None
