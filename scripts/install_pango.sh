#!/bin/sh
# Installs WeasyPrint's system libraries, unless the Python given as the first argument finds them.
set -eu
. "$(dirname "$0")/system_packages.sh"

if "$1" -c 'from reportgen.report.pdf.setup import load_weasyprint; load_weasyprint()' >/dev/null 2>&1; then
    # Without HarfBuzz's subsetter, every PDF takes a second longer.
    if command -v apt-get >/dev/null && ! dpkg -s libharfbuzz-subset0 >/dev/null 2>&1; then
        (apt_install libharfbuzz-subset0) || true
    fi
    exit 0
elif command -v apt-get >/dev/null; then
    apt_install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
elif command -v dnf >/dev/null; then
    as_root "dnf install -y pango"
elif command -v pacman >/dev/null; then
    as_root "pacman -S --noconfirm --needed pango"
elif command -v brew >/dev/null; then
    brew install pango
fi
"$1" -m reportgen doctor
