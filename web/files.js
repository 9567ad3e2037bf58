// The user's files: taking them from the picker or a drop, and having a worker read them.

/** The page holds a model about three times, in at most 2 GB: as it arrives, as it is kept, and as it is drawn. */
const mostModelBytes = 500e6;
/** A worker reads a model's whole file into its own 2 GB. */
const mostFileBytes = 1e9;
/** Scenes, lessons and pictures are copied into the page's own memory. */
const mostDocumentBytes = 200e6;
const tooLarge = (name) => `${name} is too large for this tab's memory. The desktop program can open larger files.`;

class Files {
    /** The latest file of each name. */
    #handed = new Map();
    /** For each model's name, the key under which it is kept with the files that came with it. */
    keptKeys = new Map();
    #written = [];
    #commandWorker;
    #commands = Promise.resolve();
    #workerAddress;

    constructor(app, wasm) {
        this.app = app;
        this.wasm = wasm;
        this.picker = document.getElementById("picker");
        this.picker.addEventListener("change", () => {
            const files = [...this.picker.files];
            this.picker.value = "";
            this.hand(files, "chosen");
        });
        document.addEventListener("dragover", (event) => event.preventDefault());
        document.addEventListener("drop", (event) => {
            event.preventDefault();
            const { files } = event.dataTransfer;
            if (files.length > 0) this.hand([...files], "dropped");
            else app.clipboard.paste(event.dataTransfer.getData("text/plain"));
        });
    }

    async hand(files, type) {
        const { FS, isModelFile } = this.app.program;
        for (const file of files) {
            this.#handed.set(file.name, file);
            const isDocument = !isModelFile(file.name) && !/\.(bin|mtl|jpe?g)$/i.test(file.name);
            if (file.size > (isDocument ? mostDocumentBytes : mostFileBytes)) return this.app.complain(tooLarge(file.name));
            try {
                const bytes = new Uint8Array(await (isDocument ? file : file.slice(0, 1)).arrayBuffer());
                FS.writeFile(`${filesFolder}/${file.name}`, bytes);
            } catch {
                return this.app.complain(`${file.name} cannot be read. If it is a folder, open the files inside it.`);
            }
        }
        this.app.post({ type, names: files.map((file) => file.name) });
    }

    #startWorker() {
        const sources = ["program", "worker"].map((id) => `${document.getElementById(id).textContent}\n;`);
        this.#workerAddress ??= URL.createObjectURL(new Blob(sources, { type: "text/javascript" }));
        return new Worker(this.#workerAddress);
    }

    /** Each load has a worker of its own, so that cancelling is instant and gives all of its memory back. */
    load(names) {
        const files = names.map((name) => this.#handed.get(name)).filter(Boolean);
        const modelNames = names.filter((name) => this.app.program.isModelFile(name));
        const job = { fraction: 0, ended: modelNames.length === 0, error: "", models: [], cancel() {} };
        if (job.ended) return job;
        const worker = this.#startWorker();
        const end = (result) => {
            worker.terminate();
            Object.assign(job, result, { ended: true });
        };
        job.cancel = () => end({});
        worker.onerror = () => end({ error: `${modelNames[0]} cannot be read, because this page may not start a worker.` });
        worker.onmessage = ({ data: { fraction, result, failure, outOfMemory } }) => {
            if (fraction !== undefined) return void (job.fraction = fraction);
            const bytes = result?.models.reduce((sum, model) => sum + model.bytes.length, 0);
            if (outOfMemory || result?.outOfMemory || bytes > mostModelBytes)
                return end({ error: tooLarge(modelNames[0]) });
            end(result ?? { error: `${modelNames[0]} cannot be read: ${failure}` });
            if (job.error) return;
            keptFiles.keep(files);
            for (const name of modelNames) this.keptKeys.set(name, keptFiles.keyOf(files));
        };
        worker.postMessage({ wasm: this.wasm, files });
        return job;
    }

    /** Commands run one after another, and may name any file that was handed over. */
    run(commandArguments, input) {
        const command = [Array.from(commandArguments, String), input ?? ""];
        const done = this.#commands.then(() => new Promise((resolve) => {
            const worker = (this.#commandWorker ??= this.#startWorker());
            const fail = (cause) => {
                worker.terminate();
                this.#commandWorker = undefined;
                resolve({ status: 1, stdout: "", stderr: `frusta: ${cause}\n` });
            };
            worker.onerror = () => fail("this page may not start a worker");
            worker.onmessage = ({ data: { result, failure } }) => {
                if (!result) return fail(failure);
                download(result.written);
                resolve(result.outcome);
            };
            worker.postMessage({ wasm: this.wasm, files: [...this.#handed.values()], command });
        }));
        this.#commands = done.catch(() => {});
        return done;
    }

    write(path, bytes) {
        this.#written.push({ path, bytes: bytes.slice() });
        // A lesson is read back to add a step to it. Of other files, only the name needs to be taken.
        this.app.program.FS.writeFile(path, path.endsWith(".toml") ? bytes : "");
    }

    deliver() {
        download(this.#written.splice(0));
    }
}
