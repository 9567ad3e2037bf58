// The mouse, the wheel and fingers. One finger is the left button. Two are the right button, and a pinch.

class Pointer {
    /** How far a finger may slip, in CSS pixels, and still tap. */
    static slip = 8;
    /** For each bit of PointerEvent.buttons, the program's button is its index: left, right, middle. */
    #buttons = 0;
    #fingers = new Map();
    /** "undecided", "dragging", "pinching", or "over" until the last finger has left. */
    #gesture = "over";
    #start;
    #firstSpread = 0;
    /** In a frame, the wheel scrolls the course page until the user has clicked here. */
    #ownsWheel = self === top;

    constructor(app) {
        this.app = app;
        const { canvas } = app;
        for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"])
            canvas.addEventListener(type, (event) => event.pointerType === "touch" ? this.#finger(event) : this.#mouse(event));
        canvas.addEventListener("pointerleave", (event) => {
            this.#ownsWheel = self === top;
            if (event.pointerType !== "touch" && this.#buttons === 0) this.#leave();
        });
        canvas.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
        // Each of these would open a menu, take the focus from the hidden field, or start to scroll.
        for (const type of ["contextmenu", "mousedown", "touchend"])
            canvas.addEventListener(type, (event) => event.cancelable && event.preventDefault());
    }

    #move({ clientX, clientY }) {
        const { canvas } = this.app;
        const box = canvas.getBoundingClientRect();
        this.app.post({ type: "move", x: (clientX - box.left) * canvas.width / box.width,
            y: (clientY - box.top) * canvas.height / box.height });
    }

    #leave() {
        this.app.post({ type: "move", x: -1e4, y: -1e4 });
    }

    #takeFocus(event) {
        const { app } = this;
        app.canvas.setPointerCapture(event.pointerId);
        app.keyboard.placeAt(event.clientX, event.clientY);
        (app.status.typing ? app.keyboard.field : app.canvas).focus({ preventScroll: true });
    }

    #mouse(event) {
        this.#move(event);
        if (event.type === "pointerdown") {
            this.#takeFocus(event);
            this.#ownsWheel = true;
        } else if (this.#buttons === 0) {
            return;
        }
        for (const button of [0, 1, 2])
            if ((event.buttons ^ this.#buttons) & (1 << button))
                this.app.post({ type: "button", button, down: (event.buttons & (1 << button)) !== 0 });
        this.#buttons = event.buttons;
        if (event.type === "pointerup") this.app.catchUp();
    }

    #wheel(event) {
        // With Ctrl, the wheel is the browser's zoom.
        if (!this.#ownsWheel || event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        const perNotch = [100, 3, 1][event.deltaMode];
        this.#move(event);
        this.app.post({ type: "wheel", notches: -event.deltaY / perNotch });
    }

    #press(button, down) {
        this.app.post({ type: "button", button, down, byFinger: true });
    }

    #finger(event) {
        if (event.type !== "pointerdown" && !this.#fingers.has(event.pointerId)) return;
        this.#fingers.set(event.pointerId, event);
        if (event.type === "pointerdown") this.#fingerDown(event);
        else if (event.type === "pointermove") this.#fingerMove(event);
        else this.#fingerUp(event);
    }

    /** Puts the cursor between the two fingers, and gives their distance. */
    #straddle() {
        const [a, b] = this.#fingers.values();
        this.#move({ clientX: (a.clientX + b.clientX) / 2, clientY: (a.clientY + b.clientY) / 2 });
        return Math.max(Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY), 1);
    }

    #fingerDown(event) {
        if (this.#fingers.size === 1) {
            // The press waits, since a second finger may follow, and then the first must not have picked or turned.
            this.#gesture = "undecided";
            this.#start = event;
            this.#takeFocus(event);
            this.#move(event);
        } else if (this.#fingers.size === 2 && this.#gesture !== "pinching") {
            if (this.#gesture === "dragging") this.#press(0, false);
            this.#gesture = "pinching";
            this.#firstSpread = this.#straddle();
            this.#press(1, true);
        }
    }

    #fingerMove(event) {
        const slipped = Math.hypot(event.clientX - this.#start.clientX, event.clientY - this.#start.clientY);
        if (this.#gesture === "undecided" && slipped > Pointer.slip) {
            this.#gesture = "dragging";
            this.#press(0, true);
        }
        if (this.#gesture === "dragging") this.#move(event);
        if (this.#gesture === "pinching")
            this.app.post({ type: "pinch", magnification: this.#straddle() / this.#firstSpread });
    }

    #fingerUp(event) {
        this.#fingers.delete(event.pointerId);
        const taps = this.#gesture === "undecided" && event.type === "pointerup";
        if (taps) this.#press(0, true);
        if (taps || this.#gesture === "dragging") this.#press(0, false);
        if (this.#gesture === "pinching") this.#press(1, false);
        this.#gesture = "over";
        // No cursor stays behind a finger, so nothing may stay highlighted.
        this.#leave();
        if (taps) this.app.catchUp();
    }
}
