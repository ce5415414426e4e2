#!/bin/sh
# Puts ScrewDesk, where it now lies, into this user's application menu.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
menu=${XDG_DATA_HOME:-$HOME/.local/share}/applications
quoted=$(printf '%s' "$here" | sed 's/\\/\\\\\\\\/g; s/["`$]/\\\\&/g; s/%/%%/g')
mkdir -p "$menu"
{
    grep -v -e '^Exec=' -e '^Icon=' "$here/screwdesk.desktop"
    printf 'Exec="%s/screwdesk" %%f\nIcon=%s/screwdesk.png\n' "$quoted" "$here"
} >"$menu/screwdesk.desktop"
echo "Wrote $menu/screwdesk.desktop"
