find_package(Qt6Keychain REQUIRED)
greensward_ui_library(prompt DEPENDS language ui_common PUBLIC Qt6::Network PRIVATE qt6keychain)
