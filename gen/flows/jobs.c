#include "flows/jobs.h"

#include "allocate.h"
#include "output/spool.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { POLL_NS = 10000000, SIGNALLED = 128, NOT_STARTED = 127 };

typedef struct child {
    pid_t pid; /* 0 unless it runs */
    FILE *output;
    FILE *errors;
    double start;
} child;

static double now(void) {
    struct timespec time;
    (void)clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static bool asked_to_end(void) {
    static const int requests[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    sigset_t pending;
    (void)sigpending(&pending);
    for (size_t i = 0; i < sizeof requests / sizeof *requests; i++) {
        struct sigaction action;
        if (sigismember(&pending, requests[i]) == 1 && sigaction(requests[i], NULL, &action) == 0 &&
            action.sa_handler != SIG_IGN) {
            return true;
        }
    }
    return false;
}

/* In a process group of its own, so that one kill() reaches the tools that a script starts. */
static _Noreturn void become(const job *j, const child *c) {
    sigset_t none;
    (void)setpgid(0, 0);
    (void)signal(SIGPIPE, SIG_DFL);
    (void)sigemptyset(&none);
    (void)sigprocmask(SIG_SETMASK, &none, NULL);
    (void)dup2(fileno(c->output), STDOUT_FILENO);
    (void)dup2(fileno(c->errors), STDERR_FILENO);
    (void)setenv("RMSTUCK_MESSAGE_PREFIX", "", 1);
    (void)execvp(j->words.items[0], j->words.items);
    (void)dprintf(STDERR_FILENO, "cannot run %s: %s\n", j->words.items[0], strerror(errno));
    _exit(NOT_STARTED);
}

static bool start(const job *j, child *c) {
    if (j->title != NULL) {
        report("%s", j->title);
    }
    c->output = spool_open();
    c->errors = c->output != NULL ? spool_open() : NULL;
    if (c->errors == NULL) {
        return false;
    }
    c->start = now();
    const pid_t pid = fork();
    if (pid < 0) {
        return FAIL("cannot start %s: %s", j->words.items[0], strerror(errno));
    }
    if (pid == 0) {
        become(j, c);
    }
    (void)setpgid(pid, pid);
    c->pid = pid;
    return true;
}

static char *read_whole(FILE *stream) {
    const off_t end = fseeko(stream, 0, SEEK_END) == 0 ? ftello(stream) : 0;
    const size_t size = end > 0 ? (size_t)end : 0;
    char *text = allocate(size + 1, 1);
    rewind(stream);
    text[fread(text, 1, size, stream)] = '\0';
    return text;
}

/* Whether it has just ended. */
static bool collect(job *j, child *c) {
    int status = 0;
    if (c->pid == 0 || waitpid(c->pid, &status, WNOHANG) != c->pid) {
        return false;
    }
    c->pid = 0;
    j->seconds = now() - c->start;
    j->output = read_whole(c->output);
    j->errors = read_whole(c->errors);
    j->status = WIFEXITED(status) ? WEXITSTATUS(status) : SIGNALLED + WTERMSIG(status);
    if (WIFSIGNALED(status)) {
        char *told =
            allocate_text("%s%s: %s\n", j->errors, j->words.items[0], strsignal(WTERMSIG(status)));
        free(j->errors);
        j->errors = told;
    }
    return true;
}

static void dismiss(const child *c) {
    if (c->pid != 0) {
        (void)kill(-c->pid, SIGKILL);
        (void)waitpid(c->pid, NULL, 0);
    }
    if (c->output != NULL) {
        (void)fclose(c->output);
    }
    if (c->errors != NULL) {
        (void)fclose(c->errors);
    }
}

bool jobs_run(job *jobs, size_t count) {
    const long processors = sysconf(_SC_NPROCESSORS_ONLN);
    const double began = now();
    child *children = allocate(count, sizeof *children);
    size_t next = 0;
    long running = 0;
    bool ok = true;
    (void)signal(SIGCHLD, SIG_DFL);
    while (ok && (next < count || running > 0)) {
        if (asked_to_end()) {
            ok = false;
        } else if (next < count && jobs[next].words.count == 0) {
            next++;
        } else if (next < count && (running == 0 || running < processors)) {
            ok = start(&jobs[next], &children[next]);
            next++;
            running++;
        } else {
            progress_show("%.0f s; %ld running", now() - began, running);
            (void)nanosleep(&(struct timespec){.tv_nsec = POLL_NS}, NULL);
            for (size_t i = 0; i < next; i++) {
                running -= collect(&jobs[i], &children[i]);
            }
        }
    }
    progress_clear();
    for (size_t i = 0; i < count; i++) {
        dismiss(&children[i]);
    }
    free(children);
    return ok;
}

void job_report(const job *j) {
    text_list lines = {0};
    list_add_words(&lines, j->errors, "\n");
    if (lines.count == 0) {
        report("%s ended with status %d", j->words.items[0], j->status);
    }
    for (size_t i = 0; i < lines.count; i++) {
        report("%s", lines.items[i]);
    }
    list_free(&lines);
}

bool jobs_succeed(job *jobs, size_t count) {
    if (!jobs_run(jobs, count)) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        if (jobs[i].status != 0) {
            job_report(&jobs[i]);
            return false;
        }
    }
    return true;
}

void jobs_free(job *jobs, size_t count) {
    for (size_t i = 0; i < count; i++) {
        list_free(&jobs[i].words);
        free(jobs[i].title);
        free(jobs[i].output);
        free(jobs[i].errors);
    }
}
