greensward_test(metrics DEPENDS metrics)
