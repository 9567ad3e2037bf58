add_executable(frusta_bench drags.cpp frames.cpp)
target_link_libraries(frusta_bench PRIVATE frusta_app)

add_executable(make_model make_model.cpp)
target_link_libraries(make_model PRIVATE frusta_io)

add_executable(bare_window bare_window.cpp)
target_link_libraries(bare_window PRIVATE frusta_options dep::opengl)

add_library(first_swap MODULE first_swap.cpp)
target_link_libraries(first_swap PRIVATE frusta_options dep::opengl ${CMAKE_DL_LIBS})
set_target_properties(first_swap PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
