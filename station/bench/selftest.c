#include "station/bench/selftest.h"

#include <glib/gi18n.h>
#include <math.h>

#include "fixtures/base/error.h"
#include "fixtures/instruments/ads1115.h"
#include "fixtures/instruments/monitor.h"
#include "fixtures/instruments/tsc2007.h"
#include "patterns/lines.h"

#define MAX_LEAK_SHARE 0.002 /* of a monitor's range; its offset is far less */

enum {
    PORT_PINS = 8,
    SHIFT_PINS = 0x03, /* the clock and the data that go out */
    SETTLE_NS = 5000,
    FLOAT_NS = 1000000,
    MAX_WORDS = 2 + 2 * LCM_MAX_LINES,
};

typedef struct {
    char name[32]; /* "E (ADBUS3)" */
    unsigned pin;  /* 0-7 are ADBUS, 8-15 ACBUS */
    unsigned sense_pin;
} Line;

typedef struct {
    Line lines[LCM_MAX_LINES];
    unsigned n_lines;
    unsigned outputs;
} Lines;

static void add_line(Lines *lines, const char *signal, unsigned pin)
{
    Line *line = &lines->lines[lines->n_lines++];

    g_snprintf(line->name, sizeof line->name, "%s (%sBUS%u)", signal, pin < PORT_PINS ? "AD" : "AC",
               pin % PORT_PINS);
    line->pin = pin;
    line->sense_pin = pin;
    lines->outputs |= 1U << pin;
}

static Lines list_lines(const LcmWiring *wiring)
{
    Lines lines = {0};

    for (unsigned bit = 0; wiring->has_data_lines && bit < PORT_PINS; bit++) {
        const char name[] = {'D', 'B', (char)('0' + bit), '\0'};
        add_line(&lines, name, PORT_PINS + bit);
    }
    /* Where there are instruments, they prove the I2C lines, and the switches must not be moved. */
    for (unsigned i = 0; i < (wiring->is_instrumented ? LCM_SIGNAL_SCL : LCM_N_SIGNALS); i++) {
        if (wiring->lines[i].mask & wiring->outputs)
            add_line(&lines, wiring->lines[i].name, lcm_wiring_get_pin(wiring, i));
        /* SDA is read where the engine reads it, which proves the tie between its two pins. */
        if (i == LCM_SIGNAL_SDA && wiring->has_i2c)
            lines.lines[lines.n_lines - 1].sense_pin =
                lcm_wiring_get_pin(wiring, LCM_SIGNAL_SDA_IN);
    }
    return lines;
}

static void queue_word(LcmMpsse *mpsse, const Lines *lines, uint16_t word, uint8_t ports[2])
{
    unsigned pins = 0;

    for (unsigned i = 0; i < lines->n_lines; i++)
        pins |= (((unsigned)word >> i) & 1U) << lines->lines[i].pin;
    lcm_mpsse_set_pins(mpsse, (uint8_t)lines->outputs, (uint8_t)pins);
    lcm_mpsse_set_port(mpsse, LCM_PORT_ACBUS, (uint8_t)(pins >> PORT_PINS),
                       (uint8_t)(lines->outputs >> PORT_PINS));
    lcm_mpsse_hold(mpsse, SETTLE_NS);
    lcm_mpsse_read_port(mpsse, LCM_PORT_ADBUS, &ports[0]);
    lcm_mpsse_read_port(mpsse, LCM_PORT_ACBUS, &ports[1]);
}

static uint16_t gather_word(const Lines *lines, const uint8_t ports[2])
{
    const unsigned pins = ports[0] | (unsigned)ports[1] << PORT_PINS;
    unsigned word = 0;

    for (unsigned i = 0; i < lines->n_lines; i++)
        word |= ((pins >> lines->lines[i].sense_pin) & 1U) << i;
    return (uint16_t)word;
}

static char *describe_fault(const Lines *lines, const LcmLineFault *fault)
{
    const char *name = lines->lines[fault->line].name;

    switch (fault->kind) {
    case LCM_LINE_STUCK_LOW:
        return g_strdup_printf(_("%s stuck low"), name);
    case LCM_LINE_STUCK_HIGH:
        return g_strdup_printf(_("%s stuck high"), name);
    case LCM_LINE_SHORTED:
        return g_strdup_printf(_("%s shorted to %s"), name, lines->lines[fault->other].name);
    default:
        return g_strdup_printf(_("%s does not follow the adapter"), name);
    }
}

