# cmake --install, and a Debian package through CPack.

include(GNUInstallDirs)

# The man page and the completion script come from the program's own table of flags.
set(generated ${PROJECT_BINARY_DIR}/generated)
install(CODE "
    file(MAKE_DIRECTORY \"${generated}\")
    execute_process(COMMAND \"$<TARGET_FILE:frusta>\" --man OUTPUT_FILE \"${generated}/frusta.1\"
        COMMAND_ERROR_IS_FATAL ANY)
    execute_process(COMMAND \"$<TARGET_FILE:frusta>\" --completion OUTPUT_FILE \"${generated}/frusta\"
        COMMAND_ERROR_IS_FATAL ANY)")
install(TARGETS frusta)
install(FILES ${generated}/frusta.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${generated}/frusta DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES packaging/frusta.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES packaging/frusta.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES README.md LICENSE third_party/LICENSES.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})

# What is built into the program must travel with its licence.
foreach(package fonts-inter fonts-dejavu-core libimgui-dev libglm-dev libcli11-dev libfast-float-dev
        nlohmann-json3-dev python3-glad)
    install(FILES /usr/share/doc/${package}/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR}/licenses RENAME ${package}
        OPTIONAL)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Frusta authors")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "An interactive viewer of cameras, projections, clipping, depth and picking.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, where dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libegl1, libgl1, libgl1-mesa-dri")
include(CPack)
