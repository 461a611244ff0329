/* Fault maps and logs: the cells of each spelling, each note, and each refusal's remedy. */
#include "faults/layout.h"
#include "messages.h"
#include "support.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LENGTH = 80, MEMORY_BITS = 100000 };

typedef struct sample {
    const char *text;
    const char *flags;   /* without --fault-map */
    const char *message; /* a part of it; NULL: there is none */
} sample;

static bool read_sample(sample input, fault_map *map) {
    static const option options[] = {{.name = "fault-map"}, MAP_OPTIONS, {0}};
    option_value values[MAX_OPTIONS] = {0};
    char flags[200];
    char *words[20];
    int count = 0;
    (void)snprintf(flags, sizeof flags, "--fault-map %s", input.flags != NULL ? input.flags : "");
    for (char *word = strtok(flags, " "); word != NULL; word = strtok(NULL, " ")) {
        words[count++] = word;
    }
    ck_assert(options_parse(&(option_group){options, values}, 1, "test", count, words));
    messages_catch();
    *map = (fault_map){0};
    map_format format;
    bool ok = map_format_parse(&values[1], LENGTH, &format);
    if (ok) {
        text_reader *in = text_adopt(fmemopen((void *)input.text, strlen(input.text), "rb"), "in");
        ok = fault_map_read(in, &format, MEMORY_BITS, map);
        ck_assert(text_close(in) == ok);
    }
    char said[400] = "";
    if (input.message != NULL) {
        messages_expect(input.message);
    } else {
        ck_assert_msg(pread(STDERR_FILENO, said, sizeof said - 1, 0) == 0, "%s", said);
    }
    return ok;
}

/* `cells` lists ADDRESS:VALUE, or with words WORD.BIT:VALUE. */
static void expect_cells(sample input, uint32_t word_bits, const char *cells) {
    fault_map map;
    ck_assert(read_sample(input, &map));
    ck_assert_uint_eq(map.word_bits, word_bits);
    char found[400] = "";
    FILE *out = fmemopen(found, sizeof found, "w");
    for (size_t i = 0; i < map.count; i++) {
        const uint64_t address = map.faults[i].address;
        if (word_bits > 0) {
            (void)fprintf(out, "%" PRIu64 ".", address / word_bits);
        }
        (void)fprintf(out, "%" PRIu64 ":%d%s", word_bits > 0 ? address % word_bits : address,
                      map.faults[i].value, i + 1 < map.count ? " " : "");
    }
    (void)fclose(out);
    ck_assert_str_eq(found, cells);
    free(map.faults);
}

#define FLAT "bit_address,stuck_value\n"
#define WORDS "word,bit,value\n"
#define LOG "address,expected,read\n"

static const char *const flat_maps[] = {
    (FLAT "7,1\n255,0\n"),
    "255,0\n7,1\n255,0",
    "# no header\n0xFF;0\n\n;\n8'h7;1 # edge",
    "7\t1\n255\t0",
    "  7   1\n255 0 // edge",
    "Chip \"B, 0.53 V\n2024-05-01 12:00\n\n\"Stuck Value\";\"Bit Address\"\n\"1\";\"7\"\n0;255",
    "#,note,stuck_value,bit_address,volts\n1,\"a,\"\"b\",1,7,0.5\n2,cell #2,0,255,",
    "note\tbit_address\tstuck_value\n\t7\t1\nx y\t255\t0",
    "# value address\n1.0 7.0\n0.0 255.0",
    "# gives bit_address and stuck_value\n7,1\n255,0",
    "bit_address,stuck_value,,\n7, 1,,\nstuck_value,bit_address\n0,255",
    (FLAT "0007,1\n0255,0"),
    "# n,bit_address,stuck_value\n#1,7,1\n#1,255,0",
    "# bit_address,stuck_value,note\n# one stuck bit per word\n7,1\n255,0,weak",
    ("Each stuck bit by address\nrow, column\n" FLAT "# word,bit\n7,1\n255,0"),
    "# Block RAM\n# bank 3\n# stuck cell\n# bit address\n# one stuck bit per word\n7,1\n255,0",
    "# bit address, stuck value\n7,1\n255,0",
    "# bit position, value\n# columns: address, value\n# value,address\n1,7\n# addr val\n0,255",
    ("bit, stuck value\nread errors\nflat address, value\n" FLAT "7,1\n255,0"),
    "# stuck-at value\n7,1\n255,0",
    "# address value\n7 1\n# value address\n0 255",
    "# cell value\n7 1\n255 0",
    "# bit value\n7,1\n255,0",
    "bit,value\n7,SA1\n255,sa0",
    "bit_address,stuck_value,value,expected,read\n7,1,0,0,1\n255,0,0,0,1",
};

