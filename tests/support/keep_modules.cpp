// Linked only under AddressSanitizer. Mesa's driver holds its caches in globals, which the leak check can follow only
// while the driver is loaded.

extern "C" int dlclose(void* /*module*/) {
    return 0;
}
