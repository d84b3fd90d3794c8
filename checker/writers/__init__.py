"""Writers of design files: templates, imported models and completed designs."""
