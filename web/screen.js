// The canvas: its WebGL context, its size in the device's pixels, and frames, which run only while there is work.

function showCover(message) {
    document.getElementById("message").textContent = message;
    document.getElementById("cover").hidden = false;
}

function webGl2Of(canvas) {
    // The program smooths its own edges, and draws into buffers of its own.
    return canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false, preserveDrawingBuffer: true });
}

class Screen {
    /** Until the first frame is on the screen, another would only hold it up. */
    #requested = true;
    #lastTime = 0;
    #exactSize;
    lost = false;

    /** `afterFrame` is called after each frame. */
    constructor(app, context, afterFrame) {
        Object.assign(this, { app, context, afterFrame });
        const { canvas } = app;
        this.mostPixels = Math.min(context.getParameter(context.MAX_RENDERBUFFER_SIZE), 8192);
        const observer = new ResizeObserver(([entry]) => {
            this.#exactSize = entry.devicePixelContentBoxSize?.[0];
            this.request();
        });
        try {
            observer.observe(canvas, { box: "device-pixel-content-box" });
        } catch {
            observer.observe(canvas);
        }
        addEventListener("resize", () => this.request());
        this.#watchPixelRatio();
        canvas.addEventListener("webglcontextlost", (event) => {
            // This asks the browser to give the context back.
            event.preventDefault();
            app.keepState();
            this.lost = true;
            app.page.loseGraphics();
            showCover("The browser has taken the graphics away for a moment. Your work is kept. If this stays, reload the page.");
        });
        canvas.addEventListener("webglcontextrestored", () => {
            drawWith(app.program, context);
            app.page.restoreGraphics();
            this.lost = false;
            this.request();
        });
    }

    #watchPixelRatio() {
        matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => {
            this.request();
            this.#watchPixelRatio();
        }, { once: true });
    }

    /** Gives the canvas one pixel for each of the device's. Gives the pixel ratio, and whether the canvas was wiped. */
    #fit() {
        const { canvas } = this.app;
        const box = canvas.getBoundingClientRect();
        const ratio = Math.min(devicePixelRatio, this.mostPixels / Math.max(box.width, box.height, 1));
        // Only the browser knows which way it rounded, but its answer is late after a resize.
        const pixels = (length, exact) => Math.abs(exact - length * ratio) <= 1 ? exact : Math.round(length * ratio);
        const size = { width: pixels(box.width, this.#exactSize?.inlineSize), height: pixels(box.height, this.#exactSize?.blockSize) };
        const wiped = size.width !== canvas.width || size.height !== canvas.height;
        if (wiped) Object.assign(canvas, size);
        return { ratio, wiped };
    }

    /** The browser draws in another process, which at first also has the shaders to compile. */
    async firstFrameDrawn() {
        const gl = this.context;
        const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
        gl.flush();
        while (gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED)
            await new Promise((resolve) => setTimeout(resolve, 5));
        gl.deleteSync(fence);
        this.#requested = false;
        this.request();
    }

    request() {
        if (this.#requested) return;
        this.#requested = true;
        requestAnimationFrame(() => {
            this.#requested = false;
            this.frame();
        });
    }

    /** `goesOn` is asked after each update whether another must follow at once. */
    frame(goesOn = () => false) {
        if (this.lost || this.context.isContextLost()) return;
        const { app } = this;
        const { ratio, wiped } = this.#fit();
        let updates = 0;
        do {
            const now = performance.now();
            app.page.update(app.canvas.width, app.canvas.height, ratio, Math.min((now - this.#lastTime) / 1000, 0.25));
            this.#lastTime = now;
            app.status = app.page.status();
            ++updates;
        } while (goesOn(updates));
        app.page.draw(wiped);
        document.getElementById("cover").hidden = true;
        if (app.status.busy) this.request();
        this.afterFrame();
    }
}
