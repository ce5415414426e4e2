"""The rules of the assessments. Each variant is named for what it does; a catalogue says which ones apply."""
