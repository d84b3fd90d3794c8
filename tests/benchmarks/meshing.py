"""Prints the seconds that IfcOpenShell, with its defaults and one thread, takes to mesh a file that it has read."""

import sys
from time import process_time

import ifcopenshell
from ifcopenshell import geom

if __name__ == "__main__":
    model = ifcopenshell.open(sys.argv[1])
    start = process_time()
    for _ in geom.iterate(geom.settings(), model):
        pass
    print(process_time() - start)
