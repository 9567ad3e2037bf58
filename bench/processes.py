"""Times whole processes, and runs the frame benchmarks. Started by bench/run with the build folder."""

import functools
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

BUILD = Path(sys.argv[1])
WORK = BUILD / "bench-files"


def model(triangles, extension, objects=1):
    path = WORK / f"torus-{triangles}-{objects}.{extension}"
    if not path.exists():
        subprocess.run([BUILD / "make_model", str(triangles), str(objects), path], check=True)
    return path


def cost(command):
    """Seconds and peak megabytes of one run."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"failed: {command}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def side_by_side(commands, rounds):
    """The median cost of each command. They take turns, after one round that warms the caches."""
    runs = [[cost(command) for command in commands] for _ in range(rounds + 1)][1:]
    return [[statistics.median(run[i][part] for run in runs) for part in (0, 1)] for i in range(len(commands))]


def row(what, measured, value, target):
    print(f"| {what} | {measured} | {value:.2f} | {target:g} | {'met' if value <= target else 'missed'} |", flush=True)


def ratios(what, ours, theirs, time_target, memory_target):
    row(f"{what}, time", f"{ours[0]:.2f} s ÷ {theirs[0]:.2f} s", ours[0] / theirs[0], time_target)
    row(f"{what}, memory", f"{ours[1]:.0f} MB ÷ {theirs[1]:.0f} MB", ours[1] / theirs[1], memory_target)


def render(path):
    return [BUILD / "frusta", "render", path, "--samples", "0", "--size", "1280x720", "-o", WORK / "frusta.png"]


def files():
    for triangles, extension in ((6000, "obj"), (10**6, "obj"), (10**6, "ply"), (10**6, "stl")):
        path = model(triangles, extension)
        f3d = ["f3d", "--dry-run", "--resolution", "1280,720", "--output", WORK / "f3d.png", path]
        ratios(f"File to PNG ÷ F3D, {triangles:,} as {extension.upper()}", *side_by_side([render(path), f3d], 5), 0.2, 0.45)


@functools.cache
def frame_rows():
    command = [BUILD / "frusta_bench", model(6000, "obj"), model(10**6, "ply")]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout.split("\n\n")


def frames():
    print(frame_rows()[0], flush=True)


def page():
    drag = next(line for line in frame_rows()[0].splitlines() if line.startswith("| Dragging the default scene, ms"))
    subprocess.run(["node", Path(__file__).with_name("page.mjs"), drag.split("|")[3], model(10**6, "ply")], check=True)


def start():
    shown, report = WORK / "shown.txt", WORK / "report.json"
    env = {**os.environ, "XDG_CONFIG_HOME": str(WORK), "LD_PRELOAD": str(BUILD / "libfirst_swap.so"), "FIRST_SWAP": str(shown)}

    def seconds(command, files):
        """From the start until each of the files is written."""
        for file in files:
            file.unlink(missing_ok=True)
        began = time.perf_counter()
        process = subprocess.Popen(command, env=env)
        taken = []
        for file in files:
            while not file.exists():
                if (process.poll() is not None or time.perf_counter() > began + 30) and not file.exists():
                    process.kill()
                    sys.exit(f"failed: {command}")
                time.sleep(0.002)
            taken.append(time.perf_counter() - began)
        process.kill()
        process.wait()
        return taken

    frusta = [BUILD / "frusta", "--window-size", "1440x810", "--report", report]
    runs = [seconds(frusta, [shown, report]) + seconds([BUILD / "bare_window"], [shown]) for _ in range(22)][1:]
    ours, at_rest, bare = map(statistics.median, zip(*runs))
    measured = f"{ours:.2f} s ÷ {bare:.2f} s; at rest after {at_rest:.2f} s"
    row("Start to the first frame ÷ a bare GLFW window's", measured, ours / bare, 2)


def idle():
    window = subprocess.Popen([BUILD / "frusta"], env={**os.environ, "XDG_CONFIG_HOME": str(WORK)})

    def cpu_seconds():
        fields = Path(f"/proc/{window.pid}/stat").read_text().split()
        return (int(fields[13]) + int(fields[14])) / os.sysconf("SC_CLK_TCK")

    time.sleep(4)
    before = cpu_seconds()
    time.sleep(5)
    used = cpu_seconds() - before
    window.kill()
    window.wait()
    row("Idle CPU, %", "over 5 s", 100 * used / 5, 1)


def scaling():
    series = {
        "triangles": [(n, model(n, "ply")) for n in (10**5, 10**6, 10**7)],
        "objects": [(n, model(10 * n, "obj", n)) for n in (10**3, 10**4, 10**5)],
    }
    for noun, steps in series.items():
        costs = side_by_side([render(path) for _, path in steps], 3)
        for i in (1, 2):
            ratios(f"{steps[i][0]:,} ÷ {steps[i - 1][0]:,} {noun}", costs[i], costs[i - 1], 12, 12)
        if noun == "objects":
            row("Memory for 100,000 objects, MB", "of ten triangles each", costs[2][1], 400)


WORK.mkdir(exist_ok=True)
print("| What | Measured | Figure | At most | |\n|---|---|---|---|---|", flush=True)
for part in (files, frames, page, start, idle, scaling):
    if part.__name__ in sys.argv[2:] or len(sys.argv) == 2:
        part()
if "frames" in sys.argv[2:] or len(sys.argv) == 2:
    print("\n" + frame_rows()[1], end="")
