// What the browser keeps for us across a reload. A browser may refuse any of it, and the page works without.

function unlessRefused(action) {
    try {
        return action();
    } catch {
        return undefined;
    }
}

/** The program's settings folder, mirrored in localStorage, which all tabs share. */
class SettingsFolder {
    static path = "/settings";
    static prefix = "frusta/";
    #known = new Map();

    constructor(FS) {
        this.FS = FS;
        FS.mkdir(SettingsFolder.path);
        this.fetch();
    }

    fetch() {
        for (const [key, text] of unlessRefused(() => Object.entries(localStorage)) ?? []) {
            const name = key.slice(SettingsFolder.prefix.length);
            if (!key.startsWith(SettingsFolder.prefix) || !/^\w[\w.-]*$/.test(name)) continue;
            this.FS.writeFile(`${SettingsFolder.path}/${name}`, text);
            this.#known.set(name, text);
        }
    }

    write(path, bytes) {
        this.FS.writeFile(path, bytes);
        // The program also renames files here, so every file that has changed is stored.
        for (const name of this.FS.readdir(SettingsFolder.path).filter((entry) => !entry.startsWith("."))) {
            const text = this.FS.readFile(`${SettingsFolder.path}/${name}`, { encoding: "utf8" });
            if (text !== this.#known.get(name)) unlessRefused(() => localStorage.setItem(SettingsFolder.prefix + name, text));
            this.#known.set(name, text);
        }
    }
}

/** The state of this tab: {link, unsaved, files}. Frames of one tab share the storage, so each has its own key. */
const snapshot = {
    key: () => `frusta ${location.href}`,
    keep(state) {
        unlessRefused(() => sessionStorage.setItem(this.key(), JSON.stringify(state)));
    },
    /** Following a link again starts afresh. Only a reload, or the Back button, goes on where the user was. */
    restore() {
        const resumes = ["reload", "back_forward"].includes(performance.getEntriesByType("navigation")[0]?.type);
        return resumes ? unlessRefused(() => JSON.parse(sessionStorage.getItem(this.key()))) : null;
    },
};

/** Copies of the files that a scene's models came from, in IndexedDB. */
const keptFiles = {
    mostBytes: 200e6,
    mostMilliseconds: 7 * 24 * 3600e3,
    keyOf: (files) => JSON.stringify(files.map((file) => [file.name, file.size, file.lastModified])),

    /** Gives what the request of `ask` gives, or undefined. */
    request(ask) {
        return new Promise((resolve, reject) => {
            const opening = indexedDB.open("frusta", 1);
            opening.onupgradeneeded = () => opening.result.createObjectStore("files").createIndex("time", "time");
            opening.onerror = reject;
            opening.onsuccess = () => {
                const transaction = opening.result.transaction("files", "readwrite");
                const request = ask(transaction.objectStore("files"));
                transaction.oncomplete = () => resolve(request.result);
                transaction.onabort = reject;
                opening.result.close();
            };
        }).catch(() => undefined);
    },

    keep(files) {
        if (files.reduce((sum, file) => sum + file.size, 0) > this.mostBytes) return;
        this.request((store) => {
            const old = store.index("time").getAllKeys(IDBKeyRange.upperBound(Date.now() - this.mostMilliseconds));
            old.onsuccess = () => old.result.forEach((key) => store.delete(key));
            return store.put({ files, time: Date.now() }, this.keyOf(files));
        });
    },

    async fetch(keys) {
        const sets = await Promise.all(keys.map((key) => this.request((store) => store.get(key))));
        return sets.flatMap((set) => set?.files ?? []);
    },
};
