// A second copy of the program, which reads models and runs commands while the page goes on drawing.
let program;
let context;
let written = [];

const host = {
    write: (path, bytes) => written.push({ path, bytes: bytes.slice() }),
    useOffscreenContext() {
        if (context && !context.isContextLost()) return true;
        context = self.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext("webgl2", { antialias: false });
        if (context) drawWith(program, context);
        return Boolean(context);
    },
};

function readModels(files) {
    const models = [];
    const names = files.map((file) => file.name).filter((name) => program.isModelFile(name));
    for (const [index, name] of names.entries()) {
        let told = 0;
        const tell = (fraction) => {
            if (fraction - told > 0.005) postMessage({ fraction: (index + (told = fraction)) / names.length });
        };
        const failure = program.packModelFile(name, tell, (bytes) => models.push({ name, bytes: bytes.slice() }));
        if (failure) return { ...failure, models: [] };
    }
    return { error: "", models };
}

onmessage = async ({ data: { wasm, files, command } }) => {
    try {
        program ??= await startProgram(wasm, host);
        const { FS } = program;
        // This file system reads the user's files in place, without a copy in memory.
        FS.mount(FS.filesystems.WORKERFS, { files }, filesFolder);
        written = [];
        const result = command ? { outcome: program.runCommand(...command), written } : readModels(files);
        FS.unmount(filesFolder);
        postMessage({ result }, (result.models ?? []).map((model) => model.bytes.buffer));
    } catch (error) {
        postMessage({ failure: String(error?.message ?? error), outOfMemory: error instanceof RangeError });
    }
};
