// Times the page in Chromium with software WebGL. Started by bench/processes.py, with the desktop's milliseconds for a
// frame of a drag, and a model of a million triangles.
import { pathToFileURL } from "node:url";
import { Tab, eventually, launch, pageAddress, writeFile } from "../tests/web/browser.mjs";

const [desktopFrame, largeModel] = [Number(process.argv[2]), process.argv[3]];
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
const row = (what, measured, value, target) =>
    console.log(`| ${what} | ${measured} | ${value.toFixed(2)} | ${target} | ${value <= target ? "met" : "missed"} |`);

/** Reading a pixel waits until the browser's graphics process has really drawn. */
function defineWaitForDrawing() {
    self.waitForDrawing = () => {
        const gl = document.querySelector("canvas").getContext("webgl2");
        gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
        return performance.now();
    };
    addEventListener("DOMContentLoaded", () => (self.firstFrames = frusta.ready.then(async () => {
        const first = waitForDrawing();
        while (frusta.report?.().busy) await new Promise(requestAnimationFrame);
        return [first, waitForDrawing()];
    })));
}

const emptyPage = pathToFileURL(writeFile("empty.html", `<canvas width="1280" height="720"></canvas><script>
    const gl = document.querySelector("canvas").getContext("webgl2");
    gl.clear(gl.COLOR_BUFFER_BIT);
    self.frusta = { ready: Promise.resolve() };</script>`)).href;

/** Each run has a browser of its own, so that nothing is cached. */
async function inABrowser(options, measure) {
    const browser = await launch();
    // A browser that has just started is still busy with itself.
    await new Promise((resolve) => setTimeout(resolve, 1500));
    const result = await measure(await Tab.open(browser, { prepare: defineWaitForDrawing, isolated: false, ...options }));
    await browser.close();
    return result;
}

const starts = [[], []];
for (let round = 0; round < 5; ++round)
    for (const [index, address] of [pageAddress, emptyPage].entries())
        starts[index].push(await inABrowser({ address, waits: false }, (tab) => tab.page.evaluate(() => firstFrames)));
const seconds = (page, frame) => median(starts[page].map((times) => times[frame])) / 1000;
row("Page: first frame, s", `at rest after ${seconds(0, 1).toFixed(2)} s; an empty WebGL page takes ${seconds(1, 0).toFixed(2)} s`,
    seconds(0, 0), 1.5);

await inABrowser({ viewport: { width: 1600, height: 900 } }, async (tab) => {
    const [x, y] = await tab.placeIn("camera/pane");
    await tab.page.mouse.move(x, y);
    await tab.page.mouse.down();
    await tab.settled();
    const frames = await tab.page.evaluate(async (x, y) => {
        const frames = [];
        const request = requestAnimationFrame;
        await new Promise((resolve) => {
            const moveOn = () => {
                const angle = frames.length * 7 * Math.PI / 180;
                document.querySelector("canvas").dispatchEvent(new PointerEvent("pointermove",
                    { clientX: x + 40 * Math.cos(angle), clientY: y + 40 * Math.sin(angle), buttons: 1, pointerType: "mouse" }));
            };
            self.requestAnimationFrame = (callback) => request(() => {
                const start = performance.now();
                callback();
                frames.push({ start, issued: performance.now(), drawn: waitForDrawing() });
                if (frames.length < 70) moveOn();
                else resolve();
            });
            moveOn();
        });
        return frames.slice(10, 70);
    }, x, y);
    const part = (from, to) => median(frames.slice(1).map((next, index) => to(frames[index], next) - from(frames[index])));
    const whole = part((frame) => frame.start, (_, next) => next.start);
    const program = part((frame) => frame.start, (frame) => frame.issued);
    const webGl = part((frame) => frame.issued, (frame) => frame.drawn);
    row("Page: a frame of a drag ÷ the desktop's", `${whole.toFixed(0)} ms ÷ ${desktopFrame.toFixed(0)} ms; program ` +
        `${program.toFixed(0)}, WebGL ${webGl.toFixed(0)}, browser ${(whole - program - webGl).toFixed(0)}`, whole / desktopFrame, 2);
});

await inABrowser({}, async (tab) => {
    const dropped = performance.now();
    await tab.drop(largeModel);
    await eventually(() => tab.page.evaluate(() => /The scene has [\d,]{7,} triangles/.test(frusta.report().texts.join(" "))));
    await tab.settled();
    await tab.page.evaluate(() => waitForDrawing());
    row("Page: a million triangles open, s", "from the drop of a PLY to the finished picture", (performance.now() - dropped) / 1000, 30);
});
