#include "cli/report.h"

#include "output/stream.h"

#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <stdint.h>
#include <time.h>
#include <unistd.h>

enum { PROGRESS_COLUMNS = 79, PROGRESS_PERIOD_MS = 100 };

static const char *program = "rmstuck";
static bool progress_visible;

void report(const char *format, ...) {
    char text[8192];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    /* Messages quote input, which must not steer the terminal. */
    for (char *c = text; *c != '\0'; c++) {
        if ((unsigned char)*c < ' ' || *c == '\x7f') {
            *c = '?';
        }
    }
    progress_clear();
    (void)fprintf(stderr, "%s: %s\n", program, text);
}

void progress_show(const char *format, ...) {
    static int64_t due_ms;
    struct timespec now;
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    const int64_t now_ms = (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
    if (now_ms < due_ms) {
        return;
    }
    due_ms = now_ms + PROGRESS_PERIOD_MS;
    if (!isatty(STDERR_FILENO)) {
        return;
    }
    char text[PROGRESS_COLUMNS + 1];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    (void)fprintf(stderr, "\r%s\033[K", text);
    progress_visible = true;
}

void progress_clear(void) {
    if (progress_visible) {
        (void)fputs("\r\033[K", stderr);
        progress_visible = false;
    }
}

void program_start(const char *name) {
    program = name;
    /* A closed standard stream must keep failing, and not become the next file that is opened. */
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        if (fcntl(descriptor, F_GETFD) < 0) {
            (void)open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
        }
    }
    /* A closed pipe and a file-size limit become write errors, which get a message. */
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
}

int program_finish(exit_code code) {
    progress_clear();
    return (int)(stream_flush(stdout, "standard output") ? code : EXIT_ERROR);
}
