"""Live loads of NBR 6120 in kN/m², and the combinations of NBR 6118."""

from math import nan

# Use: the least load in 2019 and in 1980, and the class of its ψ factors.
USES = {
    "residential": (1.5, 1.5, "A"),
    "residential_service": (2, 2, "A"),
    "residential_common": (3, nan, "B"),
    "attic": (2, nan, "A"),
    "ceiling": (0.1, 0.5, "A"),
    "balcony": (2.5, 1.5, "A"),
    "balcony_commercial": (3, 2, "B"),
    "balcony_public": (4, 3, "B"),
    "roof": (1, 0.5, "A"),
    "roof_solar": (1.5, nan, "A"),
    "corridor_public": (3, 3, "B"),
    "stair_private": (2.5, 2.5, "A"),
    "stair_public": (3, 3, "B"),
    "stair_mall": (4, 3, "B"),
    "stair_assembly": (5, 3, "B"),
    "office": (2.5, 2, "B"),
    "archive_sliding": (5, nan, "C"),
    "classroom": (3, 3, "B"),
    "school_toilet": (2, 2, "B"),
    "hospital_ward": (2, 2, "B"),
    "hospital_surgery": (3, 2, "B"),
    "hotel_room": (1.5, nan, "A"),
    "library_reading": (3, 2.5, "C"),
    "library_stacks": (6, 6, "C"),
    "shop": (4, 4, "B"),
    "shop_storage": (5, nan, "C"),
    "restaurant": (3, 3, "B"),
    "kitchen_commercial": (3, 3, "B"),
    "laboratory": (3, 3, "B"),
    "assembly_fixed": (4, 3, "B"),
    "assembly_movable": (5, 4, "B"),
    "gym": (5, 5, "B"),
    "dance_hall": (5, 5, "B"),
    "technical": (3, nan, "B"),
    "storage": (7.5, nan, "C"),
    "garage": (3, 3, "C"),
}
PSI = {"A": (0.4, 0.3), "B": (0.6, 0.4), "C": (0.7, 0.6)}


def combinations(use):
    """The factors on the permanent and on the live actions."""
    psi1, psi2 = PSI[USES[use][2]]
    return {
        "design": (1.4, 1.4),
        "rare": (1, 1),
        "frequent": (1, psi1),
        "lasting": (1, psi2),
        "permanent": (1, 0),
        "live": (0, 1),
    }


def least_live_load(use, edition, vehicle_weight, shorter_span):
    if use != "garage":
        return USES[use][edition == 1980]
    if edition == 1980:
        return 3 * min(1.43, max(1, 3 / shorter_span)) if vehicle_weight <= 30 else nan
    return next((load for weight, load in ((30, 3), (90, 5), (160, 7)) if vehicle_weight <= weight), 10)
