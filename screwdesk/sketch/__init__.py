"""Puts a drawing on a page, as marks that matplotlib paints in the window and reportlab in the report."""
