#include "cli/program.h"

#include "output/stream.h"

#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

void program_start(const char *name) {
    report_as(name);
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
