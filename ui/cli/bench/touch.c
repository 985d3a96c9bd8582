#include "ui/cli/bench/touch.h"

#include <math.h>
#include <unistd.h>

enum {
    DEFAULT_WAIT_S = 60,
    REMINDER_NS = 2000000000, /* to let go */
};

static void prompt(const LcmFace *face, const LcmTouchTest *before)
{
    const LcmTouchTest *test = &face->state->touch;
    const LcmTouchFit fit = lcm_touch_fit(face->profile, &test->record);
    const unsigned *dot = fit.targets[test->target].dot;
    const char *reason = lcm_touch_describe_reason(test);

    if (test->phase == LCM_TOUCH_PRESS &&
        (before->phase != LCM_TOUCH_PRESS || before->reason != test->reason))
        lcm_cli_print(face->cli, "  Cross %u of %d, at column %u, row %u.%s%s\n", test->target + 1,
                      LCM_TOUCH_N_TARGETS, dot[LCM_AXIS_X], dot[LCM_AXIS_Y], reason ? " " : "",
                      reason ? reason : "");
    if (test->phase == LCM_TOUCH_LET_GO && test->idle_ns >= REMINDER_NS &&
        before->idle_ns < REMINDER_NS)
        lcm_cli_print(face->cli, "  %s\n", lcm_touch_get_pattern(test, face->profile).look_for);
}

static bool obey(LcmFace *face, const char *letter, GError **error)
{
    if (g_ascii_strcasecmp(letter, "l") == 0) {
        lcm_cli_print(face->cli, "The crosses are left for later.\n");
        return lcm_face_send(face, LCM_EVENT_SKIP, error);
    }
    if (g_ascii_strcasecmp(letter, "s") == 0)
        return lcm_face_send(face, LCM_EVENT_AGAIN, error);
    if (g_ascii_strcasecmp(letter, "n") == 0) {
        face->touch_is_dead = lcm_face_send(face, LCM_EVENT_FAIL, error);
        return face->touch_is_dead || lcm_face_forgive(face, error);
    }
    lcm_cli_print(face->cli, "  Type s, n or l, then Enter.\n");
    return true;
}

static bool take_turn(LcmFace *face, GError **error)
{
    const LcmSocketState *state = face->state;
    const LcmTouchTest before = state->touch;
    const double wait_s = isnan(face->wait_s) ? DEFAULT_WAIT_S : face->wait_s;
    g_autofree char *line = NULL;

    if (!lcm_face_listen_for_keys(face, &line, error))
        return false;
    if (line != NULL)
        return obey(face, g_strstrip(line), error);
    if (state->stage != LCM_STAGE_TOUCH)
        return true;
    if (!lcm_face_check_trouble(face, error))
        return false;
    prompt(face, &before);
    if (state->trouble != NULL)
        lcm_cli_print(face->cli, "The touch panel is not judged: %s\n", state->trouble);
    else if ((double)state->touch.idle_ns / 1e9 > wait_s)
        lcm_cli_print(face->cli, "No press came in %g s, so the touch panel is not judged.\n",
                      wait_s);
    else
        return true;
    return lcm_face_send(face, LCM_EVENT_SKIP, error);
}

bool lcm_cli_press_targets(LcmFace *face, GError **error)
{
    lcm_cli_print(face->cli, "Touch panel. Press the middle of each cross with the pen, and hold "
                             "it until the cross goes.\n");
    if (isatty(STDIN_FILENO))
        lcm_cli_print(face->cli, "  s start again, n NG as it takes no press, l later\n");
    while (face->state->stage == LCM_STAGE_TOUCH)
        if (!take_turn(face, error))
            return false;
    if (face->state->touch.phase == LCM_TOUCH_DONE)
        lcm_cli_print_touch(face->cli, face->profile, &face->state->touch.record);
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
        lcm_cli_print(cli, "  %s: %s\n", record->faults & LCM_TOUCH_GUESSED ? "Warning" : "NG",
                      (const char *)faults->pdata[i]);
    if (record->faults != 0)
        lcm_cli_print(cli, "  A miswired cable looks the same: try a known-good module.\n");
    lcm_cli_print(cli, "Touch panel %s, after %u presses.\n", record->passed ? "PASS" : "NG",
                  record->n_presses);
}
