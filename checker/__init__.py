"""Checks reinforced-concrete floors against ABNT NBR 6118, 6120 and 14859."""
