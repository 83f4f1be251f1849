greensward_test(metrics_reference DEPENDS metrics io)
