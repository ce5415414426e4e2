"""The manual in the window: its pages, their search, and the meaning of each field."""
