# Links the program for a browser, and packs it with web/ into the one file frusta.html.

target_link_options(frusta PRIVATE -fwasm-exceptions -sSUPPORT_LONGJMP=wasm --bind --no-entry -lworkerfs.js
    -sMODULARIZE -sEXPORT_NAME=createFrusta -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0
    -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=48MB -sTOTAL_STACK=8MB
    -sEXPORTED_RUNTIME_METHODS=FS,GL)

file(GLOB page_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/web/*)
find_program(NODE node REQUIRED NO_CMAKE_FIND_ROOT_PATH)
add_custom_command(OUTPUT frusta.html VERBATIM COMMENT "Packing frusta.html" DEPENDS frusta ${page_sources}
    COMMAND ${NODE} ${PROJECT_SOURCE_DIR}/web/pack.mjs ${PROJECT_BINARY_DIR} ${FRUSTA_PAGE_LICENSES})
add_custom_target(page ALL DEPENDS frusta.html)
