"""What types of connection share."""