START_TEST(flat_maps_agree) {
    expect_cells((sample){.text = flat_maps[_i]}, 0, "7:1 255:0");
}
END_TEST

static const sample explained_flat_maps[] = {
    {"chip,bit_address,stuck_value\nB,7,1\nB,255,0", NULL, "read without chip"},
    {"zeile,bit_address,stuck_value\n1,7,1\n2,255,0", NULL, "read without zeile"},
    {"bit_address,bit_address_hex,stuck_value\n7,7,1\n255,ff,0", NULL, "without bit_address_hex"},
    {"bit_address,stuck_value,run\n7,1,1\n255,0,1\n7,1,2", NULL, "differ only in run"},
    {",bit_address,stuck_value\n0,7,1\n100,255,0", NULL, "read without column_1"},
    {"# zeile,spalte\n7,1\n255,0", NULL, "comment on line 1"},
    {"# bank 0\n7,1\n# bank 1\n255,0", NULL, "comment on line 3"},
    {"bit_address,stuck_value,row\n7,1,0\n255,0,3\n7,1,1", "--map-ignore row", NULL},
    {"word,bit_address,stuck_value\n0,7,1\n3,255,0", "--map-ignore Word", NULL},
    {",bit_address,stuck_value\n0,7,1\n1,255,0\n2,7,1", "--map-ignore column_1", NULL},
    {"row,col,value\n0,7,1\n15,15,0", "--map-bit row,col:16", NULL},
    {"where,level,note\n7,1,a\n255,0,b", "--map-bit where --map-value level", NULL},
    {"07,1\nff,0", "--map-hex bit_address", NULL},
};

START_TEST(explained_flat_maps_agree) {
    expect_cells(explained_flat_maps[_i], 0, "7:1 255:0");
}
END_TEST

#define ROWS "\n0,5,1\n100,5,1\n200,79,0\n"

static const sample word_maps[] = {
    {.text = "word_address,bit_address,stuck_value" ROWS},
    {.text = "word,bit,value" ROWS},
    {.text = "address,bit,stuck_at" ROWS},
    {.text = "addr,bit_address,stuck_value" ROWS},
    {.text = "WordAddr,BitPos,StuckAt" ROWS},
    {.text = "Word Index,Bit Index,Stuck Value" ROWS},
    {.text = "FAIL_ADDR,FAIL_BIT,SA" ROWS},
    {.text = "Failing address,IO,Polarity" ROWS},
    {.text = "mem_addr,bit_offset,stuck" ROWS},
    {.text = "# word_address,bit_address,stuck_value" ROWS},
    {.text = "# MBIST\n# columns: word, bit, value\n# 0.53 V" ROWS},
    {.text = "# word bit value\n0 5 1\n100 5 1\n# word bit value\n200 79 0"},
    {.text = "March C-\n\nbit  word  value\n5  0x0  SA1\n5  'h64  1\n79  200  s-a-0"},
    {.text = "addr (hex);bit;value\n0;5;1\n64;5;1\nC8;79;0"},
    {.text = "word,bit,expected,actual\n0,5,0,1\n100,5,0,1\n100,6,1,1\n200,79,1,0"},
    {.text = LOG "0,0x00,0x20\n100,80'h1,80'h21\n7,0x5,0x5\n200,0x8000_0000_0000_0000_0000,0x0"},
    {.text = "addr exp_data read_data\n0x0 0 20\n0x64 df FF\n0xc8 80000000000000000000 0"},
    {LOG "00,0,20\n64,0,20\nc8,80000000000000000000,0", "--map-hex address,expected,read", NULL},
    {"a,soll,ist\n0,0,32\n100,1,33\n200,0x80000000000000000000,0",
     "--map-word a --map-data soll,ist --map-hex none", NULL},
    {WORDS "000,05,1\n100,05,1\n0200,79,0", "--map-hex none", NULL},
    {"bank,row,col,bit,value\n0,0,0,5,1\n1,4,4,5,1\n3,1,0,79,0", "--map-word bank,row:8,col:8",
     NULL},
    {"word,byte,bit,value\n0,0,5,1\n100,0,5,1\n200,9,7,0", "--map-bit byte,bit:8", NULL},
    {"# w n v\n0 5 1\n100 5 1\n200 79 0", "--map-word w --map-bit n --map-value v", NULL},
    {"bank,word,bit,value\n2,0,5,1\n2,100,5,1\n2,200,79,0", NULL, "read without bank"},
};

