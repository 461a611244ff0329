#include "input/map_names.h"

#include <ctype.h>
#include <string.h>

/* Each list has a space before and after every word. */
static const char STANDARD[] = " bitaddress bitaddr stuckvalue stuckat ";
static const char PREFIXES[] = " failing failed failure fail faulty fault error err bad ";
static const char ADDRESS_SUFFIXES[] = " address addr adr ";
static const char NUMBER_SUFFIXES[] = " index idx number num no nr id position pos offset select ";
static const char DATA_AFFIXES[] = " data value val word bit ";
static const char MEMORIES[] = " mem memory ram sram array device ";

static const char *const STEMS[] = {
    [COLUMN_UNKNOWN] = "",
    [COLUMN_REMARK] =
        (" note notes comment comments remark remarks description date time timestamp "
         "cycle run pass trial iteration repeat test pattern background algorithm "
         "march step op operation volts volt voltage vdd vcc mv temp "
         "temperature frequency mhz count hits rate status result type xor diff "),
    [COLUMN_PLACE] = (" bank banks row rows col cols column columns page block bram macro instance "
                      "inst chip die rank channel lane way set line wordline bitline wl bl x y "
                      "subarray mat sector segment tile slice mux plane layer byte entry "),
    [COLUMN_POSITION] = " position pos offset location loc cell ",
    [COLUMN_ADDRESS] = " address addr adr ",
    [COLUMN_WORD] = " word wrd ",
    [COLUMN_BIT] = " bit databit bitinword io dq ",
    [COLUMN_VALUE] = " stuck value val stuckvalue stuckval stuckat stuckatvalue sa polarity ",
    [COLUMN_EXPECTED] = " expected expect exp written write wr wdata golden ",
    [COLUMN_READ] = " read readback rd rdata actual act got observed obs received ",
};

static bool listed(const char *list, const char *word, size_t size) {
    for (const char *at = list; *at != '\0' && at[1] != '\0'; at += 1 + strcspn(at + 1, " ")) {
        if (strncmp(at + 1, word, size) == 0 && at[size + 1] == ' ' && size > 0) {
            return true;
        }
    }
    return false;
}

static column_kind stem_kind(const char *word, size_t size) {
    for (column_kind kind = COLUMN_REMARK; kind <= COLUMN_READ; kind++) {
        if (listed(STEMS[kind], word, size)) {
            return kind;
        }
    }
    return COLUMN_UNKNOWN;
}

static bool holds_data(column_kind kind) {
    return kind == COLUMN_EXPECTED || kind == COLUMN_READ;
}

/* A stem, alone or with one more word: bit, bit_index, mem_addr, read_data, data_read. */
static column_kind phrase_kind(const char *letters, size_t size) {
    column_kind kind = stem_kind(letters, size);
    for (size_t cut = 1; kind == COLUMN_UNKNOWN && cut < size; cut++) {
        const char *tail = letters + cut;
        const column_kind first = stem_kind(letters, cut);
        const column_kind second = stem_kind(tail, size - cut);
        const bool addressed = listed(ADDRESS_SUFFIXES, tail, size - cut);
        if ((column_locates(first) && (addressed || listed(NUMBER_SUFFIXES, tail, size - cut))) ||
            (holds_data(first) && listed(DATA_AFFIXES, tail, size - cut))) {
            /* An address_offset is only a part of an address. */
            kind = first == COLUMN_ADDRESS ? COLUMN_POSITION : first;
        } else if ((addressed && listed(MEMORIES, letters, cut)) ||
                   (holds_data(second) && listed(DATA_AFFIXES, letters, cut))) {
            kind = second;
        }
    }
    return kind;
}

static column_kind whole_kind(const char *letters, size_t size) {
    column_kind kind = phrase_kind(letters, size);
    for (size_t cut = 1; kind == COLUMN_UNKNOWN && cut < size; cut++) {
        kind = listed(PREFIXES, letters, cut) ? phrase_kind(letters + cut, size - cut) : kind;
    }
    return kind;
}

/* A name such as bit_error_rate, whose words point both ways, stays unknown. */
static column_kind partial_kind(const char *text) {
    bool place = strstr(text, "addr") != NULL;
    bool remark = false;
    while (*text != '\0') {
        const size_t size = strcspn(text, "_0123456789");
        const column_kind kind = stem_kind(text, size);
        place = place || column_locates(kind) || listed(MEMORIES, text, size);
        remark = remark || kind == COLUMN_REMARK;
        text += size + (text[size] != '\0');
    }
    if (place == remark) {
        return COLUMN_UNKNOWN;
    }
    return place ? COLUMN_PLACE : COLUMN_REMARK;
}

static bool is_letter(char c) {
    return isalnum((unsigned char)c) || (unsigned char)c > 0x7f;
}

/* A mark or a capital after a small letter starts a word. */
static void spell(const char *field, char *text) {
    size_t size = 0;
    for (const char *c = field; *c != '\0' && size + 2 < COLUMN_NAME_SIZE; c++) {
        if (!is_letter(*c)) {
            continue;
        }
        if (size > 0 &&
            (!is_letter(c[-1]) || (islower((unsigned char)c[-1]) && isupper((unsigned char)*c)))) {
            text[size++] = '_';
        }
        text[size++] = (char)tolower((unsigned char)*c);
    }
}

column_name column_name_read(const char *field) {
    column_name name = {.match = MATCH_WHOLE};
    spell(field, name.text);
    char letters[COLUMN_NAME_SIZE] = "";
    size_t size = 0;
    for (const char *c = name.text; *c != '\0'; c++) {
        if (isalnum((unsigned char)*c)) {
            letters[size++] = *c;
        }
    }
    if (size > 3 && listed(" hex dec ", letters + size - 3, 3)) {
        size -= 3;
        name.hex = letters[size] == 'h';
        name.match = MATCH_RADIX;
    } else if (listed(STANDARD, letters, size)) {
        name.match = MATCH_STANDARD;
    }
    name.kind = whole_kind(letters, size);
    if (name.kind == COLUMN_UNKNOWN) {
        name.kind = partial_kind(name.text);
        name.match = MATCH_PART;
    }
    return name;
}

bool column_names_equal(const column_name *a, const column_name *b) {
    const char *left = a->text;
    const char *right = b->text;
    for (; *left != '\0' && *left == *right; left += *left == '_', right += *right == '_') {
        left++;
        right++;
    }
    return *left == *right;
}
