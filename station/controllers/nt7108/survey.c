/* The NT7108's part in commissioning. */
#include <math.h>

#include "station/controllers/nt7108/driver.h"
#include "station/controllers/survey.h"

enum {
    TIME_SET_UP,
    TIME_E_HIGH,
};

enum {
    LAG_ASSUMED_US = 250,
    LAG_STEP_US = 50,
    LAG_STEPS = 40,
};

static LcmBusTimes get_times(const void *driver)
{
    const LcmNt7108 *nt = driver;

    return (LcmBusTimes){
        {[TIME_SET_UP] = nt->bus.before_e_ns, [TIME_E_HIGH] = nt->bus.during_e_ns}};
}

/* A time is an lcm_mpsse_wait(), and the command that ends it. */
static double estimate_ns(const void *driver, unsigned time G_GNUC_UNUSED, uint32_t asked_ns,
                          double command_ns)
{
    const LcmNt7108 *nt = driver;
    const uint32_t hz = nt->fixture->pins.rest_hz;
    const double clock_ns = 1e9 / hz;
    const double n_clocks = ceil(asked_ns / clock_ns - 1e-9);

    if (asked_ns * (LCM_MPSSE_TYPICAL_COMMAND_NS / (double)LCM_MPSSE_FASTEST_COMMAND_NS) < clock_ns)
        return (1 + ceil(asked_ns / (double)LCM_MPSSE_FASTEST_COMMAND_NS)) * command_ns;
    return 2 * command_ns +
           clock_ns *
               (n_clocks > 8 && hz == LCM_MPSSE_FASTEST_HZ ? 8 * ceil(n_clocks / 8) : n_clocks);
}

/* The driver waits for a busy chip with the next address on the lines, which hides the set-up time.
 * Here the wait comes first. The chips take turns, so each wait is half of the pace. */
static LcmCycle6800 await_turn(const LcmNt7108 *nt, unsigned chip, bool is_data)
{
    lcm_mpsse_wait(nt->mpsse, nt->pace_ns / 2);
    return (LcmCycle6800){.select = lcm_nt_select(chip), .is_data = is_data};
}

static void instruct(const LcmNt7108 *nt, const LcmBus6800 *bus, unsigned instruction)
{
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        lcm_bus6800_write(bus, await_turn(nt, chip, false), (uint8_t)instruction);
}

static void write_random(const LcmNt7108 *nt, const LcmBus6800 *bus, GRand *random,
                         uint8_t bytes[LCM_NT_CHIPS])
{
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++) {
        bytes[chip] = (uint8_t)g_rand_int(random);
        lcm_bus6800_write(bus, await_turn(nt, chip, true), bytes[chip]);
    }
}

/* With NULL for `bytes`, these are the dummy reads. */
static void read_each(const LcmNt7108 *nt, const LcmBus6800 *bus, uint8_t *bytes)
{
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        lcm_bus6800_read(bus, await_turn(nt, chip, true), bytes ? &bytes[chip] : NULL);
}

/* Data comes back whole through exchanged data lines, so a byte also goes to each address bit. */
static void echo(void *driver, const LcmBusTimes *times, GRand *random, LcmEcho *result)
{
    const LcmNt7108 *nt = driver;
    LcmBus6800 bus = nt->bus;
    uint8_t written[LCM_NT_COLUMNS][LCM_NT_CHIPS];
    uint8_t read[LCM_NT_COLUMNS][LCM_NT_CHIPS] = {{0}};

    bus.before_e_ns = times->ns[TIME_SET_UP];
    bus.during_e_ns = times->ns[TIME_E_HIGH];
    lcm_mpsse_rest(nt->mpsse, nt->pace_ns);
    instruct(nt, &bus, LCM_NT_SET_PAGE | g_rand_int(random) % LCM_NT_PAGES);
    instruct(nt, &bus, LCM_NT_SET_Y);
    for (unsigned column = 0; column < LCM_NT_COLUMNS; column++)
        write_random(nt, &bus, random, written[column]);
    for (unsigned column = 1; column < LCM_NT_COLUMNS; column *= 2) {
        instruct(nt, &bus, LCM_NT_SET_Y | column);
        write_random(nt, &bus, random, written[column]);
    }
    instruct(nt, &bus, LCM_NT_SET_Y);
    read_each(nt, &bus, NULL);
    for (unsigned column = 0; column < LCM_NT_COLUMNS; column++)
        read_each(nt, &bus, read[column]);
    lcm_mpsse_rest(nt->mpsse, nt->pace_ns);
    lcm_mpsse_flush(nt->mpsse);
    for (unsigned column = 0; column < LCM_NT_COLUMNS; column++)
        lcm_echo_compare(result, written[column], read[column], LCM_NT_CHIPS);
}

