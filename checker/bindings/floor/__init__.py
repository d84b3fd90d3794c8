"""Offers the analysis of a floor in plan to the rule language. Only `functions` and `parts` load without a plan."""
