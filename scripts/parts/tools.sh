# shellcheck shell=bash disable=SC2154
# Installs the tools that the scripts need, from Debian, PyPI, conda-forge and crates.io.

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

missing_packages() {
    local package
    [ -z "${ISPRIME_FAST_TOOLS_INSTALLED:-}" ] || return 0
    for package; do
        dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' || echo "$package"
    done
}

# Installs those of the named Debian packages that are missing, or names them and fails.
need_packages() {
    local missing
    mapfile -t missing < <(missing_packages "$@")
    [ "${#missing[@]}" != 0 ] || return 0
    step "Installing these Debian packages, as root: ${missing[*]}"
    # One unreachable source fails the update, though the packages may come from another.
    if ! command -v apt-get >/dev/null || ! {
        as_root apt-get update -qq
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
    } >/dev/null; then
        fail "cannot install these Debian packages: ${missing[*]}
Install them or their equivalents, and run again with ISPRIME_FAST_TOOLS_INSTALLED=1."
    fi
}

test_packages=(cmake dpkg-dev file g++ gappa gfortran git libeigen3-dev libopenmpi-dev make ninja-build octave
    octave-dev openmpi-bin pkg-config python3-dev python3-venv shellcheck valgrind)

need_test_packages() {
    command -v cargo >/dev/null || fail "cargo is missing: install Rust from https://rustup.rs"
    need_packages "${test_packages[@]}"
}

# Unpacks a package of some Debian release, and those of its dependencies whose file names match,
# without changing the system. Usage: unpack_debian FOLDER RELEASE ARCHITECTURE PACKAGE FIND_TEST...
unpack_debian() {
    local mirror
    need_packages debootstrap
    step "Unpacking $4 of Debian $2 into $1"
    # The mirror that apt uses here, or with none, the default of debootstrap.
    # shellcheck disable=SC2016
    mapfile -t mirror < <(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sort -u | head -n 1)
    mkdir -p "$1.part"
    as_root debootstrap --download-only --variant=minbase --arch="$3" --include="$4" "$2" "$1.download" \
        "${mirror[@]}" >/dev/null || fail "cannot fetch $4 of Debian $2"
    find "$1.download/var/cache/apt/archives" -regextype posix-extended -name '*.deb' "${@:5}" -print0 |
        xargs -0 -I{} dpkg-deb --extract {} "$1.part"
    as_root rm -rf "$1.download"
    mv "$1.part" "$1"
}

# Puts the named tools from PyPI on the PATH, in the versions of scripts/requirements.txt.
need_python_tools() {
    local home=$tools/python-${1//[^a-z0-9]/}
    mkdir -p "$tools"
    # Two parts may want the same tools at once.
    (
        flock 9
        ! cmp -s scripts/requirements.txt "$home/installed" || exit 0
        need_packages python3-venv
        step "Installing $* into $home"
        rm -rf "$home"
        { python3 -m venv "$home" && "$home/bin/pip" install --quiet -c scripts/requirements.txt "$@"; } >&2 ||
            fail "cannot install these from PyPI: $*"
        cp scripts/requirements.txt "$home/installed"
    ) 9>"$home.lock" || exit
    export PATH=$home/bin:$PATH
}

# Puts a program from conda-forge on the PATH, with the variables that it needs. Usage: need_conda NAME=VERSION...
need_conda() {
    local home=$tools/conda-${1//=/-}
    command -v micromamba >/dev/null || fail "micromamba is missing: see https://mamba.readthedocs.io"
    if [ ! -f "$home/installed" ]; then
        step "Installing $* into $home"
        rm -rf "$home"
        micromamba create --quiet --yes --prefix "$home" --override-channels --channel conda-forge "$@" >&2
        touch "$home/installed"
    fi
    set +u
    eval "$(micromamba shell activate --shell bash --prefix "$home")"
    set -u
}

# Installs a cargo subcommand, such as "fuzz", unless it is there.
need_cargo_tool() {
    export PATH=$PATH:$tools/bin
    cargo "$1" --version >/dev/null 2>&1 && return
    step "Installing cargo-$1 into $tools"
    cargo install --locked --root "$tools" "cargo-$1"
}
