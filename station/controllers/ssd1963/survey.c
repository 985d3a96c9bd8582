/* The SSD1963's part in commissioning. */
#include <math.h>
#include <string.h>

#include "station/controllers/ssd1963/driver.h"
#include "station/controllers/survey.h"

enum {
    TIME_WRITE,
    TIME_READ,
    TIME_READ_GAP,
};

enum {
    BURSTS = 16,
    BURST_PIXELS = 32,
    BURST_BYTES = BURST_PIXELS * LCM_SSD_PIXEL_BYTES,
    PART_BYTES = 3, /* of the identity: the supplier and the product */
};

static LcmBusTimes get_times(const void *driver)
{
    const LcmTiming8080 *timing = &((const LcmSsd1963 *)driver)->bus.timing;

    return (LcmBusTimes){{[TIME_WRITE] = timing->write_ns,
                          [TIME_READ] = timing->read_ns,
                          [TIME_READ_GAP] = timing->read_gap_ns}};
}

static double estimate_ns(const void *driver, unsigned time, uint32_t asked_ns, double command_ns)
{
    const LcmSsd1963 *ssd = driver;
    const double half_clock_ns = 1e9 / LCM_MPSSE_FASTEST_HZ / 2;
    const double n_commands = ceil(asked_ns / (double)LCM_MPSSE_FASTEST_COMMAND_NS);

    if (time == TIME_WRITE && ssd->fixture->wiring->clocked_writes)
        return ceil(asked_ns / half_clock_ns - 1e-9) * half_clock_ns;
    return (n_commands + (time == TIME_READ)) * command_ns;
}

/* Only pixels go with the times on trial: a command that was cut short might be any other. */
static void echo(void *driver, const LcmBusTimes *times, GRand *random, LcmEcho *result)
{
    LcmSsd1963 *ssd = driver;
    LcmBus8080 tried = ssd->bus;
    uint8_t written[BURSTS][BURST_BYTES];
    uint8_t read[BURSTS][BURST_BYTES] = {{0}};

    tried.timing.write_ns = times->ns[TIME_WRITE];
    tried.timing.read_ns = times->ns[TIME_READ];
    tried.timing.read_gap_ns = times->ns[TIME_READ_GAP];
    for (unsigned burst = 0; burst < BURSTS; burst++) {
        const unsigned x = g_rand_int(random) % (ssd->settings->width - BURST_PIXELS);
        const unsigned y = g_rand_int(random) % ssd->settings->height;

        for (unsigned i = 0; i < BURST_BYTES; i++)
            written[burst][i] = (uint8_t)g_rand_int(random);
        lcm_ssd_set_window(ssd, (LcmWindow){x, y, BURST_PIXELS, 1});
        lcm_bus8080_begin(&ssd->bus, LCM_SSD_WRITE_START);
        lcm_bus8080_write(&tried, written[burst], BURST_BYTES);
        lcm_bus8080_end(&ssd->bus);
        lcm_bus8080_begin(&ssd->bus, LCM_SSD_READ_START);
        lcm_bus8080_read(&tried, read[burst], BURST_BYTES);
        lcm_bus8080_end(&ssd->bus);
    }
    lcm_mpsse_flush(ssd->mpsse);
    for (unsigned burst = 0; burst < BURSTS; burst++)
        lcm_echo_compare(result, written[burst], read[burst], BURST_BYTES);
}

static bool is_usual(const LcmSsdRegister *known, const uint8_t *bytes)
{
    for (unsigned n = 0; n < known->n_read; n++)
        if ((bytes[n] ^ known->usual[n]) & known->mask[n] & ~known->unsure[n])
            return false;
    return true;
}

/* It sends no parameter, so a garbled command sets nothing. No two data lines carry the same bits
 * in these two commands and their answers. */
static bool recognise(void *driver)
{
    LcmSsd1963 *ssd = driver;
    const LcmSsdRegister *period = lcm_ssd_find_register(LCM_SSD_SET_HORI_PERIOD);
    uint8_t identity[sizeof ssd->settings->identity] = {0};
    uint8_t bytes[LCM_SSD_MAX_BYTES] = {0};

    lcm_ssd_reset(ssd);
    lcm_ssd_query(ssd, LCM_SSD_READ_DDB, identity, sizeof identity);
    lcm_ssd_query(ssd, period->get, bytes, period->n_read);
    lcm_mpsse_flush(ssd->mpsse);
    return memcmp(identity, ssd->settings->identity, PART_BYTES) == 0 && is_usual(period, bytes);
}

static char *format_bytes(const uint8_t *bytes, size_t size)
{
    GString *text = g_string_new(NULL);

    for (size_t i = 0; i < size; i++)
        g_string_append_printf(text, "%s%02X", i > 0 ? " " : "", bytes[i]);
    return g_string_free(text, FALSE);
}

static void observe(void *driver, const LcmObserver *observer)
{
    LcmSsd1963 *ssd = driver;

    lcm_ssd_reset(ssd);
    for (size_t i = 0; i < lcm_ssd_n_registers; i++) {
        const LcmSsdRegister *known = &lcm_ssd_registers[i];
        const bool is_identity = known->get == LCM_SSD_READ_DDB;
        const uint8_t *usual = is_identity ? ssd->settings->identity : known->usual;
        uint8_t bytes[LCM_SSD_MAX_BYTES] = {0};

        lcm_ssd_query(ssd, known->get, bytes, known->n_read);
        lcm_mpsse_flush(ssd->mpsse);

        g_autofree char *name = g_strdup_printf("%02X %s", known->get, known->name);
        g_autofree char *found = format_bytes(bytes, known->n_read);
        g_autofree char *listed = format_bytes(usual, known->n_read);
        const bool is_same = g_str_equal(found, listed);
        const bool agrees = is_identity ? is_same : is_usual(known, bytes);
        g_autofree char *assumed =
            g_strconcat(listed, agrees && !is_same ? ", in the bits that are certain" : "", NULL);
        observer->take(observer->data, name, found, assumed, agrees);
    }
}

const LcmSurvey lcm_ssd_survey = {
    .recognise = recognise,
    .time_names = {[TIME_WRITE] = "WR low, and data set-up",
                   [TIME_READ] = "RD low",
                   [TIME_READ_GAP] = "gap before RD"},
    .get_times = get_times,
    .estimate_ns = estimate_ns,
    .echo = echo,
    .n_proof_bytes = 100000,
    .observe = observe,
    .unseen_signals = 1U << LCM_SIGNAL_RL | 1U << LCM_SIGNAL_UD,
    .glass_advice = "RL and UD cannot be read back, so they may be open or exchanged. The block "
                    "must be top left in the pattern orientation, top right in mirror-rl, and "
                    "bottom left in mirror-ud.",
};
