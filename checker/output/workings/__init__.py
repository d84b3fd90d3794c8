"""The workings of checks as an engineer writes them.

A formula is typeset once, as a form with slots for its figures. A step is a form and the steps that fill it.
"""
