"""Outputs: the terminal, JSON, JUnit, workbooks and the HTML report."""
