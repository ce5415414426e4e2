"""A steel plate under the heads: its holes, and every way in which it can break."""
