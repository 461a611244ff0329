/* The scoreboard's promises about time. */
#ifndef RMSTUCK_MEM_PACE_H
#define RMSTUCK_MEM_PACE_H

#include "mem/ledger.h"

/* Call once a clock, after the RAM's access is entered and before the response is. */
void judge_pace(scoreboard *board, const rmstuck_handshake *port);

#endif
