"""Templates, styles and the Portuguese and English texts."""
