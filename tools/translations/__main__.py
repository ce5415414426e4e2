"""Adds new messages to every catalogue, drops those that are gone, and lists what is left to translate."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

from screwdesk.files.languages import AFTER_CONTEXT, catalogue_paths
from tools.translations import messages, read


def update(path: Path) -> list[str]:
    """Gives the untranslated messages. The header stays as it is, and no line is wrapped, so that merges are easy."""
    catalogue, entries, open_messages = read(path), [path.read_text(encoding="utf-8").split("\n\n")[0].strip()], []
    for message, place in sorted(messages().items(), key=lambda each: (each[1], str(each[0]))):
        ids = [message] if isinstance(message, str) else list(message)
        known = catalogue.get(ids[0])
        forms = [known.string] if known and isinstance(known.string, str) else list(known.string) if known else []
        forms = [*forms, *[""] * catalogue.num_plurals][: catalogue.num_plurals if ids[1:] else 1]
        fuzzy = bool(known and known.fuzzy)
        entries.append("\n".join([f"#: {place}", *["#, fuzzy"] * fuzzy, *_lines(ids, forms)]))
        open_messages += ids[:1] * (fuzzy or not all(forms))
    path.write_text("\n\n".join(entries) + "\n", encoding="utf-8", newline="\n")
    return open_messages


def _lines(ids: list[str], forms: list[str]) -> Iterator[str]:
    keys = ["msgid", "msgid_plural", *(f"msgstr[{n}]" for n in range(len(forms)))] if ids[1:] else ["msgid", "msgstr"]
    if AFTER_CONTEXT in ids[0]:
        keys, ids = ["msgctxt", *keys], ids[0].split(AFTER_CONTEXT)
    return (f"{key} {json.dumps(text, ensure_ascii=False)}" for key, text in zip(keys, ids + forms, strict=True))


if __name__ == "__main__":
    left = [f"{path.name}: {message}" for path in catalogue_paths().values() for message in update(path)]
    print("\n".join(left) or "All is translated.")
    sys.exit(bool(left))
