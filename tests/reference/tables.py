"""A second transcription of the standards' tables. Loads are in kN/m², covers in cm and crack widths in mm."""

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
AGGREGATES = {"basalt": 1.2, "granite": 1.0, "limestone": 0.9, "sandstone": 0.7}
LEAST_CLASS = {"I": 20, "II": 25, "III": 30, "IV": 40}
SLAB_COVER = {"I": 2.0, "II": 2.5, "III": 3.5, "IV": 4.5}
BEAM_COVER = {"I": 2.5, "II": 3.0, "III": 4.0, "IV": 5.0}
CRACK_LIMIT = {"I": 0.4, "II": 0.3, "III": 0.3, "IV": 0.2}
RHO_MIN = (150, 150, 150, 164, 179, 194, 208, 211, 219, 226, 233, 239, 245, 251, 256)  # thousandths of 1 %
RHO_MIN_2003 = {
    "rectangle": (150, 150, 173, 201, 230, 259, 288),
    "T": (150, 150, 150, 150, 158, 177, 197),
    "inverted T": (150, 150, 153, 178, 204, 229, 255),
}
PARKED_CARS = (
    (3.20, 2.56, 1.96, 1.60, 1.51),
    (4.71, 3.58, 2.52, 2.15, 1.96),
    (7.03, 4.66, 3.03, 2.66, 2.37),
    (14.48, 8.13, 4.67, 4.32, 3.70),
)
FLANGE_MESH = {50: 1.499, 60: 1.620, 65: 1.689, 70: 1.808, 80: 1.359, 90: 1.406, 100: 1.113}
CRITICAL_FREQUENCY = {"gym": 8, "dance_hall": 7, "office": 4, "assembly_fixed": 3.5}
STANDARD_HEIGHTS = {
    7: (10, 11, 12),
    8: (11, 12, 13),
    10: (14, 15),
    12: (16, 17),
    16: (20, 21),
    20: (24, 25),
    24: (29, 30),
    29: (34, 35),
}
