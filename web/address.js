// The page's address: opening what its fragment says, and keeping it on the step of a lesson.

const asksForEmbedding = () => /[#&]embed(=|&|$)/.test(location.hash);

class Address {
    #step = "";

    constructor(app) {
        this.app = app;
        app.page.setAddress(location.href.split("#")[0]);
        addEventListener("hashchange", () => {
            if (asksForEmbedding() !== app.embedded) return location.reload();
            app.page.openLink(location.href, true);
            app.screen.request();
        });
    }

    #stepOf({ lesson, step }) {
        return lesson ? `lesson=${lesson}&step=${step}` : "";
    }

    /** Opens the state from before a reload, or else the address. */
    async open() {
        const { page, files } = this.app;
        const kept = snapshot.restore();
        page.openLink(kept?.link ?? location.href, !kept?.unsaved);
        this.#step = this.#stepOf(page.status());
        // Only this tab's own record may ask for kept files. An address never can.
        const keys = new Map(kept?.files);
        const wanted = new Set(page.status().missing.map((name) => keys.get(name)).filter(Boolean));
        if (wanted.size === 0) return;
        const { missing } = page.status();
        const found = await keptFiles.fetch([...wanted]);
        const needed = found.filter(({ name }) => missing.includes(name) || !(keys.has(name) || /\.(toml|png)$/i.test(name)));
        if (needed.length > 0) await files.hand(needed, "dropped");
    }

    follow(status) {
        const step = this.#stepOf(status);
        if (step === this.#step) return;
        this.#step = step;
        const fragment = [step, this.app.embedded ? "embed" : ""].filter(Boolean).join("&");
        unlessRefused(() => history.replaceState(null, "", location.href.split("#")[0] + (fragment && `#${fragment}`)));
    }
}
