greensward_test(lessons DEPENDS lessons)
