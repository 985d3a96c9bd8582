/* The identity, the values after a reset, and every register that has a twin to read it by. */

#include "station/controllers/ssd1963/steps.h"

enum {
    N_TRIALS = 4,
    MAX_LISTED_BITS = 2,
};

void lcm_ssd_test_identity(LcmTest *test)
{
    LcmSsd1963 *ssd = test->driver;
    const uint8_t *expected = ssd->settings->identity;
    uint8_t found[sizeof ssd->settings->identity] = {0};

    lcm_ssd_query(ssd, LCM_SSD_READ_DDB, found, sizeof found);
    lcm_mpsse_flush(ssd->mpsse);
    if (found[0] != expected[0] || found[1] != expected[1])
        lcm_test_fail(test, LCM_DEFECT_WRONG_TYPE,
                      LCM_CODE("wrong-supplier-id", FACT("value", found[0] << 8 | found[1]),
                               FACT("expected", expected[0] << 8 | expected[1])));
    else if (found[2] != expected[2])
        lcm_test_fail(
            test, LCM_DEFECT_WRONG_TYPE,
            LCM_CODE("wrong-product-id", FACT("value", found[2]), FACT("expected", expected[2])));
    else if (found[3] != expected[3])
        lcm_test_fail_guess(
            test, LCM_DEFECT_WRONG_TYPE,
            LCM_CODE("other-revision", FACT("value", found[3]), FACT("expected", expected[3])));
}

/* No dump of a real chip confirms the datasheet's defaults, so a difference only warns. */
void lcm_ssd_test_defaults(LcmTest *test)
{
    LcmSsd1963 *ssd = test->driver;
    g_autofree uint8_t(*found)[LCM_SSD_MAX_BYTES] = g_malloc0_n(lcm_ssd_n_registers, sizeof *found);

    for (size_t i = 0; i < lcm_ssd_n_registers; i++)
        lcm_ssd_query(ssd, lcm_ssd_registers[i].get, found[i], lcm_ssd_registers[i].n_read);
    lcm_mpsse_flush(ssd->mpsse);
    for (size_t i = 0; i < lcm_ssd_n_registers; i++) {
        const LcmSsdRegister *known = &lcm_ssd_registers[i];
        for (unsigned n = 0; n < known->n_read; n++) {
            if ((found[i][n] ^ known->usual[n]) & known->mask[n] & ~known->unsure[n]) {
                lcm_test_fail_guess(test, LCM_DEFECT_MALFUNCTION,
                                    LCM_CODE("register-default-differs", FACT("name", known->name),
                                             FACT("command", known->get), FACT("byte", n + 1),
                                             FACT("value", found[i][n]),
                                             FACT("expected", known->usual[n])));
                break;
            }
        }
    }
}

static uint8_t get_safe_bits(const LcmSsdRegister *twin, unsigned n)
{
    return twin->mask[n] & (uint8_t)~twin->unsafe[n];
}

/* No trial sets all bits of a byte, which keeps the reserved pixel format 7 out. */
static uint8_t get_trial_byte(const LcmSsdRegister *twin, unsigned trial, unsigned n)
{
    static const uint8_t bytes[N_TRIALS] = {0x55, 0x33, 0xAA, 0xCC};

    return bytes[(trial + n) % N_TRIALS] & get_safe_bits(twin, n);
}

