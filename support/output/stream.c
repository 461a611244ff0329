#include "output/stream.h"

#include "cli/report.h"

#include <errno.h>
#include <string.h>

bool stream_flush(FILE *stream, const char *name) {
    const bool failed_before = ferror(stream) != 0;
    errno = EIO;
    if (failed_before) {
        /* A stream forgets the cause of its failure, so provoke it once more. */
        (void)fputc('\n', stream);
    }
    if (fflush(stream) != 0 || failed_before) {
        return FAIL("cannot write %s: %s", name, strerror(errno));
    }
    return true;
}

bool stream_close(FILE *stream, const char *name, bool wanted) {
    const bool flushed = wanted && stream_flush(stream, name);
    const bool closed = fclose(stream) == 0;
    return flushed && (closed || FAIL("cannot write %s: %s", name, strerror(errno)));
}