START_TEST(word_maps_agree) {
    expect_cells(word_maps[_i], LENGTH, "0.5:1 100.5:1 200.79:0");
}
END_TEST

START_TEST(a_log_gives_every_bit_that_was_read_wrong) {
    const char *const log = "pattern,address,expected,read\nup,3,0x55,0x1d\ndown,3,0xAA,0xAB\n"
                            "ones,3,0xFF,0xBF";
    expect_cells((sample){log, "--map-word-bits 8 --map-ignore pattern", NULL}, 8,
                 "3.0:1 3.3:1 3.6:0");
    expect_cells((sample){log, NULL, "data has up to 8 bits"}, LENGTH, "3.0:1 3.3:1 3.6:0");
}
END_TEST

START_TEST(addresses_that_may_count_bytes_get_a_note) {
    const char *const log = LOG "0x8,0x0,0x1\n0x14,0x0,0x2";
    expect_cells((sample){log, "--map-word-bits 32", "all multiples of 4"}, 32, "8.0:1 20.1:1");
    expect_cells((sample){log, "--map-word-bits 32 --map-word address", NULL}, 32, "8.0:1 20.1:1");
    expect_cells((sample){log, "--map-word-bits 64", NULL}, 64, "8.0:1 20.1:1");
}
END_TEST

START_TEST(a_header_alone_has_no_faults) {
    expect_cells((sample){.text = FLAT}, 0, "");
    expect_cells((sample){.text = "# " FLAT}, 0, "");
    expect_cells((sample){.text = LOG}, LENGTH, "");
}
END_TEST

