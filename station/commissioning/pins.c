/* Moves one line at a time, and reads all of them back on the adapter's own pins. The module is in
 * the socket, so the data lines are driven only while the control lines rest. */
#include "fixtures/instruments/tca9534.h"
#include "station/commissioning/session.h"

enum {
    SETTLE_NS = 10000,
    REST_NS = 2000000, /* enough for a reset pulse, and for a chip to come out of one */
    DATA_PINS = 0xFF00,
};

typedef uint32_t Pins; /* a bit for each, numbered as in LcmWire */

typedef struct {
    Pins driven;
    Pins written;
    Pins read;
} Sample;

static Pins get_bit(const LcmWire *wire)
{
    return 1U << wire->pin;
}

static Pins get_all(const LcmSession *session)
{
    Pins pins = 0;

    for (unsigned i = 0; i < session->report->wires->len; i++)
        pins |= get_bit(lcm_session_get_wire(session, i));
    return pins;
}

static Pins get_idle_levels(const LcmWiring *wiring)
{
    return wiring->idle_levels | (Pins)wiring->expander_idle_levels << LCM_FIRST_EXPANDER_PIN;
}

static void set_controls(LcmSession *session, Pins changed, Pins levels)
{
    LcmFixture *fixture = session->rig->fixture;

    for (unsigned i = 0; i < session->report->wires->len; i++) {
        const LcmWire *wire = lcm_session_get_wire(session, i);
        if (get_bit(wire) & changed & ~(Pins)DATA_PINS)
            lcm_fixture_set_line(fixture, wire->signal, levels & get_bit(wire));
    }
}

static Pins read_pins(LcmSession *session)
{
    LcmFixture *fixture = session->rig->fixture;
    const LcmWiring *wiring = fixture->wiring;
    uint8_t ports[2] = {0};

    lcm_mpsse_hold(fixture->mpsse, SETTLE_NS);
    lcm_mpsse_read_port(fixture->mpsse, LCM_PORT_ADBUS, &ports[0]);
    lcm_mpsse_read_port(fixture->mpsse, LCM_PORT_ACBUS, &ports[1]);
    lcm_mpsse_flush(fixture->mpsse);

    Pins pins = ports[0] | (Pins)ports[1] << LCM_FIRST_DATA_PIN;
    if (get_all(session) >> LCM_FIRST_EXPANDER_PIN)
        pins |= (Pins)lcm_tca9534_read(&fixture->pins) << LCM_FIRST_EXPANDER_PIN;
    /* SDA is read where the engine reads it, which proves the tie between its two pins. */
    if (wiring->bus == LCM_BUS_I2C && (pins & lcm_wiring_get_mask(wiring, LCM_SIGNAL_SDA_IN)))
        pins |= lcm_wiring_get_mask(wiring, LCM_SIGNAL_SDA);
    else if (wiring->bus == LCM_BUS_I2C)
        pins &= ~(Pins)lcm_wiring_get_mask(wiring, LCM_SIGNAL_SDA);
    return pins;
}

/* Takes these control lines away from their idle levels, and back. */
static void move_controls(LcmSession *session, GArray *samples, Pins moved)
{
    const LcmWiring *wiring = session->rig->wiring;
    LcmMpsse *mpsse = session->rig->fixture->mpsse;
    const LcmLine *reset = &wiring->lines[LCM_SIGNAL_RESET];
    const Pins idle = get_idle_levels(wiring);

    set_controls(session, moved, ~idle);

    const Sample sample = {~(Pins)DATA_PINS, idle ^ moved, read_pins(session)};
    if (moved == (reset->mask | (Pins)reset->expander_mask << LCM_FIRST_EXPANDER_PIN))
        lcm_mpsse_rest(mpsse, REST_NS);
    set_controls(session, moved, idle);
    lcm_mpsse_hold(mpsse, SETTLE_NS);
    lcm_mpsse_rest(mpsse, REST_NS);
    g_array_append_val(samples, sample);
}

static void drive_data(LcmSession *session, GArray *samples, uint8_t byte)
{
    LcmMpsse *mpsse = session->rig->fixture->mpsse;
    const Pins written = get_idle_levels(session->rig->wiring) | (Pins)byte << LCM_FIRST_DATA_PIN;

    lcm_mpsse_set_port(mpsse, LCM_PORT_ACBUS, byte, UINT8_MAX);

    const Sample sample = {~(Pins)0, written, read_pins(session)};
    lcm_mpsse_set_port(mpsse, LCM_PORT_ACBUS, 0, 0);
    g_array_append_val(samples, sample);
}

