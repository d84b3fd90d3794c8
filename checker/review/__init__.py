"""A reviewer's tools: claims, suggested changes, waivers and comparisons."""