/* Reads no status meanwhile, and waits as long as any good module needs. */
static void end_reset(LcmNt7108 *nt)
{
    lcm_fixture_set_line(nt->fixture, LCM_SIGNAL_RESET, true);
    lcm_mpsse_rest(nt->mpsse, nt->settings->reset_limit_ns);
}

static void read_both(LcmNt7108 *nt, uint8_t status[LCM_NT_CHIPS])
{
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        lcm_nt_read_status(nt, lcm_nt_select(chip), 0, &status[chip]);
    lcm_mpsse_flush(nt->mpsse);
}

/* The status comes first, as it is the same in both chips if a wrong wire selects both. After that,
 * no instruction can harm them. */
static bool recognise(void *driver)
{
    LcmNt7108 *nt = driver;
    g_autoptr(GRand) random = g_rand_new_with_seed((uint32_t)lcm_mpsse_get_time_ns(nt->mpsse));
    const LcmBusTimes times = get_times(nt);
    uint8_t status[LCM_NT_CHIPS] = {0};
    LcmEcho result = {0};

    lcm_nt_begin_reset(nt);
    end_reset(nt);
    read_both(nt, status);
    if (status[0] != status[1] || (status[0] & ~LCM_NT_STATUS_OFF) != 0)
        return false;
    echo(nt, &times, random, &result);
    return result.n_wrong == 0;
}

static void observe_status(LcmNt7108 *nt, const LcmObserver *observer, const char *name,
                           unsigned assumed, unsigned ignored)
{
    uint8_t status[LCM_NT_CHIPS] = {0};

    read_both(nt, status);

    g_autofree char *found = g_strdup_printf("%02X %02X", status[0], status[1]);
    g_autofree char *usual =
        g_strdup_printf("%02X %02X%s", assumed, assumed, ignored ? ", busy or not" : "");
    observer->take(observer->data, name, found, usual,
                   (status[0] & ~ignored) == assumed && (status[1] & ~ignored) == assumed);
}

static void observe_lag(LcmNt7108 *nt, const LcmObserver *observer)
{
    uint8_t status[LAG_STEPS] = {0};
    unsigned n_late = 0;

    for (unsigned i = 0; i < LAG_STEPS; i++) {
        lcm_nt_instruct(nt, LCM_SELECT_CS1, LCM_NT_DISPLAY_OFF);
        lcm_mpsse_rest(nt->mpsse, 2 * LAG_STEPS * LAG_STEP_US * 1000);
        lcm_nt_instruct(nt, LCM_SELECT_CS1, LCM_NT_DISPLAY_ON);
        lcm_nt_read_status(nt, LCM_SELECT_CS1, (i + 1) * LAG_STEP_US * 1000, &status[i]);
    }
    lcm_mpsse_flush(nt->mpsse);
    for (unsigned i = 0; i < LAG_STEPS; i++)
        if (status[i] & LCM_NT_STATUS_OFF)
            n_late = i + 1;

    const unsigned lag_us = MIN(n_late + 1, LAG_STEPS) * LAG_STEP_US;
    g_autofree char *found =
        g_strdup_printf(n_late == LAG_STEPS ? "over %u us" : "up to %u us", lag_us);
    g_autofree char *assumed = g_strdup_printf("about %d us", LAG_ASSUMED_US);
    observer->take(observer->data, "lag of the on/off bit", found, assumed,
                   lag_us <= 2 * LAG_ASSUMED_US);
}

static void observe(void *driver, const LcmObserver *observer)
{
    LcmNt7108 *nt = driver;

    lcm_nt_begin_reset(nt);
    observe_status(nt, observer, "status in reset", LCM_NT_STATUS_OFF | LCM_NT_STATUS_RESET,
                   LCM_NT_STATUS_BUSY);
    end_reset(nt);
    observe_status(nt, observer, "status after reset", LCM_NT_STATUS_OFF, 0);
    observe_lag(nt, observer);
}

const LcmSurvey lcm_nt_survey = {
    .recognise = recognise,
    .time_names = {[TIME_SET_UP] = "set-up before E", [TIME_E_HIGH] = "E high"},
    .get_times = get_times,
    .estimate_ns = estimate_ns,
    .echo = echo,
    .n_proof_bytes = 50000,
    .observe = observe,
    .unseen_signals = 1U << LCM_SIGNAL_CS1 | 1U << LCM_SIGNAL_CS2,
    .glass_advice = "CS1 and CS2 both work, but read back alike if they are exchanged. In the "
                    "pattern orientation, the block must be top left.",
};
