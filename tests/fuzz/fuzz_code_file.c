#include "fuzz.h"
#include "input/code_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    text_reader *reader = read_bytes(data, size);
    rmstuck_code *code = code_file_read(reader, &(rmstuck_hw_params)RMSTUCK_HW_PARAMS_INIT);
    expect(text_close(reader) == (code != NULL));
    if (code != NULL) {
        const uint64_t one[RMSTUCK_MAX_LIMBS] = {1};
        uint64_t word[RMSTUCK_MAX_LIMBS];
        uint64_t back[RMSTUCK_MAX_LIMBS];
        const rmstuck_stuck stuck = {0, true};
        expect(rmstuck_encode(code, one, &stuck, 1, word, NULL) == RMSTUCK_SUCCESS);
        expect(rmstuck_decode(code, word, back).status == RMSTUCK_OK && back[0] == 1);
    }
    rmstuck_destroy(code);
    return 0;
}
