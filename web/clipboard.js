// The system's clipboard. A page may read it only inside a paste event, or after asking the user.

class SystemClipboard {
    pasted = "";

    constructor(app) {
        this.app = app;
        document.addEventListener("paste", (event) => {
            event.preventDefault();
            const text = event.clipboardData.getData("text/plain");
            const files = [...event.clipboardData.files];
            if (files.length > 0 && !app.status.typing) app.files.hand(files, "dropped");
            else this.paste(text);
        });
    }

    paste(text) {
        this.pasted = text;
        this.app.keyboard.press("V".charCodeAt(0), modifier.control);
    }

    async requestPaste() {
        try {
            this.paste(await navigator.clipboard.readText());
        } catch {
            this.app.complain(`The browser did not hand over the clipboard. Press ${hasCommandKey ? "Cmd" : "Ctrl"}+V instead.`);
        }
    }

    async copy(text) {
        // The older way needs no permission, so it also works in a frame and on a host without HTTPS.
        const fill = (event) => {
            event.preventDefault();
            event.clipboardData.setData("text/plain", text);
        };
        document.addEventListener("copy", fill);
        const copied = document.execCommand("copy");
        document.removeEventListener("copy", fill);
        try {
            // Awaited either way: the program is in the middle of a frame, and must not be called back before its end.
            await (copied || Promise.resolve().then(() => navigator.clipboard.writeText(text)));
        } catch {
            this.app.complain("The browser did not allow copying. Click in the page, and try again.");
        }
    }
}
