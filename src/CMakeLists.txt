# Each folder links only folders above it.

frusta_layer(viewing PUBLIC dep::glm)
frusta_layer(support PUBLIC dep::fmt PRIVATE dep::fast_float)
frusta_layer(platform)
frusta_layer(parameters PUBLIC frusta_viewing frusta_support)
frusta_layer(scene PUBLIC frusta_parameters PRIVATE dep::meshoptimizer)
frusta_layer(code PUBLIC frusta_parameters)
frusta_layer(explain PUBLIC frusta_code PRIVATE dep::json)
frusta_layer(document PUBLIC frusta_scene frusta_explain)
frusta_layer(figure PUBLIC frusta_document PRIVATE frusta_platform dep::stb)
frusta_layer(io PUBLIC frusta_figure frusta_platform
    PRIVATE dep::fast_float dep::png dep::zlib dep::gif dep::stb dep::tinygltf dep::draco dep::meshoptimizer dep::toml dep::json)
frusta_layer(render PUBLIC frusta_io dep::opengl)
frusta_layer(ui PUBLIC frusta_render dep::imgui PRIVATE dep::stb)
frusta_layer(app PUBLIC frusta_ui dep::json PRIVATE dep::cli11)
target_compile_definitions(frusta_app PRIVATE FRUSTA_VERSION="${PROJECT_VERSION}")

if(EMSCRIPTEN)
    add_executable(frusta app/web/main.cpp)
else()
    find_package(Threads REQUIRED)
    target_link_libraries(frusta_platform PUBLIC Threads::Threads PRIVATE ${CMAKE_DL_LIBS})
    add_executable(frusta app/desktop/main.cpp)
endif()
target_link_libraries(frusta PRIVATE frusta_app)

file(GLOB_RECURSE resources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
    ${PROJECT_SOURCE_DIR}/shaders/* ${PROJECT_SOURCE_DIR}/assets/*.toml)
set(pairs "fonts/regular=${FONT_REGULAR}|fonts/bold=${FONT_BOLD}|fonts/italic=${FONT_ITALIC}|fonts/mono=${FONT_MONO}")
foreach(resource IN LISTS resources)
    string(APPEND pairs "|${resource}=${PROJECT_SOURCE_DIR}/${resource}")
endforeach()
list(TRANSFORM resources PREPEND ${PROJECT_SOURCE_DIR}/)
set(embedded ${CMAKE_CURRENT_BINARY_DIR}/embedded_files.cpp)
add_custom_command(OUTPUT ${embedded} VERBATIM COMMENT "Embedding shaders, fonts and lessons"
    COMMAND ${CMAKE_COMMAND} -DOUTPUT=${embedded} -DFILES=${pairs} -P ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
    DEPENDS ${resources} ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake)
target_sources(frusta_support PRIVATE ${embedded})
set_source_files_properties(${embedded} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
