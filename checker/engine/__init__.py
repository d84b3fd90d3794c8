"""Evaluates a rule set over columns of members. It knows no concrete."""
