cmake_minimum_required(VERSION 3.25)
project(frusta VERSION 0.1.0 DESCRIPTION "Shows how a 3D point becomes a pixel" LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

option(FRUSTA_TESTS "Build the tests" OFF)
option(FRUSTA_BENCHMARKS "Build the benchmarks" OFF)
option(FRUSTA_FUZZERS "Build the libFuzzer targets (Clang only)" OFF)
option(FRUSTA_WERROR "Treat warnings as errors" OFF)
option(FRUSTA_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

include(cmake/Targets.cmake)
add_subdirectory(third_party)
add_subdirectory(src)

include(cmake/Install.cmake)

if(FRUSTA_BENCHMARKS)
    add_subdirectory(bench)
endif()
if(FRUSTA_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
