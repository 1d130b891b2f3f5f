# Sourced by the set-up scripts. Installs system packages where that needs no password, else prints the command.

as_root() {
    if [ "$(id -u)" = 0 ]; then
        sh -c "$1" && return
    elif sudo -n true 2>/dev/null; then
        sudo sh -c "$1" && return
    fi
    printf 'A system package is missing. Run this, then make again:\n\n    sudo sh -c "%s"\n\n' "$1" >&2
    exit 1
}

apt_install() {
    as_root "apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $*"
}
