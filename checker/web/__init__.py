"""The local page of `lajecheck serve`."""
