greensward_benchmark(language DEPENDS language)