static const sample refusals[] = {
    {"\n# nothing\n", NULL, "in: the fault map is empty"},
    {"1.2E+07,0", NULL, "in:1: address '1.2E+07' was rounded by a spreadsheet"},
    {"1,2E+07;0", NULL, "in:1: address '1,2E+07' was rounded by a spreadsheet"},
    {FLAT "100000,0", NULL, "in:2: address 100000 is out of range"},
    {FLAT "1.000,0", NULL, "'1.000' is not an address"},
    {FLAT "1f,0", NULL, "'1f' is not an address"},
    {FLAT "4'h1f,0", NULL, "is not an address"},
    {FLAT "#N/A,0", NULL, "'#N/A' is not an address"},
    {FLAT "#ERROR!,1", NULL, "'#ERROR!' is not an address"},
    {FLAT "#\xd0\x9d/\xd0\x94,1", NULL, "is not an address"},
    {FLAT "#YOK,1", NULL, "'#YOK' is not an address"},
    {FLAT "####,0", NULL, "'####' is not an address"},
    {FLAT "5,2", NULL, "0 or 1, not '2'"},
    {FLAT "5", NULL, "in:2: the row needs"},
    {FLAT "5,", NULL, "in:2: column 2, stuck_value, is empty"},
    {FLAT ",1", NULL, "in:2: column 1, bit_address, is empty"},
    {"word,bit,value\n0,3,", NULL, "in:2: column 3, value, is empty"},
    {"word,bit,value\n0,2,1\n0,3, ", NULL, "in:3: column 3, value, is empty"},
    {"word;bit;value;note\n0;3;\"\";x", NULL, "in:2: column 3, value, is empty"},
    {"word\tbit\tvalue\n0\t\t1", NULL, "in:2: column 2, bit, is empty"},
    {"address,expected,read\n0,3,", NULL, "in:2: column 3, read, is empty"},
    {"address,expected,read\n0,,3", NULL, "in:2: column 2, expected, is empty"},
    {"# word,bit,value\n0,3,", NULL, "in:2: column 3, value, is empty"},
    {"# word,bit,value\n0,,1", NULL, "in:2: column 2, bit, is empty"},
    {"5,", NULL, "in:1: column 2, stuck_value, is empty"},
    {"0,3,", NULL, "its value is empty"},
    {FLAT "1,001,0", NULL, "3 columns, not 2"},
    {FLAT "\"5,1", NULL, "quote is not closed"},
    {FLAT "5,1\n6,1\n0x5,0", NULL, "in:4: address 5 is stuck both ways, here and on line 2"},
    {"x5,1\n6,1", NULL, "in:1: this line is not a row"},
    {"0,5,1", NULL, "3 columns, not 2; a header must name them all"},
    {"bit_address,stuck_value,bit_address\n", NULL, "two columns are named bit_address"},
    {"bit_address,stuck_value,note\n5,1\n?, 1, stuck bit in word", NULL, "in:3: '?' is not"},

    {"row,bit_address,stuck_value\n0,5,1\n1,6,1", NULL, "in:3: the column row varies"},
    {"Bank No.,word,bit,value\n0,0,5,1\n1,0,5,1", NULL, "--map-ignore bank_no"},
    {"sram_name,word,bit,value\nA,0,5,1\nB,1,5,1", NULL, "the column sram_name varies"},
    {"word,address,bit,value\n0,0,5,1\n0,1,5,1", NULL, "the column address varies"},
    {"zeile,bit_address,stuck_value\n0,5,1\n1,5,0", NULL, "of line 2 and differs in zeile"},
    {",bit_address,stuck_value\n0,5,1\n1,5,1", NULL, "--map-ignore column_1"},
    {"title\nrow,col,bit,value\n0,0,5,1", NULL, "in:2: no column is known to give the word"},
    {"row,col,value\n0,5,1", NULL, "no column is known to give the bit"},
    {"word_address,stuck_value\n5,1", NULL, "no column is known to give the bit"},
    {"address,value,note\n5,1,a", NULL, "no column is known to give the bit"},
    {"word,bit\n5,1", NULL, "no column is known to give the stuck value"},
    {"word,bit,io,value\n0,5,5,1", NULL, "bit and io may mean the same"},
    {"Fail Addr Bit Value Count\n7 5 1 1", NULL, "each with one word"},
    {FLAT "5,1\n" WORDS "0,5,1", NULL, "in:4: some rows give a word's address"},
    {FLAT "5,1\nword,bit\n0,1", NULL, "in:3: no column is known to give the stuck value"},

    {"# word,bit\n5,1\n6,0", NULL, "in:1: this comment names columns, but no column"},
    {"// row col\n5 1", NULL, "this comment names columns"},
    {"# Format: <word> <bit>\n# by hand\n5 1", NULL, "in:1: this comment names columns"},
    {"# word address, bit address\n5,1", NULL, "this comment names columns"},
    {"# word, bit (all stuck at 0)\n5,1", NULL, "this comment names columns"},
    {"# address bit\n5,1", NULL, "this comment names columns"},
    {"# row,level\n5,1", NULL, "this comment names columns"},
    {"5,1\n# word,bit\n6,1", NULL, "in:2: this comment names columns"},
    {"# word bit value\n5 1", NULL, "names 3 columns, but line 2"},
    {"# row,col,value\n5,1,1", NULL, "--map-bit"},

    {WORDS "-,-,-\n0,5,1", NULL, "in:2: this line is not a row of the table"},
    {WORDS "0,#N/A,1", NULL, "in:2: '#N/A' is not an address"},
    {WORDS "0,80,1", NULL, "bit 80 is outside a word of 80 bits"},
    {WORDS "1250,0,1", NULL, "word 1250 is out of range: the memory has 1250 words of 80"},
    {WORDS "0x333333333333334,0,1", "--map-word-bits 4096", "out of range"},
    {WORDS "0010,5,1", NULL, "word '0010' may be hex or decimal"},
    {WORDS "3,5,1\n3,5,0", NULL, "bit 5 of word 3 is stuck both ways"},
    {LOG "10,ff,fd", NULL, "address '10' may be hex or decimal"},
    {LOG "1,255,253", NULL, "in:2: the data may be hex, decimal or binary"},
    {LOG "1,0b1111,0b1101", NULL, "the data may be hex, decimal or binary"},
    {LOG "1,0xff,0xfx", NULL, "'0xfx' is not hex data"},
    {LOG "1,4'h1f,0", NULL, "too wide for its stated width"},
    {LOG "1,0x1ff,0x1fe", "--map-word-bits 8", "wider than a word of 8 bits"},
    {LOG "1,256,0", "--map-word-bits 8 --map-hex none", "wider than a word of 8 bits"},
    {"word,bit,expected,read\n1,5,0x00,0x20", NULL, "--map-ignore bit"},

    {"row,col,bit,value\n0,8,5,1", "--map-word row,col:8", "col 8 is out of range"},
    {"row,col,bit,value\n0x8000000000000000,0,5,1", "--map-word row,col:8", "out of range"},
    {WORDS, "--map-word row,col", "write col:N"},
    {WORDS, "--map-word row,col:0", "size is a whole number"},
    {WORDS, "--map-word row", "--map-word names row, but the header has no such column"},
    {WORDS, "--map-hex wort", "--map-hex names wort"},
    {WORDS, "--map-word word --map-ignore word", "name the column word twice"},
    {WORDS, "--map-data value", "takes two columns"},
    {WORDS, "--map-ignore a,,b", "names between commas"},
    {"5,1", "--map-bit col", "add a header"},
};

