/* An AGM-12864A in nt7108-instrumented, whose instruments are reached by raw MPSSE bytes. */
#pragma once

#include "tests/support/sim/i2c-host.h"

enum {
    EXPANDER = 0x20,
    LOGIC = 0x40,
    BACKLIGHT = 0x41,
    ADC = 0x48,
    TOUCH = 0x49,
};

enum {
    P_POWER = 0x01,
    P_BACKLIGHT = 0x02,
    P_CONNECT = 0x04,
    P_SWITCH = 0x10,
    P_TOUCH_X = 0x20,
    P_TOUCH_Y = 0x40,
};

#define MS UINT64_C(1000000)

LcmSimSetup bench_setup(void);
/* With an idle 400 kHz bus. `faults` are separated by spaces. */
LcmSim *bench_new(const char *faults);

bool bench_answers(LcmSim *sim, uint8_t address);
/* Writes one byte, a pointer or a command, and reads `size` bytes back, high byte first. */
unsigned bench_read(LcmSim *sim, uint8_t address, uint8_t pointer, unsigned size);
void bench_write(LcmSim *sim, uint8_t address, uint8_t pointer, unsigned word);
/* Pulls these pins of the expander low, and the other outputs high. */
void bench_assert(LcmSim *sim, unsigned pins);
/* Powers the socket, waits, asserts `pins` as well, and waits again. */
void bench_power(LcmSim *sim, unsigned pins);
double bench_convert_v(LcmSim *sim, unsigned input);
