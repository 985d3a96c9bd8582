/* A simulator with an NT7108 module on the direct fixture, driven by raw MPSSE bytes. */
#pragma once

#include "fixtures/sim/sim.h"
#include "tests/support/suite.h"

enum {
    SET_LOW = 0x80,
    GET_LOW = 0x81,
    SET_HIGH = 0x82,
    GET_HIGH = 0x83,
};

enum {
    PIN_RST = 0x02,
    PIN_E = 0x08,
    PIN_RW = 0x10,
    PIN_DI = 0x20,
    PIN_CS1 = 0x40,
    PIN_CS2 = 0x80,
    CONTROL_PINS = PIN_RST | PIN_E | PIN_RW | PIN_DI | PIN_CS1 | PIN_CS2,
};

/* The levels of the control pins for an instruction to each choice of chips. */
enum {
    NEITHER = PIN_RST | PIN_CS1 | PIN_CS2,
    LEFT = PIN_RST | PIN_CS2,
    RIGHT = PIN_RST | PIN_CS1,
    BOTH = PIN_RST,
};

enum {
    DISPLAY_OFF = 0x3E,
    DISPLAY_ON = 0x3F,
    SET_COLUMN = 0x40,
    SET_PAGE = 0xB8,
    SET_START_LINE = 0xC0,
    STATUS_BUSY = 0x80,
    STATUS_OFF = 0x20,
    STATUS_RESET = 0x10,
};

enum {
    LONGEST_BUSY_NS = 60000,
    STATUS_LAG_NS = 250000,
};

#define SEND(sim, ...)                                                                             \
    rig_send((sim), (const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__}))

LcmSimSetup rig_setup(void);
/* In MPSSE mode with every pin an input. `faults` are separated by spaces. */
LcmSim *rig_new(const char *faults);
uint64_t rig_count_violations(const LcmSim *sim);

void rig_send(LcmSim *sim, const uint8_t *bytes, size_t size);
uint8_t rig_receive(LcmSim *sim);
/* Sends GET_LOW or GET_HIGH, and returns the reply. */
uint8_t rig_sample(LcmSim *sim, uint8_t opcode);
void rig_set_control(LcmSim *sim, unsigned levels);

/* Single bus cycles that keep to the timing limits but do not wait for busy. */
void rig_write_cycle(LcmSim *sim, unsigned control, unsigned byte);
uint8_t rig_read_cycle(LcmSim *sim, unsigned control);
uint8_t rig_status(LcmSim *sim, unsigned chips);

/* These wait until any good chip is ready again. */
void rig_reset(LcmSim *sim);
void rig_instruct(LcmSim *sim, unsigned chips, unsigned code);
void rig_seek(LcmSim *sim, unsigned chips, unsigned page, unsigned column);
void rig_write(LcmSim *sim, unsigned chips, unsigned byte);
uint8_t rig_read(LcmSim *sim, unsigned chips);
void rig_poke(LcmSim *sim, unsigned chips, unsigned page, unsigned column, unsigned byte);
uint8_t rig_peek(LcmSim *sim, unsigned chips, unsigned page, unsigned column);
/* Resets the module, fills its RAM and turns the display on. */
void rig_show(LcmSim *sim, unsigned byte);

bool rig_is_lit(const LcmSim *sim, unsigned x, unsigned y);
unsigned rig_count_lit(const LcmSim *sim);
