#!/bin/sh
# Creates .venv with the Python given as the first argument.
set -eu
. "$(dirname "$0")/system_packages.sh"

if ! "$1" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
    echo "reportgen needs Python 3.11 or newer. Install it, then run: make demo PYTHON=python3.11" >&2
    exit 1
fi
if ! "$1" -c 'import ensurepip' 2>/dev/null && command -v apt-get >/dev/null; then
    apt_install python3-venv
fi
"$1" -m venv .venv
