"""A floor in plan as one structure: thin plates and beams by finite elements, in metres and kilonewtons.

`inputs` and `outputs` hold the records, and `analysis.Floor` is the way in. Members are known by their index.
"""
