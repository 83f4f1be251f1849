greensward_fuzzer(prompt DEPENDS language)
