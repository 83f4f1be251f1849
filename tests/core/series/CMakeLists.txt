greensward_test(series DEPENDS series)