START_TEST(refusals_name_the_cause) {
    fault_map map;
    ck_assert(!read_sample(refusals[_i], &map));
    ck_assert_ptr_null(map.faults);
}
END_TEST

START_TEST(a_header_may_reach_the_column_limit_but_not_pass_it) {
    char text[1000] = "";
    FILE *out = fmemopen(text, sizeof text, "w");
    (void)fprintf(out, "%sbit_address,stuck_value", _i == 2 ? "# " : "");
    for (int column = 2; column < 256 + (_i > 0); column++) {
        (void)fputs(",n", out);
    }
    (void)fputs("\n7,1\n", out);
    (void)fclose(out);
    fault_map map;
    const sample wide = {text, NULL, _i > 0 ? "more than the limit of 256 columns" : NULL};
    ck_assert(read_sample(wide, &map) == (_i == 0));
    free(map.faults);
}
END_TEST

/* Cells 5 and 75 of the 80-bit word 2, and cell 3 of word 7. */
static fault in_words[] = {{165, true}, {235, false}, {563, true}};

START_TEST(a_shorter_code_keeps_the_words_of_the_map) {
    layout memory = layout_cut(&(fault_map){in_words, 3, 80}, 72, 8);
    const rmstuck_stuck *cells = NULL;
    ck_assert(layout_find(&memory, 2, &cells) == 1 && cells[0].cell == 5 && cells[0].value);
    ck_assert(layout_find(&memory, 7, &cells) == 1 && cells[0].cell == 3);
    ck_assert(layout_find(&memory, 3, &cells) == 0 && memory.unused_faults == 1);
    layout_free(&memory);
}
END_TEST

START_TEST(a_longer_code_takes_several_words_of_the_map) {
    layout memory = layout_cut(&(fault_map){in_words, 3, 80}, 144, 3);
    const rmstuck_stuck *cells = NULL;
    ck_assert(layout_find(&memory, 1, &cells) == 2 && cells[0].cell == 5 && cells[1].cell == 75);
    ck_assert(memory.faulty_words == 1 && memory.unused_faults == 1);
    layout_free(&memory);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, flat_maps_agree, 0, COUNT_OF(flat_maps));
    tcase_add_loop_test(tests, explained_flat_maps_agree, 0, COUNT_OF(explained_flat_maps));
    tcase_add_loop_test(tests, word_maps_agree, 0, COUNT_OF(word_maps));
    tcase_add_test(tests, a_log_gives_every_bit_that_was_read_wrong);
    tcase_add_test(tests, addresses_that_may_count_bytes_get_a_note);
    tcase_add_test(tests, a_header_alone_has_no_faults);
    tcase_add_loop_test(tests, refusals_name_the_cause, 0, COUNT_OF(refusals));
    tcase_add_loop_test(tests, a_header_may_reach_the_column_limit_but_not_pass_it, 0, 3);
    tcase_add_test(tests, a_shorter_code_keeps_the_words_of_the_map);
    tcase_add_test(tests, a_longer_code_takes_several_words_of_the_map);
}
