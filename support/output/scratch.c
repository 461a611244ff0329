#include "output/scratch.h"

#include "allocate.h"
#include "cli/report.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct scratch_path {
    struct scratch_path *older;
    char *path;
    bool folder;
} scratch_path;

static const int fatal_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXCPU};
enum { FATAL_SIGNAL_COUNT = sizeof fatal_signals / sizeof *fatal_signals };

/* The lists change only while signals are held. */
static scratch *active;
static unsigned holds;
static sigset_t mask_before_hold;

static sigset_t fatal_set(void) {
    sigset_t set;
    (void)sigemptyset(&set);
    for (size_t i = 0; i < FATAL_SIGNAL_COUNT; i++) {
        (void)sigaddset(&set, fatal_signals[i]);
    }
    return set;
}

void signals_hold(void) {
    if (holds++ == 0) {
        const sigset_t set = fatal_set();
        (void)pthread_sigmask(SIG_BLOCK, &set, &mask_before_hold);
    }
}

void signals_release(void) {
    if (--holds == 0) {
        (void)pthread_sigmask(SIG_SETMASK, &mask_before_hold, NULL);
    }
}

static void remove_paths(const scratch *work) {
    for (const scratch_path *each = work->newest; each != NULL; each = each->older) {
        (void)(each->folder ? rmdir(each->path) : unlink(each->path));
    }
}

static void remove_all(void) {
    for (const scratch *work = active; work != NULL; work = work->next) {
        remove_paths(work);
    }
}

static void on_signal(int number) {
    remove_all();
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

static void install_handlers(void) {
    struct sigaction action = {.sa_mask = fatal_set()};
    action.sa_handler = on_signal;
    for (size_t i = 0; i < FATAL_SIGNAL_COUNT; i++) {
        /* A signal that is ignored, as under nohup, stays so. */
        struct sigaction before;
        if (sigaction(fatal_signals[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN) {
            (void)sigaction(fatal_signals[i], &action, NULL);
        }
    }
    (void)atexit(remove_all);
}

void scratch_begin(scratch *work) {
    static bool installed;
    signals_hold();
    if (!installed) {
        install_handlers();
        installed = true;
    }
    *work = (scratch){.next = active};
    active = work;
    signals_release();
}

void scratch_end(scratch *work) {
    signals_hold();
    remove_paths(work);
    while (work->newest != NULL) {
        scratch_path *done = work->newest;
        work->newest = done->older;
        free(done->path);
        free(done);
    }
    scratch **link = &active;
    while (*link != work) {
        link = &(*link)->next;
    }
    *link = work->next;
    signals_release();
}

static const char *remember(scratch *work, const char *path, bool folder) {
    scratch_path *added = allocate(1, sizeof *added);
    *added = (scratch_path){work->newest, allocate_text("%s", path), folder};
    work->newest = added;
    return added->path;
}

/* Unlike mkstemp(), fopen() gives the permissions that the user's umask asks for. */
FILE *scratch_file(scratch *work, const char *folder, const char **path) {
    static unsigned long serial;
    FILE *stream = NULL;
    int error = EEXIST;
    signals_hold();
    while (stream == NULL && error == EEXIST) {
        char *name = allocate_text("%s/.rmstuck-%ld-%lu.tmp", folder, (long)getpid(), serial++);
        stream = fopen(name, "wbx");
        error = errno;
        if (stream != NULL) {
            *path = remember(work, name, false);
        }
        free(name);
    }
    signals_release();
    errno = error;
    return stream;
}

static bool make_folder(scratch *work, const char *path) {
    if (mkdir(path, 0777) == 0) {
        (void)remember(work, path, true);
        return true;
    }
    const int error = errno;
    struct stat status;
    return (stat(path, &status) == 0 && S_ISDIR(status.st_mode)) ||
           FAIL("cannot create the folder %s: %s", path,
                error == EEXIST ? "a file has that name" : strerror(error));
}

bool scratch_parents(scratch *work, const char *path) {
    char *prefix = allocate_text("%s", path);
    bool ok = true;
    signals_hold();
    for (char *slash = strchr(prefix + 1, '/'); ok && slash != NULL;
         slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        ok = make_folder(work, prefix);
        *slash = '/';
    }
    signals_release();
    free(prefix);
    return ok;
}
