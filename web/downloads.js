// What the program writes becomes a download. Several files at once, such as an animation's frames, become one ZIP.

const crcTable = Uint32Array.from({ length: 256 }, (_, crc) => {
    for (let bit = 0; bit < 8; ++bit) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    return crc;
});
const crc32 = (bytes) => ~bytes.reduce((crc, byte) => crcTable[(crc ^ byte) & 255] ^ (crc >>> 8), -1) >>> 0;

/** Uncompressed, as in PKWARE's APPNOTE.TXT, section 4.3. */
function zipOf(files) {
    const u16 = (number) => [number & 255, (number >>> 8) & 255];
    const u32 = (number) => [...u16(number), ...u16(number >>> 16)];
    const now = new Date();
    const time = (now.getHours() << 11) | (now.getMinutes() << 5);
    const date = ((now.getFullYear() - 1980) << 9) | ((now.getMonth() + 1) << 5) | now.getDate();
    const [version, utf8Names, stored] = [20, 1 << 11, 0];
    const parts = [];
    const directory = [];
    let offset = 0;
    for (const { name, bytes } of files) {
        const nameBytes = new TextEncoder().encode(name);
        const facts = [...[version, utf8Names, stored, time, date].flatMap(u16),
            ...[crc32(bytes), bytes.length, bytes.length].flatMap(u32), ...u16(nameBytes.length), ...u16(0)];
        const header = Uint8Array.of(...u32(0x04034b50), ...facts, ...nameBytes);
        directory.push(...u32(0x02014b50), ...u16(version), ...facts, ...Array(10).fill(0), ...u32(offset), ...nameBytes);
        parts.push(header, bytes);
        offset += header.length + bytes.length;
    }
    const end = [...u32(0x06054b50), ...[0, 0, files.length, files.length].flatMap(u16), ...u32(directory.length),
        ...u32(offset), ...u16(0)];
    return [...parts, Uint8Array.from(directory), Uint8Array.from(end)];
}

/** `written` is a list of {path, bytes}. */
function download(written) {
    if (written.length === 0) return;
    const files = written.map(({ path, bytes }) => ({ name: path.split("/").pop(), bytes }));
    const [name, parts] = files.length === 1 ? [files[0].name, [files[0].bytes]]
        : [files[0].name.replace(/[-_]?\d*\.\w+$/, "") + ".zip", zipOf(files)];
    const href = URL.createObjectURL(new Blob(parts, { type: "application/octet-stream" }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    // The browser may be asking where to put it.
    setTimeout(() => URL.revokeObjectURL(href), 10 * 60e3);
}
