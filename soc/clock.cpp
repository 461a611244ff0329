// Clocks the Verilated system until it calls $finish.
#include "Vtop.h"

#include <verilated.h>

int main(int argc, char **argv) {
    VerilatedContext context;
    context.commandArgs(argc, argv);
    // Registers without a reset start at arbitrary values, the same in each run.
    context.randReset(2);
    context.randSeed(1);
    Vtop top(&context);
    top.clk_i = 0;
    while (!context.gotFinish()) {
        top.eval();
        top.clk_i = !top.clk_i;
    }
    top.final();
    return 0;
}
