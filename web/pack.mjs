// Packs the program and the scripts of this folder into one HTML file.
// Usage: node pack.mjs BUILD_FOLDER LICENCE_FILE...
import { createHash } from "node:crypto";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";

const mostBytes = 5_000_000;
const [build, ...licenceFiles] = process.argv.slice(2);
const own = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const joined = (...names) => `(() => {\n"use strict";\n${names.map(own).join("\n")}})();`;
const hashOf = (script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`;

const parts = {
    icon: Buffer.from(own("../packaging/frusta.svg")).toString("base64"),
    wasm: gzipSync(readFileSync(join(build, "frusta.wasm")), { level: 9 }).toString("base64"),
    program: readFileSync(join(build, "frusta.js"), "utf8"),
    worker: joined("program.js", "worker.js"),
    page: joined("program.js", "storage.js", "downloads.js", "files.js", "clipboard.js", "keyboard.js", "pointer.js",
        "screen.js", "address.js", "main.js"),
    licences: licenceFiles.map((file) => `==== ${basename(file) === "LICENSE" ? "Frusta" : basename(dirname(file))}\n\n${readFileSync(file, "utf8")}`).join("\n"),
};
for (const [name, text] of Object.entries(parts))
    if (/<\/script|<!--/i.test(text)) throw new Error(`the part "${name}" would end its script element early`);
parts.hashes = `${hashOf(parts.program)} ${hashOf(parts.page)}`;

const page = Buffer.from(own("page.html").replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]));
if (page.length > mostBytes) throw new Error(`the page has ${page.length} bytes, and may have ${mostBytes}`);
writeFileSync(join(build, "frusta.html.part"), page);
renameSync(join(build, "frusta.html.part"), join(build, "frusta.html"));
