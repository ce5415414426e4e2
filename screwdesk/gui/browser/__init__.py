"""The product browser, which is also the editor's picker."""
