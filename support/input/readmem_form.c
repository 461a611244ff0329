/*
 * Two tools are known by their layout. Both write upper case, and addresses of eight digits or
 * more.
 *
 * srec_cat starts every line with its address, and names itself in a comment unless told not to.
 * Its numbers are big-endian, but many users give it -byte-swap, which leaves no trace.
 *
 * objcopy gives each section an address on a line of its own, then 16 bytes a line. A section's
 * last number has only the bytes that are left, so a number is known to be whole only if another
 * follows it. A line that ends in a whole number tells the byte order: a blank follows it if
 * big-endian.
 */
#include "input/readmem_form.h"

#include "input/foreign.h"
#include "input/readmem.h"
#include "output/format.h"

#include <string.h>

enum { TOOL_ADDRESS_DIGITS = 8, OBJCOPY_LINE_DIGITS = 32 };

typedef struct survey {
    uint64_t numbers;
    uint64_t bytes;       /* the numbers of two digits */
    size_t longest;       /* in digits */
    uint64_t long_ones;   /* the numbers of that size */
    bool padded;          /* one of them has a leading zero */
    size_t shortest_body; /* of the numbers that another follows with no @ between; 0 if none */
    size_t longest_end;   /* of the numbers that end a line */
    bool long_address;    /* the file starts with an @ as the tools write it */
    bool moved;           /* some address is not 0 */
    bool jumps;           /* some @ is not 0 */
    bool odd_lines;       /* a line within a section is not as long as objcopy's */
    bool blank_ended;     /* some line ends in a blank */
    bool bare_lines;      /* some line of numbers does not start with its address */
    bool shared_lines;    /* some line has several numbers */
    bool by_hand;         /* some number has lower case, or half a byte */
    bool order_matters;   /* some number's bytes are not all the same */
    bool all_bits;        /* each number is spelled as by $writememb */
    bool has_cr;          /* some line ends in CR or CRLF */
    bool names_srecord;
    bit_watch watch;
    bool ends_file; /* of the last number, as are the fields below */
    size_t size;
    uint64_t line;
    size_t line_digits;
} survey;

/* ---- What the file looks like --------------------------------------------------------------- */

static void add_layout(survey *seen, const readmem_number *number, uint64_t line) {
    if (seen->numbers == 0) {
        seen->long_address = number->address_digits >= TOOL_ADDRESS_DIGITS;
    } else if (number->address_digits == 0) {
        if (seen->shortest_body == 0 || seen->size < seen->shortest_body) {
            seen->shortest_body = seen->size;
        }
        seen->odd_lines |= line != seen->line && seen->line_digits != OBJCOPY_LINE_DIGITS;
    }
    if (number->ends_line && number->size > seen->longest_end) {
        seen->longest_end = number->size;
    }
    seen->line_digits = (line == seen->line ? seen->line_digits : 0) + number->size;
    seen->odd_lines |= seen->line_digits > OBJCOPY_LINE_DIGITS;
    seen->blank_ended |= number->blank_ends_line;
    seen->bare_lines |= !number->address_on_line;
    seen->shared_lines |= line == seen->line;
    seen->line = line;
    seen->size = number->size;
    seen->ends_file = number->ends_file;
    seen->moved |= number->address != 0;
    seen->jumps |= number->address != 0 && number->address_digits > 0;
    seen->numbers++;
}

static void add_digits(survey *seen, const readmem_number *number) {
    seen->bytes += number->size == 2;
    seen->by_hand |= number->size % 2 != 0 || strpbrk(number->digits, "abcdef") != NULL;
    seen->order_matters |=
        number->size > 2 && memcmp(number->digits, number->digits + 2, number->size - 2) != 0;
    if (number->size > seen->longest) {
        seen->longest = number->size;
        seen->long_ones = 0;
        seen->padded = false;
    }
    if (number->size == seen->longest) {
        seen->long_ones++;
        seen->padded |= number->digits[0] == '0';
    }
}

static uint32_t own_bits(const survey *seen) {
    return 4 * (uint32_t)seen->longest;
}

static bool is_uniform(const survey *seen) {
    return seen->shortest_body == seen->longest;
}

/* Whether the longest numbers have 1, 2, 4, ... bytes. */
static bool has_bus_width(const survey *seen) {
    return seen->longest >= 2 && (seen->longest & (seen->longest - 1)) == 0;
}

static bool is_from_srec_cat(const survey *seen) {
    return seen->names_srecord ||
           (seen->long_address && !seen->by_hand && !seen->bare_lines && seen->shared_lines &&
            seen->long_ones == seen->numbers && has_bus_width(seen));
}

/* Whether the numbers run on, in lines as objcopy fills them, so that their width shows. */
static bool has_objcopy_lines(const survey *seen) {
    return seen->long_address && has_bus_width(seen) && is_uniform(seen) &&
           seen->longest <= OBJCOPY_LINE_DIGITS && (seen->longest == 2 || !seen->odd_lines);
}

/*
 * Whether each number may be a whole section of objcopy's. People write whole data words that way
 * too, and then only objcopy's CRLF tells.
 */
static bool has_lone_sections(const survey *seen, uint32_t word_bits) {
    const bool words = seen->long_ones == seen->numbers && seen->longest == HEX_DIGITS(word_bits);
    return seen->long_address && !seen->by_hand && seen->bare_lines && seen->shortest_body == 0 &&
           seen->longest <= OBJCOPY_LINE_DIGITS && (seen->has_cr || seen->blank_ended || !words);
}

