"""What every layer needs: texts in two languages, errors, and safe file handling."""
