#include "axi/registers.h"

/* clang-format off */
const axi_register axi_registers[] = {
    {"ID", AXI_READ_ONLY, "\"RMS\" and the version of this map, 0x524d5301", {{0}}},
    {"WIDTHS", AXI_READ_ONLY, "the shape of a word", {
        {"DATA_BITS", 0, 16, "data bits"},
        {"CELLS", 16, 16, "stored bits"}}},
    {"CODE", AXI_READ_ONLY, "how the memory was built", {
        {"CORRECT", 0, 16, "flips always corrected"},
        {"STUCK", 16, 8, "stuck cells always masked"},
        {"GUARD", 24, 1, "stored words carry the guard"},
        {"COUNTER_BITS", 25, 6, "bits in each counter"}}},
    {"DEPTH", AXI_READ_ONLY, "words in the RAM", {{0}}},
    {"STATUS", AXI_READ_ONLY, "what the memory is doing", {
        {"ZEROING", 0, 1, "the bus waits while the RAM is zeroed"},
        {"WATCHING", 1, 1, "some words are past repair, so the scrubber only reads"}}},
    {"CONTROL", AXI_READ_WRITE, "switches", {
        {"VERIFY", 0, 1, "read whole-word writes back, to mask stuck cells; 1 after reset. "
                         "It cannot be cleared where cells wear out"},
        {"SCRUB", 1, 1, "run the scrubber; 1 after reset unless SCRUB_INTERVAL is 0"}}},
    {"SCRUB_INTERVAL", AXI_READ_WRITE, "the scrubber's pace; after reset, the parameter", {
        {"CLOCKS", 0, 16, "its rest between two words"}}},
    {"SCRUB_ADDR", AXI_READ_ONLY, "address of the word that is scrubbed or zeroed next", {{0}}},
    {"EVENTS", AXI_ONE_CLEARS, "what has happened since the bit was cleared", {
        {"CORRECTED", 0, 1, "a word was corrected as it was read"},
        {"UNCORRECTABLE", 1, 1, "a word was read and could not be corrected"},
        {"WORN_WRITE", 2, 1, "a write left cells wrong, which use up corrections"},
        {"FAILED_WRITE", 3, 1, "a write could not be stored"},
        {"BAD_ADDRESS", 4, 1, "a beat on the memory port got DECERR"},
        {"SCRUB_PASS", 5, 1, "the scrubber finished the last word"}}},
    {"IRQ_ENABLE", AXI_READ_WRITE, "the bits of EVENTS that raise the interrupt", {{0}}},
    {"CORRECTED_ADDR", AXI_READ_ONLY, "while CORRECTED is set, the address that set it", {{0}}},
    {"FAILED_ADDR", AXI_READ_ONLY,
     "while UNCORRECTABLE or FAILED_WRITE is set, its address; of the older, if both are", {{0}}},
    {"CORRECTED", AXI_WRITE_CLEARS, "count of CORRECTED events", {{0}}},
    {"UNCORRECTABLE", AXI_WRITE_CLEARS, "count of UNCORRECTABLE events", {{0}}},
    {"FAILED_WRITES", AXI_WRITE_CLEARS, "count of FAILED_WRITE events", {{0}}},
    {"REWRITES", AXI_WRITE_CLEARS, "count of words that the scrubber rewrote", {{0}}},
    {"INJECT", AXI_READ_WRITE, "faults that the bus's reads of one word meet", {
        {"ONE", 0, 1, "one flip"},
        {"TOO_MANY", 1, 1, "one flip more than the code corrects"}}},
    {"INJECT_ADDR", AXI_READ_WRITE, "address of that word", {{0}}},
    {"UNCORRECTABLE_ADDR", AXI_READ_ONLY,
     "while UNCORRECTABLE is set, the address that set it", {{0}}},
    {"WORN_WRITE_ADDR", AXI_READ_ONLY, "while WORN_WRITE is set, the address that set it", {{0}}},
    {"FAILED_WRITE_ADDR", AXI_READ_ONLY,
     "while FAILED_WRITE is set, the address that set it", {{0}}},
    {"MISSED", AXI_ONE_CLEARS, "events that came while their bit in EVENTS was set", {
        {"CORRECTED", 0, 1, "the address of a corrected word was not logged"},
        {"UNCORRECTABLE", 1, 1, "that of an uncorrectable word"},
        {"WORN_WRITE", 2, 1, "that of a worn write"},
        {"FAILED_WRITE", 3, 1, "that of a failed write"}}},
    {"ZERO_WORD", AXI_COMMAND,
     "write an address to zero its word; SLVERR if it has none, or if a strobe is low", {{0}}},
    {"ZERO_ALL", AXI_COMMAND, "zeroes the whole RAM", {
        {"START", 0, 1, "write 1; STATUS.ZEROING stays set until it is done"}}},
    {"SHUTDOWN", AXI_READ_ONLY, "before a reset or a power cut", {
        {"SAFE", 0, 1, "the scrubber is off, and no write or zeroing is under way"}}},
    {"RETRIED_WRITES", AXI_WRITE_CLEARS,
     "count of writes that took more than one RAM write; only where cells wear out", {{0}}},
    {"WORN_WRITES", AXI_WRITE_CLEARS,
     "count of WORN_WRITE events; only where cells wear out", {{0}}},
};
/* clang-format on */

const size_t axi_register_count = sizeof axi_registers / sizeof *axi_registers;

const char *axi_access_name(axi_access access) {
    static const char *const names[] = {
        [AXI_READ_ONLY] = "read only",    [AXI_READ_WRITE] = "read, write",
        [AXI_ONE_CLEARS] = "a 1 clears",  [AXI_WRITE_CLEARS] = "a write clears",
        [AXI_COMMAND] = "write; reads 0",
    };
    return names[access];
}
