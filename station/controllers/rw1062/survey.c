/* The RW1062's part in commissioning. An acknowledge is all that shows a byte to have arrived. */
#include "station/controllers/survey.h"
#include "station/controllers/rw1062/driver.h"

enum {
    SECOND_NS = 1000000000,
    LATE_ANSWER_NS = 200000000, /* the wait after a reset is only a guess */
    FAST_MODE_PERIOD_NS = 2500, /* no chip on the bus is made for less */
};

static LcmBusTimes get_times(const void *driver)
{
    return (LcmBusTimes){{SECOND_NS / ((const LcmRw1062 *)driver)->i2c.hz}};
}

static double estimate_ns(const void *driver G_GNUC_UNUSED, unsigned time G_GNUC_UNUSED,
                          uint32_t asked_ns, double command_ns G_GNUC_UNUSED)
{
    return MAX(asked_ns, FAST_MODE_PERIOD_NS);
}

static void echo(void *driver, const LcmBusTimes *times, GRand *random, LcmEcho *result)
{
    LcmRw1062 *rw = driver;
    const uint32_t hz = rw->i2c.hz;

    rw->i2c.hz = SECOND_NS / MAX(times->ns[0], FAST_MODE_PERIOD_NS);
    lcm_rw_instruct(rw, LCM_RW_SET_DDRAM);
    for (unsigned i = 0; i < LCM_TEXT_LINE_CELLS; i++)
        lcm_rw_write(rw, (uint8_t)g_rand_int(random));
    result->n_bytes += LCM_TEXT_LINE_CELLS;
    result->n_wrong += lcm_rw_take_failures(rw).n_failed;
    rw->i2c.hz = hz;
}

static bool recognise(void *driver)
{
    LcmRw1062 *rw = driver;

    lcm_rw_reset(rw);
    if (lcm_i2c_check_lines(&rw->i2c).code != NULL)
        return false;
    if (lcm_rw_find_address(rw))
        return true;
    lcm_mpsse_rest(rw->fixture->mpsse, LATE_ANSWER_NS);
    return lcm_rw_find_address(rw);
}

static void observe(void *driver, const LcmObserver *observer)
{
    LcmRw1062 *rw = driver;
    const LcmRwSettings *settings = rw->settings;
    const bool answers = recognise(rw);
    g_autofree char *found = answers ? g_strdup_printf("%02X", rw->address) : g_strdup("none");
    g_autofree char *addresses =
        g_strdup_printf("%02X to %02X", settings->first_address, settings->last_address);
    g_autofree char *waits =
        g_strdup_printf("%u us, and %u ms after clear", settings->instruction_ns / 1000,
                        settings->clear_ns / 1000000);

    observer->take(observer->data, "I2C address", found, addresses, answers);
    observer->take(observer->data, "busy time", NULL, waits, false);
}

const LcmSurvey lcm_rw_survey = {
    .recognise = recognise,
    .time_names = {"SCL period"},
    .get_times = get_times,
    .estimate_ns = estimate_ns,
    .echo = echo,
    .n_proof_bytes = 2000,
    .observe = observe,
    .unseen_signals = 1U << LCM_SIGNAL_RESET,
    .glass_advice = "Nothing can be read from this controller, so XRESET may be open, and a byte "
                    "that was acknowledged may still be wrong. The pattern reset must show no X, "
                    "and the pattern characters must be whole.",
};
