# Compiler and linker settings shared by every target.

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE_PROGRAM})
endif()
find_program(MOLD_PROGRAM mold)
if(MOLD_PROGRAM AND NOT GREENSWARD_SANITIZE)
    add_link_options(-fuse-ld=mold)
endif()

# Fused multiply-adds would make a design depend on the processor.
add_compile_options(-ffp-contract=off -fno-math-errno)

if(GREENSWARD_SANITIZE)
    set(CMAKE_CXX_FLAGS_RELEASE "-Og -g1 -D_GLIBCXX_ASSERTIONS")
    add_compile_options(-fsanitize=${GREENSWARD_SANITIZE} -fno-sanitize-recover=undefined -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${GREENSWARD_SANITIZE})
endif()

set(GREENSWARD_WARNINGS
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual
    -Wimplicit-fallthrough -Wno-sign-conversion -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 raises these inside std::string, std::optional and std::vector on correct code.
    set(GREENSWARD_FALSE_ALARMS -Wno-restrict -Wno-maybe-uninitialized -Wno-stringop-overflow -Wno-array-bounds)
    list(APPEND GREENSWARD_WARNINGS ${GREENSWARD_FALSE_ALARMS})
endif()
if(GREENSWARD_WARNINGS_AS_ERRORS)
    list(APPEND GREENSWARD_WARNINGS -Werror)
endif()
