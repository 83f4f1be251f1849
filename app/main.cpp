#include "app/desktop/frontend.h"

int main(int argc, char** argv) {
    return greensward::app::runProgram(argc, argv, greensward::app::desktopFrontend(argv[0]));
}
