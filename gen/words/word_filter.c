#include "words/word_filter.h"

#include "output/file.h"

const option word_filter_options[] = {
    {.name = "file",
     .kind = OPTION_OPERAND,
     .value = "FILE",
     .help = "the list to read; without it, or for -, standard input"},
    {0},
};

exit_code filter_words(const invocation *call, uint32_t width, uint32_t cells,
                       word_handler handle) {
    text_reader *reader = text_open(call->values[0].text);
    if (reader == NULL) {
        return EXIT_ERROR;
    }
    output_file *held = file_open(NULL);
    bool all_good = true;
    word_line line;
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
