if(CMAKE_CROSSCOMPILING)
    set(BUILD_GMOCK OFF CACHE BOOL "")
    add_subdirectory(/usr/src/googletest googletest EXCLUDE_FROM_ALL SYSTEM)
    target_compile_options(gtest PRIVATE -O0)
else()
    find_package(GTest REQUIRED)
endif()

add_library(test_support STATIC support/helpers.cpp support/random_document.cpp)
target_include_directories(test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_support PUBLIC frusta_io GTest::gtest GTest::gtest_main)
target_compile_definitions(test_support PUBLIC
    FRUSTA_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data" FRUSTA_DOCS="${PROJECT_SOURCE_DIR}/docs"
    FRUSTA_PROGRAM="$<TARGET_FILE:frusta>" FRUSTA_COMPILER="${CMAKE_CXX_COMPILER}")
# Tests are long and run once: compiling them quickly matters more than running them quickly.
target_compile_options(test_support PUBLIC -O0)

# A program of the *_test.cpp files in these folders, which are named after those of src/.
function(frusta_tests target)
    list(TRANSFORM ARGN APPEND /*_test.cpp OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
    if(WIN32)
        # These need Mesa's classic OpenGL, or start programs of Linux.
        list(FILTER sources EXCLUDE REGEX "/(classic_gl|libraries|code_text|compression)_test")
    endif()
add_executable(${target})
    frusta_sources(${target} "${sources}" <gtest/gtest.h>)
endfunction()

# Everything below render/, and the classic OpenGL that it is checked against.
frusta_tests(core_tests viewing support parameters scene code document explain figure io fuzz)
add_library(fuzz_parsers STATIC fuzz/parsers.cpp)
target_include_directories(fuzz_parsers PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(fuzz_parsers PUBLIC frusta_io frusta_explain)
target_link_libraries(core_tests PRIVATE test_support fuzz_parsers dep::json dep::zlib)
if(WIN32)
    target_compile_options(core_tests PRIVATE -Wa,-mbig-obj)
    return()
endif()
find_package(PkgConfig REQUIRED)
pkg_check_modules(classic_gl REQUIRED IMPORTED_TARGET egl gl glu)
target_link_libraries(core_tests PRIVATE PkgConfig::classic_gl ${CMAKE_DL_LIBS})
target_sources(test_support PRIVATE support/process.cpp)

add_library(fixtures OBJECT support/fixtures.cpp)
target_link_libraries(fixtures PUBLIC test_support frusta_app)
frusta_tests(app_tests render ui app)
target_link_libraries(app_tests PRIVATE fixtures dep::gif)
target_compile_definitions(app_tests PRIVATE FRUSTA_SANITIZED=$<BOOL:${FRUSTA_SANITIZE}>)
add_dependencies(app_tests frusta)

# Only scripts/test-windows runs these.
frusta_tests(wine_tests windows)
target_link_libraries(wine_tests PRIVATE fixtures)
add_dependencies(wine_tests frusta)

include(GoogleTest)
set(discovery DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
gtest_discover_tests(core_tests ${discovery})
gtest_discover_tests(app_tests TEST_FILTER -RealWindow.* ${discovery} PROPERTIES TIMEOUT 300)
# These share the display's one mouse and keyboard. GLX unloads its driver, whose leaks then have no name to ignore.
gtest_discover_tests(app_tests TEST_FILTER RealWindow.* ${discovery} PROPERTIES TIMEOUT 300 RESOURCE_LOCK display
    ENVIRONMENT LSAN_OPTIONS=detect_leaks=0)

foreach(parser obj mtl ply stl gltf scene link matrix cameras colmap code)
    # Without libFuzzer these are still compiled, so that they cannot rot.
    if(FRUSTA_FUZZERS)
        add_executable(fuzz_${parser} fuzz/entry.cpp)
        target_link_options(fuzz_${parser} PRIVATE -fsanitize=fuzzer)
    else()
        add_library(fuzz_${parser} OBJECT fuzz/entry.cpp)
    endif()
    target_compile_definitions(fuzz_${parser} PRIVATE FRUSTA_PARSER="${parser}")
    target_link_libraries(fuzz_${parser} PRIVATE fuzz_parsers)
endforeach()
