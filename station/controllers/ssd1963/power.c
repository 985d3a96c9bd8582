/* Resets, the PLL, deep sleep and the frame rate. */
#include <math.h>
#include <stdlib.h>

#include "station/controllers/ssd1963/steps.h"
#include "station/spec/measurement.h"

#define PLL_TOLERANCE 0.03

enum {
    AWAKE = 0x10,
    SCAN_SAMPLES = 21,
    SCAN_INTERVAL_NS = 3000000,
};

/* Only an answer proves anything, here and below: silence could hide a fault. */
static void leave_mark(LcmTest *test)
{
    lcm_ssd_leave_mark(test->driver);
    if (lcm_ssd_find_mark(test->driver) != LCM_SSD_MARKED)
        lcm_test_see_wrong(test);
}

static bool has_mark(LcmTest *test)
{
    const LcmSsdMark mark = lcm_ssd_find_mark(test->driver);

    if (mark == LCM_SSD_HALF_MARKED || mark == LCM_SSD_SILENT)
        lcm_test_see_wrong(test);
    return mark <= LCM_SSD_HALF_MARKED;
}

void lcm_ssd_test_reset(LcmTest *test)
{
    leave_mark(test);
    lcm_ssd_reset(test->driver);
    if (has_mark(test))
        lcm_test_fail_pin(test, LCM_DEFECT_MALFUNCTION,
                          LCM_CODE("reset-no-effect", FACT("line", "RES")));
}

void lcm_ssd_test_select(LcmTest *test)
{
    LcmSsd1963 *ssd = test->driver;

    ssd->bus.keep_cs_high = true;
    lcm_ssd_leave_mark(ssd);
    ssd->bus.keep_cs_high = false;
    if (has_mark(test))
        lcm_test_fail_pin(test, LCM_DEFECT_MALFUNCTION,
                          LCM_CODE("line-stuck-low", FACT("line", "CS")));
}

void lcm_ssd_test_pll(LcmTest *test)
{
    lcm_ssd_round_trip(test, lcm_ssd_find_register(LCM_SSD_SET_PLL_MN));
    if (!lcm_test_has_failed(test) && !lcm_ssd_start_pll(test->driver))
        lcm_test_fail(test, LCM_DEFECT_NO_FUNCTION, LCM_CODE("pll-no-lock"));
}

void lcm_ssd_test_soft_reset(LcmTest *test)
{
    leave_mark(test);
    lcm_ssd_reset_softly(test->driver);
    if (has_mark(test))
        lcm_test_fail(test, LCM_DEFECT_MALFUNCTION, LCM_CODE("soft-reset-no-effect"));
}

/* Deep sleep stops the PLL, so the bus goes back to the crystal's pace, and a fresh start follows.
 */
void lcm_ssd_test_deep_sleep(LcmTest *test)
{
    LcmSsd1963 *ssd = test->driver;
    uint8_t dummies[2];

    leave_mark(test);
    lcm_ssd_set_pace(ssd, false);
    lcm_ssd_command(ssd, LCM_SSD_DEEP_SLEEP);
    lcm_bus8080_select(&ssd->bus);
    lcm_bus8080_read(&ssd->bus, dummies, sizeof dummies);
    lcm_bus8080_end(&ssd->bus);
    lcm_mpsse_rest(ssd->fixture->mpsse, LCM_SSD_SETTLE_NS);
    if (!has_mark(test))
        lcm_test_fail(test, LCM_DEFECT_MALFUNCTION, LCM_CODE("deep-sleep-no-wake"));
    else if (lcm_ssd_get_byte(ssd, LCM_SSD_GET_POWER_MODE) & AWAKE)
        lcm_test_fail(test, LCM_DEFECT_MALFUNCTION, LCM_CODE("deep-sleep-no-effect"));
    if (lcm_test_has_failed(test))
        return;
    lcm_ssd_reset(ssd);
    if (!lcm_ssd_start_pll(ssd))
        lcm_test_fail(test, LCM_DEFECT_NO_FUNCTION, LCM_CODE("pll-no-lock"));
    lcm_ssd_start_panel(ssd);
}

static int compare_ints(const void *a, const void *b)
{
    return *(const int *)a - *(const int *)b;
}

/* The mean of the advances within a line of their median: USB may stretch any one interval. */
static double average(int *advances, size_t n_advances)
{
    double sum = 0;
    unsigned n_kept = 0;

    qsort(advances, n_advances, sizeof *advances, compare_ints);
    for (size_t i = 0; i < n_advances; i++) {
        if (abs(advances[i] - advances[n_advances / 2]) <= 1) {
            sum += advances[i];
            n_kept++;
        }
    }
    return sum / n_kept;
}

/* Lines a second, if the PLL runs as planned. */
static double plan_line_hz(const LcmSsdSettings *settings)
{
    const uint8_t *clock = settings->pixel_clock;
    const double share = ((clock[0] << 16 | clock[1] << 8 | clock[2]) + 1) / (double)(1 << 20);

    return settings->pll_khz * 1e3 * share /
           ((settings->hori_period[0] << 8 | settings->hori_period[1]) + 1);
}

/* Meanwhile the frame buffer holds its first data, for the step that follows. */
void lcm_ssd_test_frame_rate(LcmTest *test)
{
    LcmSsd1963 *ssd = test->driver;
    const LcmLimit *limit = lcm_profile_find_limit(test->profile, "frame-rate");
    const int n_lines = (ssd->settings->vert_period[0] << 8 | ssd->settings->vert_period[1]) + 1;
    uint8_t lines[SCAN_SAMPLES][2] = {{0}};
    int advances[SCAN_SAMPLES];
    size_t n_advances = 0;

    lcm_ssd_fill_frame(ssd);
    for (size_t i = 0; i < SCAN_SAMPLES; i++) {
        lcm_ssd_query(ssd, LCM_SSD_GET_SCANLINE, lines[i], 2);
        lcm_mpsse_wait(ssd->mpsse, SCAN_INTERVAL_NS);
    }
    lcm_mpsse_flush(ssd->mpsse);
    for (size_t i = 1; i < SCAN_SAMPLES; i++) {
        const int advance = (lines[i][0] - lines[i - 1][0]) * 256 + lines[i][1] - lines[i - 1][1];

        if (lines[i][0] == UINT8_MAX)
            lcm_test_see_wrong(test);
        if (advance > 0) /* those across the end of a frame are left out */
            advances[n_advances++] = advance;
    }
    if (n_advances == 0) {
        lcm_test_fail(test, LCM_DEFECT_NO_FUNCTION, LCM_CODE("scan-line-still"));
        return;
    }

    const double hz = average(advances, n_advances) / n_lines * 1e9 / SCAN_INTERVAL_NS;
    const LcmLimit unlimited = lcm_measurement_get_open_limit(LCM_FRAME_RATE);
    lcm_test_measure(test, limit ? limit : &unlimited, round(hz * 10) / 10);
    ssd->is_pll_known = fabs(hz * n_lines / plan_line_hz(ssd->settings) - 1) < PLL_TOLERANCE;
    lcm_ssd_set_pace(ssd, ssd->on_pll);
}
