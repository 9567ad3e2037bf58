# Shared by the scripts: the project's folder, and installing what is missing. Source it; do not run it.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(
    g++ make cmake pkg-config python3-glad libglfw3-dev libglm-dev libimgui-dev libegl-dev libfmt-dev
    libfast-float-dev libcli11-dev libtomlplusplus-dev nlohmann-json3-dev libtinygltf-dev libpng-dev libstb-dev
    libgif-dev libmeshoptimizer-dev fonts-inter fonts-dejavu-core libgl1 libegl-mesa0 libglx-mesa0 libgl1-mesa-dri
)
test_packages=(ninja-build libgtest-dev libgl-dev libglu1-mesa-dev xvfb xauth xdotool librsvg2-bin)

# need PACKAGE...: installs those that are missing, after saying so.
need() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not a Debian system, so nothing is installed. The build needs the equivalents of: $*" >&2
        return
    fi
    local package missing=() sudo=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null) =~ (^|$'\n')installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing with apt-get: ${missing[*]}" >&2
    if ((EUID != 0)); then
        command -v sudo >/dev/null || { echo "That needs root, and sudo is not installed. Install them, then try again." >&2; exit 1; }
        sudo=(sudo)
    fi
    "${sudo[@]}" apt-get update -qq >&2
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# build PRESET [TARGET...]: standard output is left to the program that runs afterwards.
build() {
    local preset=$1
    shift
    (
        cd "$root"
        [[ -f build/$preset/.configured ]] || { cmake --preset "$preset" --log-level=WARNING && touch "build/$preset/.configured"; }
        cmake --build --preset "$preset" --parallel "$(nproc)" ${1:+--target "$@"}
    ) >&2
}
