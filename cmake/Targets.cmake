# Compiler settings shared by everything that we wrote, and the helpers that apply them.

# Code for one kind of platform alone is in a folder of that name, inside its layer.
if(EMSCRIPTEN)
    set(other_platforms desktop)
    add_compile_options(-fwasm-exceptions -sSUPPORT_LONGJMP=wasm)
elseif(WIN32)
    set(other_platforms "web|posix")
    add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN)
else()
    set(other_platforms "web|windows")
endif()

add_library(frusta_options INTERFACE)
target_include_directories(frusta_options INTERFACE ${PROJECT_SOURCE_DIR}/src)
# Clang's -Wconversion takes in sign conversions and GCC's does not; both get GCC's meaning.
target_compile_options(frusta_options INTERFACE -Wall -Wextra -Wconversion -Wno-sign-conversion
    $<$<BOOL:${FRUSTA_WERROR}>:-Werror>)

if(FRUSTA_SANITIZE)
    target_compile_options(frusta_options INTERFACE -fsanitize=address,undefined -fno-sanitize-recover=all
        -fno-omit-frame-pointer -g1 $<$<BOOL:${FRUSTA_FUZZERS}>:-fsanitize=fuzzer-no-link>)
    target_link_options(frusta_options INTERFACE -fsanitize=address,undefined)
endif()

# Further arguments are headers to precompile.
function(frusta_sources target sources)
    target_sources(${target} PRIVATE ${sources})
    target_link_libraries(${target} PUBLIC frusta_options)
    if(NOT CMAKE_UNITY_BUILD AND NOT target STREQUAL "frusta_support")
        target_precompile_headers(${target} PRIVATE <algorithm> <functional> <map> <memory> <mutex> <optional> <span>
            <string> <variant> <vector> <filesystem> <glm/glm.hpp> <glm/gtc/quaternion.hpp> <fmt/format.h> ${ARGN})
    endif()
endfunction()

# One folder of src/ as a library. It takes every source file below it, so that a new file needs no line here.
function(frusta_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "PUBLIC;PRIVATE")
    add_library(frusta_${name} STATIC)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/src/${name}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$|/(${other_platforms})/")
    frusta_sources(frusta_${name} "${sources}")
    target_link_libraries(frusta_${name} PUBLIC ${layer_PUBLIC} PRIVATE ${layer_PRIVATE})
endfunction()
