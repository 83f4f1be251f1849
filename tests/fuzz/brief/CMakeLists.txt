greensward_fuzzer(brief DEPENDS brief)
