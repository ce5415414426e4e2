"""Find screws, substitutes and load tables."""
