"""What a type tells the search, in its own `search.py`: what may be varied, and what each failure proves."""
