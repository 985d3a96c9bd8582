/* Finds exchanged wires by exchanging them back in software, until the module passes.
 *
 * A wrong guess must do no harm. So a control line never stands in for a data line, nothing is
 * written where the module would drive the bus meanwhile, and the whole test runs only once the
 * module has been recognised. */
#include "fixtures/base/log.h"
#include "station/commissioning/session.h"

enum {
    ANSWER_NS = 2000,
    CYCLE_GAP_NS = 200000,
    WAKE_NS = 200000000,
    I2C_STEP_NS = 5000,
    I2C_FIRST_ADDRESS = 0x08,
    I2C_LAST_ADDRESS = 0x77,
};

static uint8_t sense_data(LcmMpsse *mpsse)
{
    uint8_t levels = 0;

    lcm_mpsse_hold(mpsse, ANSWER_NS);
    lcm_mpsse_read_port(mpsse, LCM_PORT_ACBUS, &levels);
    lcm_mpsse_flush(mpsse);
    return levels;
}

/* Goes through the levels of every kind of write to one chip, with the data lines left to float
 * high, and looks whether the module pulls one low. */
static bool would_contend(LcmFixture *fixture)
{
    const LcmWiring *wiring = fixture->wiring;
    const uint8_t strobe =
        lcm_wiring_get_mask(wiring, LCM_SIGNAL_E) | lcm_wiring_get_mask(wiring, LCM_SIGNAL_WR);
    const uint8_t selects =
        lcm_wiring_get_mask(wiring, LCM_SIGNAL_CS1) | lcm_wiring_get_mask(wiring, LCM_SIGNAL_CS2);
    uint8_t address = 0;

    for (LcmSignal signal = LCM_SIGNAL_DI; signal <= LCM_SIGNAL_CS; signal++)
        if (signal != LCM_SIGNAL_WR && signal != LCM_SIGNAL_RD)
            address |= lcm_wiring_get_mask(wiring, signal);

    lcm_mpsse_rest(fixture->mpsse, CYCLE_GAP_NS);

    const uint8_t at_rest = sense_data(fixture->mpsse);
    bool contends = __builtin_popcount((uint8_t)~at_rest) > LCM_MAX_LEAKY_LINES;
    for (unsigned levels = 0; levels <= address && !contends; levels++) {
        if ((levels & ~(unsigned)address) ||
            (selects != 0 && __builtin_popcount(levels & selects) != 1))
            continue;
        lcm_mpsse_set_pins(fixture->mpsse, address, (uint8_t)levels);
        contends |= (at_rest & ~sense_data(fixture->mpsse)) != 0;
        lcm_mpsse_set_pins(fixture->mpsse, strobe, (uint8_t)~wiring->idle_levels);
        contends |= (at_rest & ~sense_data(fixture->mpsse)) != 0;
        lcm_mpsse_set_pins(fixture->mpsse, strobe, wiring->idle_levels);
        lcm_mpsse_hold(fixture->mpsse, LCM_MPSSE_FASTEST_COMMAND_NS);
        lcm_mpsse_set_pins(fixture->mpsse, address, wiring->idle_levels);
        lcm_mpsse_rest(fixture->mpsse, CYCLE_GAP_NS);
    }
    return contends;
}

LcmHearing lcm_commission_listen(LcmSession *session)
{
    LcmRig *rig = session->rig;
    LcmHearing hearing = LCM_HEARING_GARBLED;

    if (!lcm_session_engage(session, rig->controller->n_paces - 1))
        return hearing;
    if (rig->wiring->has_data_lines && would_contend(rig->fixture))
        hearing = LCM_HEARING_CONTENDS;
    else if (session->survey->recognise(rig->driver))
        hearing = LCM_HEARING_CLEAR;
    return lcm_session_release(session) ? hearing : LCM_HEARING_GARBLED;
}

static bool passes(LcmSession *session)
{
    if (lcm_commission_listen(session) != LCM_HEARING_CLEAR)
        return false;

    g_autoptr(LcmRun) run = lcm_session_test(session, 0);
    return lcm_session_release(session) && run->outcome == LCM_OUTCOME_PASS;
}

/* Reports its wires, if the module passes through it. */
static bool try_crossing(LcmSession *session, LcmCrossing crossing)
{
    LcmWiring *wiring = session->rig->wiring;
    const bool clocked_writes = wiring->clocked_writes;

    session->crossing = crossing;
    wiring->clocked_writes &= lcm_crossing_get_pin(&crossing, 0) == 0;

    const bool passed = passes(session);
    wiring->clocked_writes = clocked_writes;
    session->crossing = (LcmCrossing){0};
    for (unsigned i = 0; passed && i < session->report->wires->len; i++) {
        LcmWire *wire = lcm_session_get_wire(session, i);
        for (unsigned j = i + 1; j < session->report->wires->len; j++)
            if (wire->pin < LCM_FIRST_EXPANDER_PIN &&
                lcm_crossing_get_pin(&crossing, wire->pin) == lcm_session_get_wire(session, j)->pin)
                lcm_wires_blame_exchange(session, wire, lcm_session_get_wire(session, j));
    }
    return passed;
}