typedef struct {
    Pins wrong; /* in some sample, while it was driven */
    Pins ever_high;
    Pins ever_low;
} Summary;

static Summary sum_up(const GArray *samples)
{
    Summary summary = {0};

    for (unsigned i = 0; i < samples->len; i++) {
        const Sample *sample = &g_array_index(samples, Sample, i);
        summary.wrong |= (sample->written ^ sample->read) & sample->driven;
        summary.ever_high |= sample->read;
        summary.ever_low |= ~sample->read;
    }
    return summary;
}

static Pins get_still(Summary summary)
{
    return ~(summary.ever_high & summary.ever_low);
}

static bool move_together(const GArray *samples, const LcmWire *wire, const LcmWire *other)
{
    for (unsigned i = 0; i < samples->len; i++) {
        const Pins read = g_array_index(samples, Sample, i).read;
        if (!(read & get_bit(wire)) != !(read & get_bit(other)))
            return false;
    }
    return true;
}

/* Whether the module holds data lines low with the control lines at rest, and lets go as one moves.
 */
static bool is_driven_at_rest(const GArray *samples)
{
    const Pins low = ~g_array_index(samples, Sample, 0).read & DATA_PINS;

    return __builtin_popcount(low & sum_up(samples).ever_high) > LCM_MAX_LEAKY_LINES;
}

static GArray *take_samples(LcmSession *session)
{
    GArray *samples = g_array_new(FALSE, FALSE, sizeof(Sample));
    const Pins controls = get_all(session) & ~(Pins)DATA_PINS;

    move_controls(session, samples, 0);
    for (Pins rest = controls; rest != 0; rest &= rest - 1)
        move_controls(session, samples, rest & -rest);
    /* Of two shorted lines, each can hold the other at rest. */
    if (__builtin_popcount(get_still(sum_up(samples)) & controls) > 1)
        move_controls(session, samples, get_still(sum_up(samples)) & controls);
    if (!session->rig->wiring->has_data_lines || is_driven_at_rest(samples))
        return samples;
    for (unsigned bit = 0; bit < LCM_PORT_PINS; bit++) {
        drive_data(session, samples, (uint8_t)(1U << bit));
        drive_data(session, samples, (uint8_t) ~(1U << bit));
    }
    return samples;
}

static bool blame_short(LcmSession *session, const GArray *samples, LcmWire *wire)
{
    for (unsigned i = 0; i < session->report->wires->len; i++) {
        LcmWire *other = lcm_session_get_wire(session, i);
        if (other == wire || !move_together(samples, wire, other))
            continue;
        other->state = LCM_WIRE_FAULTY;
        lcm_commissioning_say(session->report->faults, "%s is shorted to %s. Part them.",
                              lcm_wire_describe(session, wire), lcm_wire_describe(session, other));
        return true;
    }
    return false;
}

static void blame_wire(LcmSession *session, const GArray *samples, Summary summary, LcmWire *wire)
{
    GPtrArray *faults = session->report->faults;
    const char *name = lcm_wire_describe(session, wire);
    const Pins bit = get_bit(wire);

    wire->state = LCM_WIRE_FAULTY;
    if (!(summary.ever_high & bit))
        lcm_commissioning_say(faults, "%s is stuck low. Look for a short to ground%s.", name,
                              session->rig->wiring->bus == LCM_BUS_I2C
                                  ? ", a missing pull-up, or a module without power"
                                  : "");
    else if (!(summary.ever_low & bit))
        lcm_commissioning_say(faults, "%s is stuck high. Look for a short to the supply%s.", name,
                              wire->signal == LCM_SIGNAL_SDA ? ", and tie ADBUS1 to ADBUS2" : "");
    else if (!blame_short(session, samples, wire))
        lcm_commissioning_say(faults,
                              "%s does not follow the adapter. Look for a short, or for another "
                              "output on that wire.",
                              name);
}

void lcm_commission_check_pins(LcmSession *session)
{
    if (!lcm_session_engage(session, 0))
        return;

    g_autoptr(GArray) samples = take_samples(session);
    const Summary summary = sum_up(samples);
    if (!lcm_session_release(session))
        return;
    if (session->rig->wiring->has_data_lines && !(summary.ever_high & DATA_PINS)) {
        lcm_commissioning_say(session->report->faults,
                              "all data lines are held low, as by a module without power. Switch "
                              "it on, and measure its supply.");
        return;
    }
    for (unsigned i = 0; i < session->report->wires->len; i++) {
        LcmWire *wire = lcm_session_get_wire(session, i);
        if ((summary.wrong & get_bit(wire)) && wire->state != LCM_WIRE_FAULTY)
            blame_wire(session, samples, summary, wire);
    }
}
