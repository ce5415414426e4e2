"""A panel of CLT: its fields, its section in and across its plane, and its pictures."""
