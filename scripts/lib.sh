# Shared by the scripts: the project's folder, and installing what is missing. Source it; do not run it.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# dependencies COLUMN...: those columns of the table of dependencies, counted from 1.
dependencies() { grep -v '^#' "$root/third_party/dependencies.txt" | tr -s ' ' | cut -d ' ' -f "$(IFS=,; echo "$*")"; }

mapfile -t build_packages < <(dependencies 2)
build_packages+=(g++ make cmake pkg-config libegl1 libgl1 libegl-mesa0 libglx-mesa0 libgl1-mesa-dri)
test_packages=(ninja-build libgtest-dev libegl-dev libgl-dev libglu1-mesa-dev libcglm-dev libeigen3-dev xvfb xauth xdotool librsvg2-bin
    python3-numpy draco gltfpack fonts-droid-fallback)

as_root() {
    if ((EUID == 0)); then "$@"; return; fi
    command -v sudo >/dev/null || { echo "That needs root, and sudo is not installed. Install them, then try again." >&2; exit 1; }
    sudo "$@"
}

refresh_package_lists() { as_root apt-get update -qq >&2; }

# need PACKAGE...: installs those that are missing, after saying so.
need() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not a Debian system, so nothing is installed. The build needs the equivalents of: $*" >&2
        return
    fi
    local package missing=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null) =~ (^|$'\n')installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing with apt-get: ${missing[*]}" >&2
    refresh_package_lists
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# debian_sources [SKIPPED_NAME...]: unpacks Debian's source of each dependency into build/sources, and prints the
# arguments that point CMake at them. It needs no root, and leaves the machine's own package lists alone.
debian_sources() {
    command -v apt-get >/dev/null || return 0
    local folder=$root/build/sources name package source listed=
    local apt=(apt-get -qq -o "Dir::Etc::SourceList=$folder/apt/sources.list" -o Dir::Etc::SourceParts=/dev/null
        -o "Dir::State::Lists=$folder/apt/lists" -o "Dir::Cache=$folder/apt/cache" -o APT::Sandbox::User="$(id -un)")
    while read -r name package source; do
        [[ $source != - && " $* " != *" $name "* ]] || continue
        if [[ $source == headers ]]; then
            # Apart from the machine's other headers, which a cross-compiler must not see.
            mkdir -p "$folder/$name"
            dpkg -L "$package" | sed -n 's|^/usr/\(include/.*\.[a-z]*\)$|\1|p' | (cd /usr && xargs cp -p --parents -t "$folder/$name")
        elif [[ ! -d $folder/$name ]]; then
            if [[ -z $listed ]]; then
                mkdir -p "$folder/apt/lists/partial" "$folder/apt/cache"
                # The release's own suite, from the machine's own mirror. Mirrors often lack the sources of updates.
                [[ -n $(apt-get indextargets 'Label: Debian') ]] || refresh_package_lists
                apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Label: Debian' |
                    grep -v -- '-updates main$' | sort -u >"$folder/apt/sources.list"
                "${apt[@]}" update >&2
                listed=yes
            fi
            echo "Fetching Debian's source of $name" >&2
            rm -rf "$folder/download" && mkdir "$folder/download"
            (cd "$folder/download" && "${apt[@]}" source --only-source "$source" >/dev/null) || return
            mv "$folder"/download/*/ "$folder/$name"
        fi
        echo "-DFETCHCONTENT_SOURCE_DIR_${name^^}=$folder/$name"
    done < <(dependencies 1 2 3)
}

# configure_from_sources PRESET [SKIPPED_NAME [WRAPPER]]: configures a build that takes no library from the system.
configure_from_sources() {
    need dpkg-dev xz-utils ninja-build
    # A row that is new in the table needs its source.
    [[ $root/build/$1/.configured -nt $root/third_party/dependencies.txt ]] && return
    local sources arguments
    sources=$(debian_sources "${2:-}")
    mapfile -t arguments < <(printf '%s' "$sources")
    (cd "$root" && ${3:+"$3"} cmake --preset "$1" --log-level=WARNING "${arguments[@]}") >&2
    touch "$root/build/$1/.configured"
}

# Chromium, and the pinned packages that drive it.
need_browser_driver() {
    need chromium
    command -v npm >/dev/null || need npm
    (
        cd "$root/tests/web"
        [[ node_modules/.package-lock.json -nt package-lock.json ]] || npm ci --ignore-scripts --no-audit --no-fund
    ) >&2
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
