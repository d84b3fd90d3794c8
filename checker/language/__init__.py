"""The rule language: units, expressions, and the loading and checking of rule files."""
