"""Reading and writing files of any kind: text, YAML, tables, and the messages for what is wrong in them."""
