# Script: writes OUTPUT, a C++ file that holds every text resource under FOLDER.

file(GLOB_RECURSE names RELATIVE ${FOLDER} ${FOLDER}/*.json ${FOLDER}/*.txt ${FOLDER}/*.md)
list(SORT names)
set(code "#include \"core/base/resources.h\"\n\nnamespace greensward {\n\n")
string(APPEND code "std::span<const Resource> allResources() {\n    static const Resource resources[] = {\n")
foreach(name IN LISTS names)
    file(READ ${FOLDER}/${name} text)
    string(APPEND code "        {\"${name}\", R\"resource(${text})resource\"},\n")
endforeach()
string(APPEND code "    };\n    return resources;\n}\n\n} // namespace greensward\n")
file(WRITE ${OUTPUT} "${code}")
