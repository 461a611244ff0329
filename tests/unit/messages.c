#include "messages.h"

#include <check.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

void messages_catch(void) {
    FILE *caught = tmpfile();
    ck_assert_ptr_nonnull(caught);
    ck_assert_int_eq(dup2(fileno(caught), STDERR_FILENO), STDERR_FILENO);
    (void)fclose(caught);
}

void messages_expect(const char *part) {
    char text[1024] = "";
    ck_assert_int_ge(pread(STDERR_FILENO, text, sizeof text - 1, 0), 0);
    ck_assert_msg(strstr(text, part) != NULL, "expected '%s' in '%s'", part, text);
}