static void blame_bits(LcmTest *test, const LcmSsdRegister *twin, const uint8_t *low,
                       const uint8_t *high)
{
    int n_bad = 0;
    int n_bits = 0;

    for (unsigned n = 0; n < twin->n_written; n++) {
        n_bad += __builtin_popcount(low[n] | high[n]);
        n_bits += __builtin_popcount(twin->mask[n]);
    }
    if (n_bad > MIN(MAX_LISTED_BITS, n_bits / 2)) {
        lcm_test_fail(test, LCM_DEFECT_MALFUNCTION,
                      LCM_CODE("register-not-read-back", FACT("name", twin->name),
                               FACT("command", twin->set), FACT("read_command", twin->get)));
        return;
    }
    for (unsigned n = 0; n < twin->n_written; n++)
        for (unsigned bit = 0; bit < 8; bit++)
            if ((low[n] | high[n]) & 1U << bit)
                lcm_test_fail(test, LCM_DEFECT_MALFUNCTION,
                              LCM_CODE("register-bit-stuck", FACT("name", twin->name),
                                       FACT("command", twin->set), FACT("byte", n + 1),
                                       FACT("bit", bit),
                                       FACT("value", (high[n] & 1U << bit) != 0)));
}

void lcm_ssd_round_trip(LcmTest *test, const LcmSsdRegister *twin)
{
    LcmSsd1963 *ssd = test->driver;
    uint8_t old[LCM_SSD_MAX_BYTES] = {0};
    uint8_t written[N_TRIALS][LCM_SSD_MAX_BYTES] = {{0}};
    uint8_t read[N_TRIALS][LCM_SSD_MAX_BYTES] = {{0}};
    uint8_t low[LCM_SSD_MAX_BYTES] = {0};
    uint8_t high[LCM_SSD_MAX_BYTES] = {0};

    lcm_ssd_query(ssd, twin->get, old, twin->n_read);
    for (unsigned trial = 0; trial < N_TRIALS; trial++) {
        for (unsigned n = 0; n < twin->n_written; n++)
            written[trial][n] = get_trial_byte(twin, trial, n);
        lcm_ssd_send(ssd, twin->set, written[trial], twin->n_written);
        lcm_ssd_query(ssd, twin->get, read[trial], twin->n_read);
    }
    lcm_mpsse_flush(ssd->mpsse);
    for (unsigned n = 0; n < twin->n_written; n++) {
        old[n] &= get_safe_bits(twin, n);
        for (unsigned trial = 0; trial < N_TRIALS; trial++) {
            const uint8_t wrong = (written[trial][n] ^ read[trial][n]) & twin->mask[n];
            low[n] |= wrong & written[trial][n];
            high[n] |= wrong & read[trial][n];
        }

        const unsigned disputed = (low[n] | high[n]) & twin->disputed[n];
        if (disputed != 0)
            lcm_test_fail_guess(test, LCM_DEFECT_MALFUNCTION,
                                LCM_CODE("disputed-bit-stuck", FACT("name", twin->name),
                                         FACT("command", twin->set), FACT("byte", n + 1),
                                         FACT("bit", g_bit_nth_lsf(disputed, -1))));
        low[n] &= (uint8_t)~disputed;
        high[n] &= (uint8_t)~disputed;
    }
    lcm_ssd_send(ssd, twin->set, old, twin->n_written);
    blame_bits(test, twin, low, high);
}

/* The GPIOs may be wired to the panel and stay inputs, so their values reach no pin. */
static void exercise_gpio_values(LcmSsd1963 *ssd)
{
    lcm_ssd_send_byte(ssd, LCM_SSD_SET_GPIO_VALUE, 0x0F);
    lcm_ssd_send_byte(ssd, LCM_SSD_SET_GPIO_VALUE, 0x00);
    lcm_ssd_get_byte(ssd, LCM_SSD_GET_GPIO_STATUS);
}

/* The PLL's own register had its turn before the PLL was started. */
void lcm_ssd_test_registers(LcmTest *test)
{
    lcm_ssd_command(test->driver, LCM_SSD_DISPLAY_OFF);
    for (size_t i = 0; i < lcm_ssd_n_registers && !lcm_test_has_failed(test); i++) {
        const LcmSsdRegister *twin = &lcm_ssd_registers[i];
        if (twin->set != LCM_SSD_NO_SETTER && twin->set != LCM_SSD_SET_PLL_MN)
            lcm_ssd_round_trip(test, twin);
    }
    exercise_gpio_values(test->driver);
}
