// Starts the C++ program, in the page or in a worker. src/app/web/main.cpp lists what it offers.

/** The program's current folder, where it finds what the user has handed over. */
const filesFolder = "/files";

/** `host` holds the functions that the program calls. */
async function startProgram(wasmBinary, host) {
    const program = await createFrusta({ wasmBinary, host });
    program.FS.mkdir(filesFolder);
    program.FS.chdir(filesFolder);
    return program;
}

function drawWith(program, context) {
    const { GL } = program;
    GL.makeContextCurrent(GL.registerContext(context, { majorVersion: 2, enableExtensionsByDefault: false }));
}
