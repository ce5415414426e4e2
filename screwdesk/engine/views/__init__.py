"""What a sketch shows, before it is put on a page."""
