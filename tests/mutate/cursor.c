#include "cursor.h"

#include <string.h>

const token *cursor_token(const cursor *c) {
    return &c->file->tokens[c->at];
}

bool is_among(const char *text, const char *words) {
    while (*words != '\0') {
        const size_t length = strcspn(words, " ");
        if (strlen(text) == length && strncmp(text, words, length) == 0) {
            return true;
        }
        words += length + strspn(words + length, " ");
    }
    return false;
}

bool cursor_sees(const cursor *c, const char *words) {
    return is_among(cursor_token(c)->text, words);
}

bool cursor_takes(cursor *c, const char *words) {
    const bool seen = cursor_sees(c, words);
    c->at += seen;
    return seen;
}

void cursor_fail(cursor *c, const char *expected) {
    if (c->trouble == NULL) {
        c->trouble = expected;
        c->trouble_at = c->at;
    }
    c->at = c->file->count - 1;
}

void cursor_expect(cursor *c, const char *word) {
    if (!cursor_takes(c, word)) {
        cursor_fail(c, word);
    }
}

void cursor_skip(cursor *c) {
    int depth = 0;
    while (cursor_token(c)->kind != TOKEN_END) {
        depth += cursor_sees(c, "( [ {") - cursor_sees(c, ") ] }");
        c->at++;
        if (depth <= 0) {
            return;
        }
    }
}

void cursor_skip_to(cursor *c, const char *words) {
    while (cursor_token(c)->kind != TOKEN_END && !cursor_sees(c, words)) {
        cursor_skip(c);
    }
}
