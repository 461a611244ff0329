#include "core/tops.h"

const top tops[TOPS] = {
    {"encoder", "encoder", "1.0", "codec", .pace = PACE_ENCODER},
    {"decoder", "decoder", "1.0", "codec", .pace = PACE_DECODER},
    {"quick_decoder", "quick_decoder", "1.1", "codec", .pace = PACE_QUICK},
    {"mem", "mem", "1.0", "mem", .pace = PACE_DECODER, .has_ram = true,
     .variants = {"QUICK_READS=0 GUARD=0", "QUICK_READS=1 GUARD=1"}},
    {"nvm", "nvm", "1.2", "nvm", .pace = PACE_RAM, .has_ram = true,
     .variants = {"", "GUARD=1 MAX_READS=1 SEARCH=3 MAX_WRITES=3"}},
    {"axi", "axi", "1.1", "axi", .pace = PACE_QUICK, .has_ram = true, .on_axi = true},
    {"axi_nvm", "axi_nvm", "1.2", "axi_nvm", .pace = PACE_RAM, .has_ram = true, .on_axi = true},
    {"bare_mem", "mem", "1.0", .pace = PACE_DECODER, .has_ram = true, .bare = true},
};
