# What `cmake --install` installs, and the .deb that `cpack` makes of it.

include(CMakePackageConfigHelpers)

install(TARGETS greensward RUNTIME)
install(FILES greensward.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES greensward.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
set(icon ${PROJECT_SOURCE_DIR}/resources/icons/greensward.svg)
set(icons ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable)
install(FILES ${icon} DESTINATION ${icons}/apps)
install(FILES ${icon} DESTINATION ${icons}/mimetypes RENAME application-x-greensward.svg)

set(manual ${CMAKE_CURRENT_BINARY_DIR}/greensward.1)
configure_file(greensward.1.in ${manual} @ONLY)
file(ARCHIVE_CREATE OUTPUT ${manual}.gz PATHS ${manual} FORMAT raw COMPRESSION GZip)
install(FILES ${manual}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
set(documents ${CMAKE_INSTALL_DATADIR}/doc/greensward)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${documents} OPTIONAL)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/resources/examples DESTINATION ${documents})

# The core, for find_package(Greensward). Building the program builds all of it.
get_property(core GLOBAL PROPERTY GREENSWARD_CORE_LIBRARIES)
add_dependencies(greensward ${core})
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Greensward)
install(TARGETS ${core} EXPORT GreenswardTargets ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}/greensward)
install(EXPORT GreenswardTargets NAMESPACE Greensward:: DESTINATION ${package})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/core DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/greensward
    FILES_MATCHING PATTERN "*.h" REGEX "/core/(cmake|io/gdal|io/project)$" EXCLUDE)
list(TRANSFORM core REPLACE "^greensward_" "Greensward::" OUTPUT_VARIABLE imported)
configure_file(GreenswardConfig.cmake.in GreenswardConfig.cmake @ONLY)
write_basic_package_version_file(GreenswardConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/GreenswardConfig.cmake
    ${CMAKE_CURRENT_BINARY_DIR}/GreenswardConfigVersion.cmake ${PROJECT_SOURCE_DIR}/core/cmake/Dependencies.cmake
    DESTINATION ${package})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME greensward)
set(CPACK_PACKAGE_CONTACT "The Greensward project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Set targets for a park or a landscape mosaic with sliders or a sentence.
Greensward finds a design that meets them, shows it in plan and in 3D, and
exports it for CAD, GIS, print and game engines.")
# dpkg-shlibdeps finds what is linked. These are loaded at run time: Qt's platforms and icons, OpenGL and the fonts.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libgl1, libglx-mesa0, libgl1-mesa-dri, gdal-data, fonts-inter, \
fonts-dejavu-core, hicolor-icon-theme")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "xvfb, xauth, gdal-bin")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
include(CPack)
