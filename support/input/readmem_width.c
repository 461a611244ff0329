#include "input/readmem_width.h"

#include "input/foreign.h"
#include "input/readmem.h"
#include "output/format.h"

/* objcopy starts each section with a long @. Only a section's last line and number are short. */
enum { OBJCOPY_ADDRESS_DIGITS = 8, OBJCOPY_LINE_DIGITS = 32 };

typedef struct survey {
    uint64_t numbers;
    uint64_t bytes;       /* the numbers of two digits */
    size_t longest;       /* in digits */
    uint64_t long_ones;   /* the numbers of that size */
    bool padded;          /* one of them has a leading zero */
    size_t shortest_body; /* of the numbers that another follows with no @ between; 0 if none */
    bool long_address;    /* the file starts with an @ as objcopy writes it */
    bool moved;           /* some address is not 0 */
    bool odd_lines;       /* a line within a section is not as long as objcopy's */
    bool blank_ended;     /* some line ends in a blank */
    bool all_bits;        /* each number is spelled as by $writememb */
    bit_watch watch;
    bool ends_file; /* of the last number, as are the fields below */
    size_t size;
    uint64_t line;
    size_t line_digits;
} survey;

static void add_layout(survey *seen, const readmem_number *number, uint64_t line) {
    if (seen->numbers == 0) {
        seen->long_address = number->address_digits >= OBJCOPY_ADDRESS_DIGITS;
    } else if (number->address_digits == 0) {
        if (seen->shortest_body == 0 || seen->size < seen->shortest_body) {
            seen->shortest_body = seen->size;
        }
        seen->odd_lines |= line != seen->line && seen->line_digits != OBJCOPY_LINE_DIGITS;
    }
    seen->line_digits = (line == seen->line ? seen->line_digits : 0) + number->size;
    seen->odd_lines |= seen->line_digits > OBJCOPY_LINE_DIGITS;
    seen->blank_ended |= number->blank_ends_line;
    seen->line = line;
    seen->size = number->size;
    seen->ends_file = number->ends_file;
    seen->moved |= number->address != 0;
    seen->numbers++;
}

static void add_size(survey *seen, const readmem_number *number) {
    seen->bytes += number->size == 2;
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

static bool is_uniform(const survey *seen) {
    return seen->shortest_body == seen->longest;
}

/* Whether the longest numbers have 1, 2, 4, ... bytes. */
static bool has_bus_width(const survey *seen) {
    return seen->longest >= 2 && (seen->longest & (seen->longest - 1)) == 0;
}

static bool is_from_objcopy(const survey *seen) {
    return seen->long_address && has_bus_width(seen) && is_uniform(seen) &&
           (seen->longest == 2 || !seen->odd_lines);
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

static bool refuse_width(text_reader *text, uint32_t own_bits, uint32_t word_bits) {
    text_report(
        text, 0,
        "the numbers seem to have %u bits, and the code's words have %u: give --width %u to "
        "lay them end to end, or --width %u to make each a word",
        own_bits, word_bits, own_bits, word_bits);
    return false;
}

/*
 * objcopy ends its lines with a blank only where it puts a number's first byte highest. Its
 * versions disagree on what @ counts there, so swapping the bytes would not be safe either.
 */
static bool check_byte_order(text_reader *text, const survey *seen, uint32_t own_bits) {
    if (seen->blank_ended) {
        text_report(text, 0,
                    "objcopy seems to have written big-endian numbers of %u bits: leave out its "
                    "--verilog-data-width, or give --width %u to take each number as it stands",
                    own_bits, own_bits);
        return false;
    }
    report("note: reading %s as little-endian numbers of %u bits, which @ counts", text_name(text),
           own_bits);
    return true;
}

static bool choose_width(text_reader *text, const survey *seen, uint32_t word_bits,
                         uint32_t *width) {
    const uint32_t own_bits = 4 * (uint32_t)seen->longest;
    *width = word_bits;
    if (seen->long_address && own_bits > 8 && word_bits > 8 && 2 * seen->bytes > seen->numbers) {
        return refuse_width(text, 8, word_bits); /* bytes, and a slip of the hand */
    }
    if (is_from_objcopy(seen) && own_bits <= 4 * OBJCOPY_LINE_DIGITS) {
        *width = (word_bits + 7) / 8 == own_bits / 8 ? word_bits : own_bits;
        return own_bits == 8 || check_byte_order(text, seen, own_bits);
    }
    if (seen->numbers == 0 || (own_bits + 7) / 8 == (word_bits + 7) / 8) {
        return true;
    }
    if (seen->all_bits) {
        text_report(text, 0,
                    "each number is %u zeros and ones, as $writememb writes them; dump with "
                    "$writememh, or give --width %u if they are hex",
                    word_bits, word_bits);
        return false;
    }
    return !has_own_width(seen, word_bits) || refuse_width(text, own_bits, word_bits);
}

bool readmem_find_width(text_reader *text, uint32_t word_bits, uint32_t *width) {
    readmem_reader reader = {.text = text, .width = *width > 0 ? *width : word_bits};
    readmem_number number;
    survey seen = {.all_bits = true};
    while (readmem_next(&reader, &number)) {
        add_layout(&seen, &number, text_line(text));
        add_size(&seen, &number);
        bit_watch_add(&seen.watch, number.digits);
        seen.all_bits &= looks_like_bits(number.digits, word_bits);
    }
    if (seen.ends_file && seen.long_ones > 1 && is_uniform(&seen) && seen.size < seen.longest) {
        text_report(text, seen.line,
                    "the file seems cut short in its last number; if it is whole, end the line");
    }
    if (text_failed(text) || (*width == 0 && !choose_width(text, &seen, word_bits, width))) {
        return false;
    }
    bit_watch_warn(&seen.watch, word_bits, text_name(text));
    return true;
}
