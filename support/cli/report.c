#include "cli/report.h"

#include <stdarg.h>
#include <stdint.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { PROGRESS_COLUMNS = 79, PROGRESS_PERIOD_MS = 100, ESCAPE_BYTES = 4 };

static const char *program = "rmstuck";
static bool progress_visible;

void report_as(const char *name) {
    program = name;
}

/* Besides the controls: the characters that have no width, break a line or turn its direction. */
static bool is_visible(uint32_t point) {
    static const uint32_t hidden[][2] = {{0, 0x1f},        {0x7f, 0x9f},         {0xad, 0xad},
                                         {0x61c, 0x61c},   {0x200b, 0x200f},     {0x2028, 0x202e},
                                         {0x2060, 0x206f}, {0xd800, 0xf8ff},     {0xfeff, 0xfeff},
                                         {0xfff0, 0xffff}, {0xe0000, UINT32_MAX}};
    for (size_t i = 0; i < sizeof hidden / sizeof *hidden; i++) {
        if (point >= hidden[i][0] && point <= hidden[i][1]) {
            return false;
        }
    }
    return true;
}

/* The bytes of the visible UTF-8 character at `text`, or 0 if there is none. */
static size_t visible_size(const unsigned char *text) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    if (text[0] < 0x80) {
        return is_visible(text[0]) ? 1 : 0;
    }
    if (text[0] < 0xc0 || text[0] >= 0xf8) {
        return 0;
    }
    const size_t size = 2U + (text[0] >= 0xe0) + (text[0] >= 0xf0);
    uint32_t point = text[0] & 0x7fU >> size;
    for (size_t i = 1; i < size; i++) {
        if (text[i] >> 6 != 2) {
            return 0;
        }
        point = point << 6 | (text[i] & 0x3fU);
    }
    return point >= least[size] && is_visible(point) ? size : 0;
}

/* Messages quote input, which must neither steer the terminal nor spoil a log. */
static void escape(char *to, const char *text) {
    while (*text != '\0') {
        const size_t size = visible_size((const unsigned char *)text);
        if (size == 0) {
            to += snprintf(to, ESCAPE_BYTES + 1, "\\x%02x", (unsigned char)*text++);
        }
        memcpy(to, text, size);
        to += size;
        text += size;
    }
    *to = '\0';
}

void report(const char *format, ...) {
    char text[8192];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    char shown[ESCAPE_BYTES * sizeof text];
    escape(shown, text);
    progress_clear();
    (void)fprintf(stderr, "%s: %s\n", program, shown);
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
    char shown[ESCAPE_BYTES * sizeof text];
    escape(shown, text);
    (void)fprintf(stderr, "\r%s\033[K", shown);
    progress_visible = true;
}

void progress_clear(void) {
    if (progress_visible) {
        (void)fputs("\r\033[K", stderr);
        progress_visible = false;
    }
}