/* The adapter reads the real level of a pin that it drives, so a short shows on its own pins. */
static void check_lines(LcmFixture *fixture, LcmSelftest *selftest)
{
    const Lines lines = list_lines(fixture->wiring);
    const size_t n_words = lcm_lines_count_words(lines.n_lines);
    uint16_t written[MAX_WORDS];
    uint16_t read[MAX_WORDS];
    uint8_t ports[MAX_WORDS][2] = {{0}};

    for (size_t i = 0; i < n_words; i++) {
        written[i] = lcm_lines_get_word(lines.n_lines, i);
        queue_word(fixture->mpsse, &lines, written[i], ports[i]);
    }
    lcm_mpsse_set_outputs(fixture->mpsse, (uint8_t)lines.outputs, 0);
    lcm_mpsse_set_port(fixture->mpsse, LCM_PORT_ACBUS, 0, 0);
    lcm_mpsse_flush(fixture->mpsse);
    for (size_t i = 0; i < n_words; i++)
        read[i] = gather_word(&lines, ports[i]);

    const LcmLineFaults found = lcm_lines_explain(written, read, n_words, lines.n_lines, 0);
    for (unsigned i = 0; i < found.n_faults; i++)
        g_ptr_array_add(selftest->faults, describe_fault(&lines, &found.faults[i]));
    selftest->n_lines = lines.n_lines;
}

static void check_pull_down(LcmFixture *fixture, LcmSelftest *selftest)
{
    uint8_t levels = 0;

    lcm_mpsse_wait(fixture->mpsse, FLOAT_NS);
    lcm_mpsse_read_port(fixture->mpsse, LCM_PORT_ADBUS, &levels);
    lcm_mpsse_flush(fixture->mpsse);
    if (selftest->faults->len == 0 && levels & lcm_wiring_get_mask(fixture->wiring, LCM_SIGNAL_E))
        g_ptr_array_add(selftest->warnings,
                        g_strdup(_("E floats high: fit its pull-down resistor")));
}

static void check_no_load(LcmFixture *fixture, const LcmMonitor *monitor, const char *line,
                          LcmSelftest *selftest)
{
    const LcmSupplyReading reading = lcm_monitor_read(&fixture->pins, monitor, LCM_PACE_AVERAGED);

    if (!(fabs(reading.current_ma) < MAX_LEAK_SHARE * reading.range_ma))
        g_ptr_array_add(selftest->faults,
                        g_strdup_printf(_("the empty socket draws current through %s"), line));
}

/* Powering up has checked the expander, the monitors and the supplies. */
static void check_instruments(LcmFixture *fixture, LcmSelftest *selftest)
{
    const LcmCircuit *circuit = &fixture->wiring->circuit;

    check_no_load(fixture, &circuit->logic, "POWER", selftest);
    check_no_load(fixture, &circuit->backlight, "BACKLIGHT", selftest);
    if (circuit->adc_address != 0)
        lcm_ads1115_read_rail_v(&fixture->pins);
    if (circuit->touch_address != 0)
        lcm_tsc2007_let_go(&fixture->pins);
}

static void check_engine(LcmFixture *fixture, LcmSelftest *selftest)
{
    LcmMpsse *mpsse = fixture->mpsse;
    const uint8_t sent = 0xC5;
    uint8_t received = 0;

    lcm_mpsse_set_outputs(mpsse, SHIFT_PINS, 0);
    lcm_mpsse_set_loopback(mpsse, true);
    lcm_mpsse_shift(mpsse, sent, 8, &received);
    lcm_mpsse_set_loopback(mpsse, false);
    lcm_mpsse_set_pins(mpsse, SHIFT_PINS, UINT8_MAX);
    lcm_mpsse_set_outputs(mpsse, SHIFT_PINS, fixture->wiring->has_i2c ? SHIFT_PINS : 0);
    lcm_mpsse_flush(mpsse);
    if (received != sent)
        g_ptr_array_add(selftest->faults, g_strdup(_("the adapter fails its internal loopback")));
}

LcmSelftest *lcm_selftest_run(LcmRig *rig, GError **error)
{
    g_autoptr(LcmSelftest) selftest = g_new0(LcmSelftest, 1);
    bool present = false;

    selftest->faults = g_ptr_array_new_with_free_func(g_free);
    selftest->warnings = g_ptr_array_new_with_free_func(g_free);
    if (!lcm_rig_probe(rig, &present, error))
        return NULL;
    if (present) {
        lcm_fail(error, LCM_ERROR_STATION,
                 _("a module answers from the socket. Take it out for the self-test."));
        return NULL;
    }
    if (!lcm_rig_power_up(rig, error))
        return NULL;
    if (rig->wiring->is_instrumented)
        check_instruments(rig->fixture, selftest);
    check_lines(rig->fixture, selftest);
    check_pull_down(rig->fixture, selftest);
    check_engine(rig->fixture, selftest);
    return lcm_rig_release(rig, error) ? g_steal_pointer(&selftest) : NULL;
}

void lcm_selftest_free(LcmSelftest *selftest)
{
    if (selftest == NULL)
        return;
    g_ptr_array_unref(selftest->faults);
    g_ptr_array_unref(selftest->warnings);
    g_free(selftest);
}