static bool try_reversed_data(LcmSession *session)
{
    LcmCrossing crossing = {0};

    lcm_log(LCM_LOG_RETRY, "trying the data lines in reverse order");
    for (unsigned bit = 0; bit < LCM_PORT_PINS / 2; bit++)
        lcm_crossing_exchange(&crossing, LCM_FIRST_DATA_PIN + bit,
                              LCM_FIRST_EXPANDER_PIN - 1 - bit);
    return try_crossing(session, crossing);
}

/* The engine's I2C is tied to its own pins, so this is made of pin commands. A line is pulled low
 * or let go, and never driven high. */
static void pull_low(LcmMpsse *mpsse, unsigned pins)
{
    lcm_mpsse_set_port(mpsse, LCM_PORT_ADBUS, 0, (uint8_t)pins);
    lcm_mpsse_hold(mpsse, I2C_STEP_NS);
}

/* The 0 after the address asks for a write, and the 1 after that lets the target answer. */
static void call_address(LcmMpsse *mpsse, unsigned scl, unsigned sda, unsigned address,
                         uint8_t *levels)
{
    const unsigned bits = address << 2 | 1;

    pull_low(mpsse, sda);
    pull_low(mpsse, sda | scl);
    for (unsigned mask = 1U << 8; mask != 0; mask >>= 1) {
        const unsigned data = bits & mask ? 0 : sda;
        pull_low(mpsse, data | scl);
        pull_low(mpsse, data);
        if (mask == 1)
            lcm_mpsse_read_port(mpsse, LCM_PORT_ADBUS, levels);
        pull_low(mpsse, data | scl);
    }
    pull_low(mpsse, sda | scl);
    pull_low(mpsse, sda);
    pull_low(mpsse, 0);
}

static bool answers_on(LcmSession *session, unsigned scl, unsigned sda)
{
    uint8_t levels[I2C_LAST_ADDRESS + 1] = {0};
    unsigned n_answers = 0;

    if (!lcm_session_engage(session, 0))
        return false;

    LcmMpsse *mpsse = session->rig->fixture->mpsse;
    pull_low(mpsse, 0);
    lcm_mpsse_rest(mpsse, WAKE_NS);
    for (unsigned address = I2C_FIRST_ADDRESS; address <= I2C_LAST_ADDRESS; address++)
        call_address(mpsse, scl, sda, address, &levels[address]);
    if (!lcm_session_release(session))
        return false;
    for (unsigned address = I2C_FIRST_ADDRESS; address <= I2C_LAST_ADDRESS; address++)
        n_answers += !(levels[address] & sda);
    return n_answers == 1;
}

static unsigned find_i2c_line(const LcmSession *session, const LcmCrossing *crossing,
                              LcmSignal signal)
{
    return 1U << lcm_crossing_get_pin(crossing, lcm_wiring_get_pin(session->rig->wiring, signal));
}

static bool try_pair(LcmSession *session, LcmWire *wire, LcmWire *other)
{
    LcmCrossing crossing = {0};

    lcm_log(LCM_LOG_RETRY, "trying %s and %s exchanged", wire->name, other->name);
    lcm_crossing_exchange(&crossing, wire->pin, other->pin);
    if (session->rig->wiring->bus != LCM_BUS_I2C)
        return try_crossing(session, crossing);
    if (!answers_on(session, find_i2c_line(session, &crossing, LCM_SIGNAL_SCL),
                    find_i2c_line(session, &crossing, LCM_SIGNAL_SDA)))
        return false;
    lcm_wires_blame_exchange(session, wire, other);
    return true;
}

static bool can_try(const LcmSession *session, const LcmWire *wire, const LcmWire *other)
{
    const unsigned signals = 1U << wire->signal | 1U << other->signal;

    return wire->pin / LCM_PORT_PINS == other->pin / LCM_PORT_PINS &&
           wire->pin < LCM_FIRST_EXPANDER_PIN && (signals & ~session->survey->unseen_signals) != 0;
}

bool lcm_commission_find_exchange(LcmSession *session)
{
    const LcmWiring *wiring = session->rig->wiring;
    const unsigned n_wires = session->report->wires->len;

    /* There, a guess would go to the expander that switches the power, too. */
    if (wiring->bus == LCM_BUS_I2C && wiring->is_instrumented)
        return false;
    for (unsigned i = 0; i < n_wires; i++) {
        for (unsigned j = i + 1; j < n_wires && session->error == NULL; j++) {
            LcmWire *wire = lcm_session_get_wire(session, i);
            LcmWire *other = lcm_session_get_wire(session, j);
            if (can_try(session, wire, other) && try_pair(session, wire, other))
                return true;
        }
    }
    return wiring->has_data_lines && try_reversed_data(session);
}
