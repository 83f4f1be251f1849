greensward_benchmark(growth DEPENDS series growth entropy)
