# What frusta.exe has beyond the program: its icon, its version, and a manifest.

enable_language(RC)
target_link_libraries(frusta_platform PRIVATE comdlg32 ole32 shell32 uuid)
target_link_options(frusta_platform INTERFACE LINKER:--wrap=mbrtowc,--undefined=__wrap_mbrtowc)
# Windows gives a thread 1 or 2 MB, and the limits on nesting were chosen for 8.
target_link_options(frusta_options INTERFACE -static LINKER:--stack,8388608)

set(resources ${PROJECT_BINARY_DIR}/resources)
file(MAKE_DIRECTORY ${resources})
find_program(RSVG_CONVERT rsvg-convert REQUIRED NO_CMAKE_FIND_ROOT_PATH)
find_program(ICOTOOL icotool REQUIRED NO_CMAKE_FIND_ROOT_PATH)
set(icon ${PROJECT_SOURCE_DIR}/packaging/frusta.svg)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${icon})
foreach(side 16 24 32 48 64 256)
    execute_process(COMMAND ${RSVG_CONVERT} -w ${side} -h ${side} -o ${resources}/${side}.png ${icon} COMMAND_ERROR_IS_FATAL ANY)
endforeach()
execute_process(COMMAND ${ICOTOOL} --create -o frusta.ico 16.png 24.png 32.png 48.png 64.png --raw=256.png
    WORKING_DIRECTORY ${resources} COMMAND_ERROR_IS_FATAL ANY)

configure_file(packaging/frusta.manifest ${resources}/frusta.manifest COPYONLY)
configure_file(packaging/frusta.rc.in ${resources}/frusta.rc @ONLY)
add_library(frusta_resources OBJECT ${resources}/frusta.rc)
set_source_files_properties(${resources}/frusta.rc PROPERTIES OBJECT_DEPENDS "${resources}/frusta.manifest;${icon}")
target_link_libraries(frusta PRIVATE frusta_resources)
target_link_options(frusta PRIVATE $<$<CONFIG:Release>:-s>)
