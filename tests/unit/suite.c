#include "suite.h"

#include <stdlib.h>

int main(int argc, char **argv) {
    (void)argc;
    TCase *tests = tcase_create("all");
    /* Catches a hang; it is no measure of speed. */
    tcase_set_timeout(tests, 600);
    add_tests(tests);

    Suite *suite = suite_create(argv[0]);
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
