import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { truncateSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { desktop, eventually, writeFile } from "./browser.mjs";
import { quadMtl, quadObj, sheetStl, triangleBin, triangleGltf } from "./models.mjs";
import { suite } from "./suite.mjs";

const quadFiles = () => [writeFile("quad.mtl", quadMtl), writeFile("плитка é.obj", quadObj)];
const traced = (...source) => JSON.parse(desktop(["trace", ...source, "--json"]).stdout);

suite("files", (test) => {
    test("an OBJ is dropped with its materials, and comes back after a reload", async (tab) => {
        await tab.drop(...quadFiles());
        await tab.shows(/Opened плитка é\.obj\. The scene has 2 triangles\.(?! .*mtl)/);
        const turned = await tab.drag("image", 30, 10);
        await tab.reload();
        await tab.shows(/2 triangles/);
        assert.deepEqual((await tab.settled()).eye, turned.eye);
        assert.equal((await tab.click("image")).selection, "Tile");
    });

    test("compressed glTF gives the desktop's numbers", async (tab) => {
    for (const name of ["draco.glb", "meshopt.glb"]) {
      const path = fileURLToPath(new URL(`../fuzz/seeds/gltf/${name}`, import.meta.url));
      await tab.drop(path);
      await tab.shows(new RegExp(`Opened ${name}. The scene has 4 triangles`));
      assert.equal((await tab.run(["info", name])).stdout, desktop(["info", path]).stdout);
    }
  });

test("COLMAP's files are dropped together", async (tab) => {
        await tab.drop(writeFile("cameras.txt", "1 PINHOLE 640 480 500 500 320 240\n"),
            writeFile("images.txt", "1 1 0 0 0 0 0 6 1 a.jpg\n\n2 1 0 0 0 1 0 6 1 b.jpg\n\n"),
            writeFile("points3D.txt", "1 0 0 0 9 9 9 0.5\n2 1 1 1 9 9 9 0.5\n"));
        await tab.shows(/Opened/);
        assert.deepEqual((await tab.settled()).eye.map((value) => value + 0), [0, 0, -6]);
    });

    test("dropped source code sets the camera, and a link carries it", async (tab) => {
        const source = "gluLookAt(1, 2, 9, 0, 0, 0, 0, 1, 0);\n";
        await tab.drop(writeFile("main.c", source));
        await eventually(async () => String((await tab.settled()).eye) === "1,2,9");
        const scene = writeFile("linked.toml", "");
        desktop(["render", await tab.link(), "--size", "64x48", "-o", `${scene}.png`]);
        assert.deepEqual(traced(`${scene}.png`).camera.eye, [1, 2, 9]);
    });

    test("a glTF is chosen with its buffer, and refused without", async (tab) => {
        const choose = async (...files) => {
            const [chooser] = await Promise.all([tab.page.waitForFileChooser(), tab.click("File", "File/Open…")]);
            await chooser.accept(files);
        };
        const start = await tab.settled();
        await choose(writeFile("sail.gltf", triangleGltf));
        await tab.shows(/triangle\.bin/);
        assert.deepEqual((await tab.settled()).eye, start.eye);
        await choose(writeFile("sail.gltf", triangleGltf), writeFile("triangle.bin", triangleBin));
        await tab.shows(/The scene has 1 triangle\./);
        assert.match((await tab.run(["info", "sail.gltf"])).stdout, /1 triangle/);
    });

    test("a saved scene and an exported picture open on the desktop, and here again", async (tab) => {
        const turned = await tab.drag("image", 60, 20);
        const expected = traced(await tab.link());
        assert.notDeepEqual(expected, traced());
        await tab.press("Control+s");
        assert.deepEqual(traced(await tab.downloaded()), expected);
        await tab.click("File", "File/Export a figure…", "export/Export…");
        const picture = await tab.downloaded();
        assert.deepEqual(traced(picture), expected);
        await tab.drag("image", -90, 0);
        await tab.press("Control+s");
        await tab.drop(picture);
        await tab.shows(/Opened .*\.png/);
        assert.deepEqual((await tab.settled()).eye, turned.eye);
    });

    test("an animation's frames come as one archive", async (tab) => {
        const { status } = await tab.run(["render", "--animate", "dolly-zoom", "--size", "64x48", "-o", "zoom-%03d.png"]);
        assert.equal(status, 0);
        assert.match(execFileSync("unzip", ["-t", await tab.downloaded()], { encoding: "utf8" }), /zoom-001\.png +OK[^]*zoom-020\.png +OK/);
    });

    test("a long load shows its progress, leaves the page alive, and can be cancelled", async (tab) => {
        const { widgets, eye } = await tab.settled();
        // The worker is held at its start, so that the load lasts as long as the test needs.
        await tab.page.evaluate(() => (Worker.prototype.postMessage = () => {}));
        await tab.drop(writeFile("sheet.stl", sheetStl(20)));
        await tab.shows(/Loading sheet\.stl/);
        const middle = ([x, y, width, height]) => [x + width / 2, y + height / 2];
        await tab.page.mouse.click(...middle(widgets.Depth));
        await tab.shows(/24/);
        await tab.page.mouse.click(...middle(await tab.page.evaluate(() => frusta.report().widgets.Cancel)));
        await tab.shows(/Cancelled/);
        assert.deepEqual((await tab.settled()).eye, eye);
        await eventually(() => tab.page.workers().length === 0, "the worker to end");
    });

    test("a model too large for the tab is refused, and the scene stays", async (tab) => {
        const link = await tab.link();
        const zeros = (name, size) => {
            const path = writeFile(name, "");
            truncateSync(path, size);
            return path;
        };
        await tab.drop(zeros("vast.stl", 1.5e9));
        await tab.shows(/vast\.stl is too large for this tab's memory/);
        // This file is small enough to be read. Its coordinates are bytes, which need 2.2 GB as doubles.
        const count = 90e6;
        await tab.drop(zeros("huge.bin", 3 * count), writeFile("huge.gltf", JSON.stringify({
            ...JSON.parse(triangleGltf),
            accessors: [{ bufferView: 0, componentType: 5120, count, type: "VEC3" }],
            bufferViews: [{ buffer: 0, byteLength: 3 * count }],
            buffers: [{ uri: "huge.bin", byteLength: 3 * count }],
        })));
        await tab.shows(/huge\.gltf is too large for this tab's memory/);
        assert.equal(await tab.link(), link);
    });

    test("settings and unsaved work survive a reload, and a new visit can recover the work", async (tab) => {
        await tab.click("View", "View/Dark theme");
        const turned = await tab.drag("image", 50, 0);
        assert.deepEqual((await tab.reload()).eye, turned.eye);
        const address = tab.page.url();
        await tab.page.goto("about:blank");
        await tab.page.goto(address);
        assert.notDeepEqual((await tab.settled()).eye, turned.eye);
        assert.deepEqual((await tab.click("File", "File/The latest")).eye, turned.eye);
        const corner = await tab.page.evaluate(() => {
            const context = new OffscreenCanvas(1, 1).getContext("2d");
            context.drawImage(document.querySelector("canvas"), 0, 0);
            return context.getImageData(0, 0, 1, 1).data[0];
        });
        assert.ok(corner < 80, String(corner));
    });

    test("a lesson's own text stays text for screen readers", async (tab) => {
        const text = "<img src=x onerror=alert(1)> & <b>bold</b>";
        await tab.drop(writeFile("own.toml", `version = 1\ntitle = "Mine"\n[[steps]]\ntitle = "First"\ntext = "${text}"\n`));
        await tab.shows(/Step 1 of 1/);
        await tab.settled();
        assert.deepEqual(await tab.page.$$eval("#lesson *", (all) => all.map((one) => one.textContent)), ["Mine, step 1 of 1: First", text]);
        assert.match(await tab.page.$eval("#status", (line) => line.textContent), /Opened own\.toml/);
    });
});