/* Whether the numbers may be those of a memory with another width, and not just short words. */
static bool has_own_width(const survey *seen, uint32_t word_bits) {
    if (!seen->moved && seen->longest < HEX_DIGITS(word_bits)) {
        return false; /* a lone number reads the same either way */
    }
    if (seen->long_address) {
        return seen->longest % 2 == 0;
    }
    return has_bus_width(seen) && (seen->padded || 2 * seen->long_ones > seen->numbers);
}

/* ---- The width ------------------------------------------------------------------------------ */

static bool refuse_width(text_reader *text, uint32_t bits, uint32_t word_bits) {
    text_report(
        text, 0,
        "the numbers seem to have %u bits, and the code's words have %u: give --width %u to "
        "lay them end to end, or --width %u to make each a word",
        bits, word_bits, bits, word_bits);
    return false;
}

static bool choose_width(text_reader *text, const survey *seen, uint32_t word_bits,
                         uint32_t *bits) {
    const uint32_t own = own_bits(seen);
    const bool is_word = (own + 7) / 8 == (word_bits + 7) / 8;
    const bool lone = own > 8 && has_lone_sections(seen, word_bits);
    *bits = word_bits;
    if (seen->long_address && own > 8 && word_bits > 8 && 2 * seen->bytes > seen->numbers) {
        return refuse_width(text, 8, word_bits); /* bytes, and a slip of the hand */
    }
    if (lone && seen->moved && !seen->blank_ended && seen->longest < OBJCOPY_LINE_DIGITS) {
        text_report(text, 0,
                    "each @ has one number, which objcopy may have cut short, so what @ counts is "
                    "open: give --width %u if the numbers are whole, or else 8 times objcopy's "
                    "--verilog-data-width; add --byte-order big if its input was a binary",
                    own);
        return false;
    }
    if (lone || has_objcopy_lines(seen) || (is_from_srec_cat(seen) && has_bus_width(seen))) {
        *bits = is_word ? word_bits : own;
        return true;
    }
    if (seen->numbers == 0 || is_word) {
        return true;
    }
    if (seen->all_bits) {
        text_report(text, 0,
                    "each number is %u zeros and ones, as $writememb writes them; dump with "
                    "$writememh, or give --width %u if they are hex",
                    word_bits, word_bits);
        return false;
    }
    return !has_own_width(seen, word_bits) || refuse_width(text, own, word_bits);
}

/* ---- The byte order ------------------------------------------------------------------------- */

static bool check_little_endian(text_reader *text, const survey *seen, bool from_objcopy,
                                bool width_stated) {
    const bool from_srec_cat = is_from_srec_cat(seen);
    /* A layout is only a hint, and weighs less than a user who has said what the numbers are. */
    if (width_stated && !seen->names_srecord &&
        (from_srec_cat || (from_objcopy && seen->blank_ended))) {
        report("warning: %s seems to have written %s big-endian, and --width alone takes each "
               "number as it stands; --byte-order big keeps the bytes in their order",
               from_srec_cat ? "srec_cat" : "objcopy", text_name(text));
    } else if (from_srec_cat) {
        text_report(text, 0,
                    "this looks like srec_cat's output, whose numbers are big-endian: give "
                    "--byte-order big, or --byte-order little if you ran it with -byte-swap or "
                    "another tool wrote whole words");
    } else if (from_objcopy && seen->blank_ended) {
        text_report(text, 0,
                    "objcopy seems to have written big-endian numbers of %u bits: give "
                    "--byte-order big if its input was a binary or big-endian, or else leave out "
                    "its --verilog-data-width",
                    own_bits(seen));
    } else if (from_objcopy && !width_stated && seen->longest < OBJCOPY_LINE_DIGITS &&
               (!is_uniform(seen) || seen->longest_end < seen->longest)) {
        text_report(text, 0,
                    "the sections are too short to show objcopy's byte order: give --byte-order "
                    "little if its input was a little-endian ELF file, or --byte-order big if it "
                    "was a binary");
    }
    return !text_failed(text);
}

static bool complete_form(text_reader *text, const survey *seen, uint32_t word_bits,
                          number_form *form) {
    const bool width_stated = form->bits > 0;
    const bool from_objcopy = has_objcopy_lines(seen) || has_lone_sections(seen, word_bits);
    if (!width_stated && !choose_width(text, seen, word_bits, &form->bits)) {
        return false;
    }
    form->short_is_start = from_objcopy;
    if (form->order == ORDER_BIG && from_objcopy && seen->blank_ended && seen->jumps) {
        report("warning: taking the @ addresses of %s to count numbers, as objcopy 2.40 writes "
               "them; older versions may count bytes",
               text_name(text));
    }
    if (form->order != ORDER_UNSTATED) {
        return true;
    }
    form->order = ORDER_LITTLE;
    return !seen->order_matters || check_little_endian(text, seen, from_objcopy, width_stated);
}

bool readmem_find_form(text_reader *text, uint32_t word_bits, number_form *form) {
    readmem_reader reader = {.text = text, .width = form->bits > 0 ? form->bits : word_bits};
    readmem_number number;
    survey seen = {.all_bits = true};
    while (readmem_next(&reader, &number)) {
        add_layout(&seen, &number, text_line(text));
        add_digits(&seen, &number);
        bit_watch_add(&seen.watch, number.digits);
        seen.all_bits &= looks_like_bits(number.digits, word_bits);
        seen.has_cr |= text_line_ended_in_cr(text);
    }
    seen.names_srecord = reader.names_srecord;
    if (seen.ends_file && seen.long_ones > 1 && is_uniform(&seen) && seen.size < seen.longest) {
        text_report(text, seen.line,
                    "the file seems cut short in its last number; if it is whole, end the line");
    }
    if (text_failed(text) || !complete_form(text, &seen, word_bits, form)) {
        return false;
    }
    bit_watch_warn(&seen.watch, word_bits, text_name(text));
    return true;
}
