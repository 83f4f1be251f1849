greensward_benchmark(files DEPENDS export pipeline)
