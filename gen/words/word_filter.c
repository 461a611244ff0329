#include "words/word_filter.h"

#include "output/file.h"

exit_code filter_words(const invocation *call, uint32_t width, uint32_t cells,
                       word_handler handle) {
    text_reader *reader = text_open(call->values[0].text);
    if (reader == NULL) {
        return EXIT_ERROR;
    }
    output_file *held = file_open(NULL);
    bool all_good = true;
    word_line line = {0};
    while (held != NULL && !ferror(file_stream(held)) &&
           word_list_next(reader, width, cells, &line)) {
        all_good = handle(call, &line, file_stream(held)) && all_good;
    }
    const bool valid = text_close(reader);
    if (held == NULL || !file_finish(held, valid)) {
        return EXIT_ERROR;
    }
    return all_good ? EXIT_DONE : EXIT_CHECK_FAILED;
}
