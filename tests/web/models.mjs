// Model files for the tests and the benchmark.

/** A binary STL of a wavy sheet, with 2 · cells² triangles. */
export function sheetStl(cells) {
    const bytes = Buffer.alloc(84 + 100 * cells * cells);
    bytes.writeUInt32LE(2 * cells * cells, 80);
    let at = 84;
    for (let i = 0; i < cells; ++i)
        for (let j = 0; j < cells; ++j)
            for (const corners of [[[0, 0], [0, 1], [1, 1]], [[0, 0], [1, 1], [1, 0]]]) {
                at += 12;
                for (const [di, dj] of corners) {
                    const [x, z] = [(i + di) / cells, (j + dj) / cells];
                    for (const value of [x, 0.1 * Math.sin(9 * x) * Math.cos(7 * z), z]) at = bytes.writeFloatLE(value, at);
                }
                at += 2;
            }
    return bytes;
}

export const quadObj = "mtllib quad.mtl\no Tile\nusemtl green\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 1 2 3 4\n";
export const quadMtl = "newmtl green\nKd 0 0.8 0\n";

export const triangleBin = Buffer.from(Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0).buffer);
export const triangleGltf = JSON.stringify({
    asset: { version: "2.0" },
    scenes: [{ nodes: [0] }],
    nodes: [{ name: "Sail", mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
    accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: "VEC3", min: [0, 0, 0], max: [1, 1, 0] }],
    bufferViews: [{ buffer: 0, byteLength: 36 }],
    buffers: [{ uri: "buffers/triangle.bin", byteLength: 36 }],
});
