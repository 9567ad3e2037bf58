# Each folder links only folders above it.

frusta_layer(viewing PUBLIC glm::glm)
frusta_layer(support PUBLIC fmt::fmt Threads::Threads)
frusta_layer(platform PRIVATE PkgConfig::egl)
frusta_layer(parameters PUBLIC frusta_viewing frusta_support)
frusta_layer(scene PUBLIC frusta_parameters PRIVATE meshoptimizer::meshoptimizer)
frusta_layer(document PUBLIC frusta_scene)
frusta_layer(explain PUBLIC frusta_parameters)
frusta_layer(figure PUBLIC frusta_document PRIVATE PkgConfig::stb)
frusta_layer(io PUBLIC frusta_figure frusta_platform
    PRIVATE PNG::PNG GIF::GIF PkgConfig::stb PkgConfig::tinygltf PkgConfig::toml nlohmann_json::nlohmann_json)
frusta_layer(render PUBLIC frusta_io glad glfw)
frusta_layer(ui PUBLIC frusta_render frusta_explain PkgConfig::imgui PRIVATE PkgConfig::stb)
frusta_layer(app PUBLIC frusta_ui nlohmann_json::nlohmann_json PRIVATE CLI11::CLI11)
target_compile_definitions(frusta_app PRIVATE FRUSTA_VERSION="${PROJECT_VERSION}")

add_executable(frusta app/main.cpp)
target_link_libraries(frusta PRIVATE frusta_app)

file(GLOB_RECURSE resources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
    ${PROJECT_SOURCE_DIR}/shaders/* ${PROJECT_SOURCE_DIR}/assets/lessons/*.toml)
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
