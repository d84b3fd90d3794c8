"""`python -m lajecheck`."""

from .cli.main import run

run()
