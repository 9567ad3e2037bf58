// Starts the page, and joins its parts. docs/browser.md describes window.frusta.

function bytesOfText(text) {
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; ++i) bytes[i] = text.charCodeAt(i);
    return bytes;
}

async function unpackWasm() {
    const element = document.getElementById("wasm");
    const packed = Uint8Array.fromBase64?.(element.textContent) ?? bytesOfText(atob(element.textContent));
    element.remove();
    return new Response(new Response(packed).body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

class App {
    canvas = document.getElementById("canvas");
    embedded = asksForEmbedding();
    status = {};
    #presenting = false;
    #spoken = "";
    #keeping;

    async start() {
        if (!self.WebAssembly?.Tag || !self.DecompressionStream)
            throw new Error("This browser is too old for Frusta. Please update it, or try another one.");
        const starting = unpackWasm().then(async (wasm) => [wasm, await startProgram(wasm, this.#host())]);
        const context = webGl2Of(this.canvas);
        if (!context)
            throw new Error("Frusta needs WebGL 2, and this browser does not offer it. Turn on hardware acceleration in " +
                "the browser's settings, or try another browser.");
        const [wasm, program] = await starting;
        this.program = program;
        this.settings = new SettingsFolder(program.FS);
        drawWith(program, context);
        this.page = new program.Page(this.embedded, hasCommandKey);
        this.screen = new Screen(this, context, () => this.#afterFrame());
        this.files = new Files(this, wasm);
        this.clipboard = new SystemClipboard(this);
        this.keyboard = new Keyboard(this);
        this.pointer = new Pointer(this);
        this.address = new Address(this);
        this.#listen();
        await this.address.open();
        // A frame that took the focus would take the keys from its course page.
        if (self === top) this.canvas.focus();
        // The widgets need two updates to find their places, and one more for each round of new glyphs.
        this.screen.frame((updates) => updates < 2 || (this.status.lacksGlyphs && updates < 6));
        await this.screen.firstFrameDrawn();
    }

    #host() {
        return {
            write: (path, bytes) => (path.startsWith(`${SettingsFolder.path}/`) ? this.settings : this.files).write(path, bytes),
            load: (names) => this.files.load(names),
            chooseFiles: () => this.files.picker.click(),
            pastedText: () => this.clipboard.pasted,
            requestPaste: () => void Promise.resolve().then(() => this.clipboard.requestPaste()),
            copy: (text) => void this.clipboard.copy(text),
        };
    }

    #listen() {
        addEventListener("pagehide", () => this.keepState(true));
        // A phone may end a hidden tab without another word.
        document.addEventListener("visibilitychange", () => {
            if (document.hidden) this.keepState(matchMedia("(pointer: coarse)").matches);
        });
        addEventListener("storage", () => this.settings.fetch());
        document.addEventListener("fullscreenchange", () => {
            if (!document.fullscreenElement) this.page.stopPresenting();
            this.screen.request();
        });
    }

    post(event) {
        this.page.post(event);
        this.screen.request();
    }

    complain(message) {
        this.page.complain(message);
        this.screen.request();
    }

    /** Handles all events now. Some browsers open a picker, a keyboard or the full screen only during the user's own event. */
    catchUp() {
        this.screen.frame((updates) => this.status.hasEvents && updates < 50);
    }

    keepState(leaving = false) {
        const link = this.page.link();
        if (link) snapshot.keep({ link, unsaved: this.status.unsaved, files: [...this.files.keptKeys] });
        if (!this.embedded) this.page.keepWork(leaving);
    }

    #afterFrame() {
        const { status } = this;
        if (!status.working) this.files.deliver();
        this.keyboard.follow(status.typing);
        this.address.follow(status);
        if (status.presenting !== this.#presenting) this.#present(status.presenting);
        this.#speak(status);
        clearTimeout(this.#keeping);
        this.#keeping = setTimeout(() => this.keepState(), 300);
    }

    #present(presenting) {
        this.#presenting = presenting;
        // Where the full screen is not allowed, presenting fills the page.
        if (presenting && document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
        if (!presenting && document.fullscreenElement) document.exitFullscreen();
    }

    #speak({ lessonText, statusText, busy }) {
        const line = document.getElementById("status");
        if (line.textContent !== statusText && (!busy || this.status.working)) line.textContent = statusText;
        if (this.#spoken === lessonText.join("\n")) return;
        this.#spoken = lessonText.join("\n");
        document.getElementById("lesson").replaceChildren(...lessonText.map((textContent, index) =>
            Object.assign(document.createElement(index === 0 ? "h2" : "p"), { textContent })));
    }
}

const app = new App();
const ready = app.start();
ready.catch((error) => showCover(error.message ?? "Frusta could not start in this browser."));

window.frusta = Object.freeze({
    ready,
    report: () => JSON.parse(app.page.report()),
    link: () => app.page.link(),
    run: async (commandArguments, input) => {
        await ready;
        return app.files.run(commandArguments, input);
    },
});
