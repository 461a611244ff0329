#include "output/spool.h"

#include "allocate.h"
#include "output/scratch.h"
#include "output/stream.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const char *spool_folder(void) {
    const char *folder = getenv("TMPDIR");
    return folder != NULL && *folder != '\0' ? folder : "/tmp";
}

FILE *spool_open(void) {
    char *name = allocate_text("%s/rmstuck-XXXXXX", spool_folder());
    signals_hold();
    const int descriptor = mkstemp(name);
    FILE *stream = descriptor < 0 ? NULL : fdopen(descriptor, "w+b");
    if (stream == NULL) {
        report("cannot create a temporary file in %s: %s", spool_folder(), strerror(errno));
    }
    if (descriptor >= 0) {
        (void)unlink(name);
    }
    signals_release();
    free(name);
    return stream;
}

bool spool_flush(FILE *spool) {
    char *name = allocate_text("a temporary file in %s", spool_folder());
    const bool flushed = stream_flush(spool, name);
    free(name);
    return flushed;
}
