greensward_fuzzer(project DEPENDS io)
