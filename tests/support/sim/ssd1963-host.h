/* A simulator with an SSD1963 module on the direct fixture, driven by raw MPSSE bytes. */
#pragma once

#include "tests/support/sim/rig.h"

enum {
    TFT_WIDTH = 8,
    TFT_HEIGHT = 6,
};

enum {
    TFT_WR = 0x01,
    TFT_RES = 0x02,
    TFT_RD = 0x08,
    TFT_RS = 0x10,
    TFT_CS = 0x20,
    TFT_RL = 0x40,
    TFT_UD = 0x80,
    TFT_CONTROL_PINS = 0xFB,
    TFT_SELECTED = TFT_WR | TFT_RES | TFT_RD | TFT_RS | TFT_RL,
    TFT_RESTING = TFT_SELECTED | TFT_CS,
};

/* Scripts that run the chip from a 100 MHz PLL, and that show its RAM on the panel. */
#define TFT_PLL "E2 1D 02 54; E0 01 +100; E0 03; "
#define TFT_SHOW "B0 0C 00 00 07 00 05 00; F0 00; 11 +5000; "

/* With the control pins at rest. `faults` are separated by spaces. */
LcmSim *tft_new(const char *faults);
void tft_set_control(LcmSim *sim, unsigned levels);

/* Runs commands that are separated by semicolons, within every limit of the bus, and returns the
 * bytes read, in hex; the next call overwrites them. The first hex byte of each command is its
 * opcode and the rest are data. "?3" reads three bytes, "+100" waits 100 us, and "!" pulses RES. */
const char *tft_run(LcmSim *sim, const char *script);
