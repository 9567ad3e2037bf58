# Links the program for a browser, and packs it with web/ into the one file frusta.html.

target_link_options(frusta PRIVATE -fwasm-exceptions -sSUPPORT_LONGJMP=wasm --bind --no-entry -lworkerfs.js
    -sMODULARIZE -sEXPORT_NAME=createFrusta -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0
    -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=48MB -sTOTAL_STACK=8MB
    -sEXPORTED_RUNTIME_METHODS=FS,GL)

# A browser compiles a whole function when it is first called. Merging each into its only caller would make huge ones.
target_link_options(frusta PRIVATE -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=40)

# What is built into the page must travel with its licence.
file(STRINGS ${PROJECT_SOURCE_DIR}/third_party/dependencies.txt packages REGEX "^[a-z]")
list(FILTER packages EXCLUDE REGEX "^(glfw|glad) ")
list(TRANSFORM packages REPLACE "^[^ ]+ +([^ ]+) .*" "\\1")
set(licences ${PROJECT_SOURCE_DIR}/LICENSE)
if(EXISTS /usr/share/common-licenses/Apache-2.0)
    list(APPEND licences /usr/share/common-licenses/Apache-2.0)
endif()
foreach(package ${packages} emscripten)
    if(EXISTS /usr/share/doc/${package}/copyright)
        list(APPEND licences /usr/share/doc/${package}/copyright)
    else()
        message(WARNING "The page lacks the licence of ${package}. Add it before you pass the page on.")
    endif()
endforeach()

file(GLOB page_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/web/*)
find_program(NODE node REQUIRED NO_CMAKE_FIND_ROOT_PATH)
add_custom_command(OUTPUT frusta.html VERBATIM COMMENT "Packing frusta.html" DEPENDS frusta ${page_sources}
    COMMAND ${NODE} ${PROJECT_SOURCE_DIR}/web/pack.mjs ${PROJECT_BINARY_DIR} ${licences})
add_custom_target(page ALL DEPENDS frusta.html)
