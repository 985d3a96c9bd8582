#include "ui/cli/bench/touch.h"

#include <unistd.h>

#include "station/bench/touch-targets.h"
#include "station/recording/touch-record.h"
#include "ui/cli/core/terminal.h"

enum {
    DEFAULT_WAIT_S = 60,
    REMINDER_NS = 2000000000, /* to let go */
};

typedef struct {
    const LcmCli *cli;
    LcmRig *rig;
    LcmTouchTest test;
    GString *typed;
    double wait_s;
    bool ended;
    LcmPressingEnd end;
} Pressing;

static void prompt(const Pressing *pressing, const LcmTouchTest *before)
{
    const LcmTouchTest *test = &pressing->test;
    const LcmTouchFit fit = lcm_touch_fit(pressing->rig->profile, &test->record);
    const unsigned *dot = fit.targets[test->target].dot;
    const char *reason = lcm_touch_describe_reason(test);

    if (test->phase == LCM_TOUCH_PRESS &&
        (before->phase != LCM_TOUCH_PRESS || before->reason != test->reason))
        lcm_cli_print(pressing->cli, "  Cross %u of %d, at column %u, row %u.%s%s\n",
                      test->target + 1, LCM_TOUCH_N_TARGETS, dot[LCM_AXIS_X], dot[LCM_AXIS_Y],
                      reason ? " " : "", reason ? reason : "");
    if (test->phase == LCM_TOUCH_LET_GO && test->idle_ns >= REMINDER_NS &&
        before->idle_ns < REMINDER_NS)
        lcm_cli_print(pressing->cli, "  %s\n",
                      lcm_touch_get_pattern(test, pressing->rig->profile).look_for);
    fflush(pressing->cli->text);
}

static void end_as(Pressing *pressing, LcmPressingEnd end)
{
    pressing->ended = true;
    pressing->end = end;
}

static bool obey(Pressing *pressing, const char *letter, GError **error)
{
    if (g_ascii_strcasecmp(letter, "l") == 0) {
        end_as(pressing, LCM_PRESSING_LEFT);
    } else if (g_ascii_strcasecmp(letter, "s") == 0) {
        pressing->test = (LcmTouchTest){0};
    } else if (g_ascii_strcasecmp(letter, "n") == 0) {
        end_as(pressing, LCM_PRESSING_DEAD);
        return lcm_touch_check_fixture(&pressing->test, pressing->rig, error);
    } else {
        lcm_cli_print(pressing->cli, "  Type s, n or l, then Enter.\n");
    }
    return true;
}

/* Only a terminal is read: a pipe may hold the serials of later units. */
static bool take_typing(Pressing *pressing, GError **error)
{
    if (g_cancellable_is_cancelled(lcm_terminal_catch_signals()))
        return lcm_terminal_fail_interrupted(error);
    if (!isatty(STDIN_FILENO) || lcm_terminal_await_line(STDIN_FILENO, pressing->typed, 0) != 0)
        return true;

    g_autofree char *letter = g_strstrip(g_strdup(pressing->typed->str));
    g_string_truncate(pressing->typed, 0);
    return obey(pressing, letter, error);
}

static bool take_turn(Pressing *pressing, GError **error)
{
    const LcmTouchTest before = pressing->test;

    if (!lcm_touch_poll(&pressing->test, pressing->rig, error))
        return false;
    if (pressing->test.phase == LCM_TOUCH_DONE) {
        end_as(pressing, LCM_PRESSING_DONE);
        return true;
    }
    prompt(pressing, &before);
    if ((double)pressing->test.idle_ns / 1e9 > pressing->wait_s) {
        lcm_cli_print(pressing->cli, "No press came in %g s, so the touch panel is not judged.\n",
                      pressing->wait_s);
        end_as(pressing, LCM_PRESSING_LEFT);
        return true;
    }
    return take_typing(pressing, error);
}

bool lcm_cli_press_targets(const LcmCli *cli, LcmRig *rig, LcmTouchRecord *record,
                           LcmPressingEnd *end, GError **error)
{
    g_autoptr(GString) typed = g_string_new(NULL);
    Pressing pressing = {cli, rig, .typed = typed, .wait_s = DEFAULT_WAIT_S};

    if (!lcm_cli_get_number(cli, "wait", 0, LCM_PRESSING_MAX_WAIT_S, &pressing.wait_s, error))
        return false;
    lcm_cli_print(cli, "Touch panel. Press the middle of each cross with the pen, and hold it "
                       "until the cross goes.\n");
    if (isatty(STDIN_FILENO))
        lcm_cli_print(cli, "  s start again, n NG as it takes no press, l later\n");
    lcm_terminal_discard_input();
    while (!pressing.ended)
        if (!take_turn(&pressing, error))
            return false;
    *end = pressing.end;
    if (*end == LCM_PRESSING_DONE)
        *record = pressing.test.record;
    return true;
}

bool lcm_cli_press_unit(const LcmCli *cli, LcmRig *rig, const LcmInspection *inspection,
                        LcmPressingEnd *end, GError **error)
{
    LcmTouchRecord record;

    if (!lcm_cli_press_targets(cli, rig, &record, end, error))
        return false;
    if (*end != LCM_PRESSING_DONE)
        return *end == LCM_PRESSING_LEFT || lcm_touch_log_dead(inspection, error);
    if (!lcm_touch_store_for_unit(inspection, &record, error))
        return false;
    lcm_cli_print_touch(cli, rig->profile, &record);
    return true;
}

void lcm_cli_print_touch(const LcmCli *cli, const LcmProfile *profile, const LcmTouchRecord *record)
{
    const LcmTouchFit fit = lcm_touch_fit(profile, record);
    g_autoptr(GPtrArray) faults = lcm_touch_describe_faults(record->faults);

    for (LcmTouchQuantity i = 0; i < LCM_TOUCH_N_READINGS; i++) {
        g_autofree char *text = lcm_touch_describe_reading(&fit.readings[i]);
        lcm_cli_print(cli, "  %s\n", text);
    }
    for (unsigned i = 0; i < faults->len; i++)
        lcm_cli_print(cli, "  NG: %s\n", (const char *)faults->pdata[i]);
    if (record->faults != 0)
        lcm_cli_print(cli, "  A miswired cable looks the same: try a known-good module.\n");
    lcm_cli_print(cli, "Touch panel %s, after %u presses.\n", record->passed ? "PASS" : "NG",
                  record->n_presses);
}
