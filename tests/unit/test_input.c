/* The text reader and the parsers on top of it: each spelling's value, and each refusal's cause. */
#include "input/numbers.h"
#include "input/word_list.h"
#include "messages.h"
#include "support.h"

#include <stdlib.h>
#include <string.h>

typedef struct bytes {
    const char *data;
    size_t size;
} bytes;

#define BYTES(literal)                                                                             \
    { literal, sizeof(literal) - 1 }

typedef struct refusal {
    bytes input;
    const char *cause;
} refusal;

static text_reader *open_bytes(bytes input) {
    return text_adopt(fmemopen((void *)input.data, input.size, "rb"), "in");
}

static text_reader *open_text(const char *text) {
    return open_bytes((bytes){text, strlen(text)});
}

static const bytes same_lines[] = {
    BYTES("a b\n\nc\n"),
    BYTES("a b\r\n\r\nc"),
    BYTES("a b\r\rc\r"),
    BYTES("\xef\xbb\xbf"
          "a\xc2\xa0"
          "b\n\n\xef\xbb\xbf"
          "c"),
    BYTES("\xff\xfe"
          "a\0\xa0\0b\0\r\0\n\0\n\0c\0"),
    BYTES("\xfe\xff\0a\0 \0b\0\n\0\n\0c"),
    BYTES("a\0 \0b\0\n\0\n\0c\0"),
    BYTES("\0a\0 \0b\0\n\0\n\0c\0\n"),
};

START_TEST(encodings_give_the_same_lines) {
    text_reader *reader = open_bytes(same_lines[_i]);
    ck_assert_pstr_eq(text_next(reader), "a b");
    ck_assert_pstr_eq(text_next(reader), "");
    ck_assert_pstr_eq(text_next(reader), "c");
    ck_assert_ptr_null(text_next(reader));
    ck_assert_uint_eq(text_line(reader), 3);
    ck_assert(text_close(reader));
}
END_TEST

START_TEST(utf16_becomes_utf8) {
    text_reader *reader = open_bytes((bytes)BYTES("\xfe\xff\x00\xe9\x20\xac\xd8\x3d\xde\x00"));
    ck_assert_pstr_eq(text_next(reader), u8"\u00e9\u20ac\U0001f600");
    ck_assert(text_close(reader));
}
END_TEST

START_TEST(a_line_may_reach_the_limit_but_not_pass_it) {
    static char text[2 * TEXT_MAX_LINE + 3];
    memset(text, 'x', sizeof text - 1);
    text[TEXT_MAX_LINE] = '\n';
    messages_catch();
    text_reader *reader = open_text(text);
    ck_assert_ptr_nonnull(text_next(reader));
    ck_assert_ptr_null(text_next(reader));
    ck_assert(!text_close(reader));
    messages_expect("in:2: the line is longer than the limit of 65536");
}
END_TEST

START_TEST(numbers_are_strict) {
    uint64_t number = 0;
    double real = 0;
    ck_assert(parse_number("18446744073709551615", &number) && number == UINT64_MAX);
    ck_assert(parse_number("0XfF_00", &number) && number == 65280);
    ck_assert(parse_number("010", &number) && number == 10);
    ck_assert(parse_real("2.5e-1", &real) && real == 0.25);
    const char *const neither[] = {"",   "0x", "-1",  "+1",  " 1", "1 ",   "1_",
                                   "_1", "1f", "inf", "nan", ".",  "1e999"};
    for (size_t i = 0; i < COUNT_OF(neither); i++) {
        ck_assert_msg(!parse_number(neither[i], &number) && !parse_real(neither[i], &real), "'%s'",
                      neither[i]);
    }
    ck_assert(!parse_number("18446744073709551616", &number));
}
END_TEST

enum { WIDTH = 67, CELLS = 80 };

static const char *const same_word[] = {
    "50000000000000abc 79:1 3:0",
    "0X5_0000_0000_0000_0ABC\t0x4f:1\t3:0 79:1 # twice",
    "// head\n\n  67'h050000000000000abc 79:1 3:0//tail",
    "\"'H000000000000000050000000000000abc\",79:1;3:0,,",
};

START_TEST(word_spellings_agree) {
    static word_line line;
    text_reader *reader = open_text(same_word[_i]);
    ck_assert(word_list_next(reader, WIDTH, CELLS, &line));
    ck_assert(line.bits[1] == 5 && line.bits[0] == 0xabc && line.stuck_count == 2);
    ck_assert(line.stuck[0].cell == 79 && line.stuck[0].value);
    ck_assert(line.stuck[1].cell == 3 && !line.stuck[1].value);
    ck_assert(!word_list_next(reader, WIDTH, CELLS, &line));
    ck_assert(text_close(reader));
}
END_TEST

static const refusal bad_words[] = {
    {BYTES("1\n80000000000000000"), "in:2: '80000000000000000' is too wide for this code's 67"},
    {BYTES("100000000000000000"), "too wide"},
    {BYTES("7'h80"), "too wide for its stated 7 bits"},
    {BYTES("0x"), "not a hex number"},
    {BYTES("8'b1010"), "not a hex number"},
    {BYTES("0'h0"), "not a hex number"},
    {BYTES("1.2E+07"), "not a hex number"},
    {BYTES("#REF!"), "not a hex number"},
    {BYTES("#REF!A1"), "not a hex number"},
    {BYTES("#WERT!"), "not a hex number"},
    {BYTES("#NV 3:1"), "not a hex number"},
    {BYTES("1\x1b[2J"), "these bytes are not text"},
    {BYTES("12 34"), "'34' is not a stuck cell"},
    {BYTES("1 :1"), "not a cell number"},
    {BYTES("1 80:1"), "the cells are 0 to 79"},
    {BYTES("1 4294967296:1"), "the cells are 0 to 79"},
    {BYTES("1 5:2"), "0 or 1, not '2'"},
    {BYTES("1 5:1 6:0 5:0"), "cell 5 is stuck both ways"},
    {BYTES("1234\n12\0004"), "in:2: a NUL byte"},
    {BYTES("\xff\xfe"
           "1\0002"),
     "middle of a UTF-16 character"},
    {BYTES("\xff\xfe\x00\xd8"
           "1\0"),
     "not valid UTF-16"},
};

START_TEST(bad_words_name_the_cause) {
    static word_line line;
    messages_catch();
    text_reader *reader = open_bytes(bad_words[_i].input);
    while (word_list_next(reader, WIDTH, CELLS, &line)) {
        ck_assert_uint_eq(text_line(reader), 1);
    }
    ck_assert(!text_close(reader));
    messages_expect(bad_words[_i].cause);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, encodings_give_the_same_lines, 0, COUNT_OF(same_lines));
    tcase_add_test(tests, utf16_becomes_utf8);
    tcase_add_test(tests, a_line_may_reach_the_limit_but_not_pass_it);
    tcase_add_test(tests, numbers_are_strict);
    tcase_add_loop_test(tests, word_spellings_agree, 0, COUNT_OF(same_word));
    tcase_add_loop_test(tests, bad_words_name_the_cause, 0, COUNT_OF(bad_words));
}
