/* An I2C controller made of raw MPSSE bytes, wired as the RW1062's direct fixture. */
#pragma once

#include "tests/support/sim/rig.h"

enum {
    PIN_SCL = 0x01,
    PIN_SDA = 0x02,
    PIN_SDA_IN = 0x04,
    PIN_XRESET = 0x08,
    HOST_PINS = PIN_SCL | PIN_SDA | PIN_XRESET,
};

enum {
    WRITE_TO_3C = 0x3C << 1,
    RESET_WAIT_NS = 40000000,
};

#define HOST_WRITE(sim, ...)                                                                       \
    host_write((sim), (const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__}))

/* A 24x2 module, just powered up, on an idle 400 kHz bus. `faults` are separated by spaces. */
LcmSim *host_new(const char *faults);
/* The same bus, to any setup. */
LcmSim *host_open(LcmSimSetup setup, const char *faults);
/* Sets SCL and SDA, lets go of the other pins, and leaves them so for this long. */
void host_hold(LcmSim *sim, unsigned levels, uint64_t duration_ns);
/* Pulses XRESET, and does not wait. */
void host_reset(LcmSim *sim);

/* Also a repeated start. */
void host_start(LcmSim *sim);
void host_stop(LcmSim *sim);
/* Returns whether the byte was acknowledged. */
bool host_send(LcmSim *sim, unsigned byte);
/* One transfer, from the address byte on. Returns how many bytes were acknowledged. */
unsigned host_write(LcmSim *sim, const uint8_t *bytes, size_t size);
