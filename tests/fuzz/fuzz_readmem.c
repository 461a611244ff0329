#include "fuzz.h"
#include "input/numbers.h"
#include "input/readmem.h"
#include "input/readmem_form.h"

#include <string.h>

static void read_numbers(const uint8_t *data, size_t size, uint32_t word_bits, byte_order order) {
    text_reader *text = read_bytes(data, size);
    number_form form = {.order = order};
    if (readmem_find_form(text, word_bits, &form)) {
        const uint32_t width = form.bits;
        expect(form.order == (order == ORDER_BIG ? ORDER_BIG : ORDER_LITTLE));
        expect(width == word_bits || (width % 8 == 0 && width > 0 && width <= RMSTUCK_MAX_LENGTH));
        text_rewind(text);
        readmem_reader reader = {.text = text, .width = width};
        readmem_number number;
        for (uint64_t next = 0; readmem_next(&reader, &number); next = number.address + 1) {
            uint64_t bits[RMSTUCK_MAX_LIMBS];
            expect(number.address == next || number.address_digits > 0);
            expect(number.size > 0 && number.size == strlen(number.digits));
            expect(is_hex(number.digits) == (number.state == READMEM_KNOWN));
            expect(hex_to_bits(number.digits, width, bits) || 4 * number.size > width);
        }
        expect(!text_failed(text)); /* what passed once passes again */
    }
    (void)text_close(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    read_numbers(data, size, 4, ORDER_UNSTATED);
    read_numbers(data, size, 64, ORDER_UNSTATED);
    read_numbers(data, size, 32, ORDER_BIG);
    read_numbers(data, size, 67, ORDER_UNSTATED);
    return 0;
}
