#include "station/bench/touch-targets.h"

#include <glib/gi18n.h>
#include <math.h>

#include "fixtures/base/error.h"
#include "fixtures/base/log.h"
#include "patterns/target.h"
#include "station/bench/touch/panel.h"

#define MISS_PERCENT 8

enum {
    N_TO_CONFIRM = 3, /* presses of a target, whose median may fail a module */
    MIN_TIMED = 5,    /* presses whose chatter was timed */
    N_APART = 100,    /* samples, of 50 ms in all */
    N_PLACES = 3,     /* readings of one press */
    SLIP_COUNTS = 30, /* between those, as when the pen slides or lifts */
    SIMULATED_REACTION_NS = 20000000,
    SIMULATED_HOLD_NS = 250000000,
};

static bool ask(LcmTouchTest *test, unsigned target, LcmTouchReason reason)
{
    test->target = target;
    test->reason = reason;
    return true;
}

static bool is_beyond(const LcmTouchReading *reading)
{
    return reading->outcome == LCM_READING_NG || reading->outcome == LCM_READING_WARNING;
}

/* An error stands once its target is confirmed, and so are those that the line is laid through. */
static bool ask_to_confirm_axis(LcmTouchTest *test, const LcmTouchFit *fit, LcmTouchAxis axis)
{
    const LcmTouchReading *reading = &fit->readings[axis];

    if (!is_beyond(reading))
        return false;

    double worst_percent = -1;
    for (unsigned i = 0; i < LCM_TOUCH_N_TARGETS; i++) {
        const double percent = fabs(fit->targets[i].error_percent[axis]);

        if ((i == reading->target || lcm_touch_is_at_end(i, axis)) &&
            fit->targets[i].n_presses < N_TO_CONFIRM && percent > worst_percent) {
            worst_percent = percent;
            ask(test, i, percent > MISS_PERCENT ? LCM_TOUCH_MISSED : LCM_TOUCH_BEYOND_LIMIT);
        }
    }
    return worst_percent >= 0;
}

static bool ask_for_chatter(LcmTouchTest *test, const LcmTouchFit *fit)
{
    const LcmTouchReading *reading = &fit->readings[LCM_TOUCH_READING_CHATTER];

    if (is_beyond(reading) && fit->targets[reading->target].n_timed < N_TO_CONFIRM)
        return ask(test, reading->target, LCM_TOUCH_BEYOND_LIMIT);
    return fit->n_timed < MIN_TIMED && ask(test, LCM_TOUCH_N_TARGETS / 2, LCM_TOUCH_UNTIMED);
}

/* False if no more presses are needed. Two presses have no median, so a third always follows. */
static bool choose_target(LcmTouchTest *test, const LcmTouchFit *fit)
{
    for (unsigned i = 0; i < LCM_TOUCH_N_TARGETS; i++) {
        const unsigned n_presses = fit->targets[i].n_presses;

        if (n_presses == 0)
            return ask(test, i, LCM_TOUCH_FIRST_TIME);
        if (n_presses == N_TO_CONFIRM - 1)
            return ask(test, i, test->reason);
    }
    for (unsigned i = 0; fit->faults & LCM_TOUCH_ASTRAY && i < LCM_TOUCH_N_TARGETS; i++)
        if (fit->targets[i].n_presses < N_TO_CONFIRM)
            return ask(test, i, LCM_TOUCH_MISSED);
    return ask_to_confirm_axis(test, fit, LCM_AXIS_X) ||
           ask_to_confirm_axis(test, fit, LCM_AXIS_Y) || ask_for_chatter(test, fit);
}

static void enter(LcmTouchTest *test, LcmTouchPhase phase)
{
    test->phase = phase;
    test->shown = false;
    test->bounce = (LcmBounce){0};
}

static void move_on(LcmTouchTest *test, const LcmProfile *profile)
{
    const LcmTouchFit fit = lcm_touch_fit(profile, &test->record);

    test->idle_ns = 0;
    enter(test, choose_target(test, &fit) ? LCM_TOUCH_LET_GO : LCM_TOUCH_DONE);
    test->record.faults = fit.faults;
    test->record.passed = test->phase == LCM_TOUCH_DONE && lcm_touch_fit_passes(&fit);
}

static bool locate(LcmFixture *fixture, unsigned counts[LCM_N_AXES])
{
    LcmContactPlace places[N_PLACES];
    LcmContactPlace sum = {0};

    for (unsigned i = 0; i < N_PLACES; i++) {
        if (!lcm_tsc2007_locate(&fixture->pins, &places[i]) ||
            hypot((double)places[i].x - places[0].x, (double)places[i].y - places[0].y) >
                SLIP_COUNTS)
            return false;
        sum.x += places[i].x;
        sum.y += places[i].y;
    }
    counts[LCM_AXIS_X] = (sum.x + N_PLACES / 2) / N_PLACES;
    counts[LCM_AXIS_Y] = (sum.y + N_PLACES / 2) / N_PLACES;
    return true;
}

/* What a pause has cut short can show that chatter is too long, but not that it is short enough. */
static double get_chatter_ms(const LcmBounce *bounce, const LcmLimit *limit)
{
    const double chatter_ms = lcm_bounce_get_chatter_ms(bounce);
    const bool is_too_long = chatter_ms >= lcm_decimal_to_double(limit->max);

    return !bounce->is_broken || is_too_long ? chatter_ms : NAN;
}

static void ask_for_longer_press(LcmTouchTest *test)
{
    test->reason = LCM_TOUCH_TOO_BRIEF;
    enter(test, LCM_TOUCH_LET_GO);
}

static void take_press(LcmTouchTest *test, LcmRig *rig)
{
    const LcmTouchFit fit = lcm_touch_fit(rig->profile, &test->record);
    const LcmTouchTarget *target = &fit.targets[test->target];
    LcmTouchPress press = {
        .dot = {target->dot[LCM_AXIS_X], target->dot[LCM_AXIS_Y]},
        .chatter_ms = get_chatter_ms(&test->bounce, &fit.readings[LCM_TOUCH_READING_CHATTER].limit),
    };
    const bool held = locate(rig->fixture, press.counts);

    /* Nor does a press stand on a converter that has hung, or on replies that were out of step. */
    lcm_tsc2007_let_go(&rig->fixture->pins);
    if (held && lcm_mpsse_synchronise(rig->fixture->mpsse)) {
        test->record.presses[test->record.n_presses++] = press;
        move_on(test, rig->profile);
    } else {
        ask_for_longer_press(test);
    }
}

static void watch(LcmTouchTest *test, LcmFixture *fixture, LcmContactSample *samples,
                  size_t n_samples)
{
    lcm_tsc2007_watch(&fixture->pins, samples, n_samples);
    test->idle_ns += samples[n_samples - 1].at_ns - samples[0].at_ns;
}

static void await_press(LcmTouchTest *test, LcmRig *rig)
{
    /* Their length varies, so that an even rhythm does not put every press into a pause. */
    const size_t n_samples = LCM_TSC2007_MAX_SAMPLES - test->n_polls++ * 37 % 80;
    LcmContactSample samples[LCM_TSC2007_MAX_SAMPLES];

    watch(test, rig->fixture, samples, n_samples);

    const LcmBounceEvent event = lcm_bounce_feed(&test->bounce, samples, n_samples);
    if (event == LCM_BOUNCE_BRIEF)
        ask_for_longer_press(test);
    if (event == LCM_BOUNCE_SETTLED)
        take_press(test, rig);
}

static void await_letting_go(LcmTouchTest *test, LcmRig *rig)
{
    LcmContactSample samples[N_APART];

    watch(test, rig->fixture, samples, N_APART);
    for (unsigned i = 0; i < N_APART; i++)
        if (samples[i].touching)
            return;
    enter(test, LCM_TOUCH_PRESS);
}

LcmPattern lcm_touch_get_pattern(const LcmTouchTest *test, const LcmProfile *profile)
{
    if (test->phase != LCM_TOUCH_PRESS)
        return lcm_no_target;

    const LcmTouchFit fit = lcm_touch_fit(profile, &test->record);
    const unsigned *dot = fit.targets[test->target].dot;
    return lcm_target_make(dot[LCM_AXIS_X], dot[LCM_AXIS_Y]);
}

static bool show(const LcmTouchTest *test, LcmRig *rig, GError **error)
{
    const LcmPattern pattern = lcm_touch_get_pattern(test, rig->profile);

    if (!lcm_touch_is_testable(rig->profile, rig->wiring))
        return lcm_fail(error, LCM_ERROR_INPUT, _("the fixture %s cannot test a touch panel"),
                        rig->wiring->name);
    return lcm_rig_show(rig, &pattern, true, error);
}

static void simulate_press(const LcmTouchTest *test, const LcmRig *rig)
{
    const LcmGlass *glass = &rig->profile->glass;
    const LcmTouchFit fit = lcm_touch_fit(rig->profile, &test->record);
    const unsigned *dot = fit.targets[test->target].dot;

    lcm_simulator_press(rig->simulator, (dot[LCM_AXIS_X] + 0.5) / glass->width,
                        (dot[LCM_AXIS_Y] + 0.5) / glass->height, SIMULATED_REACTION_NS,
                        SIMULATED_HOLD_NS);
}

static bool step(LcmTouchTest *test, LcmRig *rig, GError **error)
{
    if (test->record.n_presses == LCM_TOUCH_MAX_PRESSES)
        return lcm_rig_release(rig, error) &&
               lcm_fail(error, LCM_ERROR_STATION,
                        _("too few presses of the touch panel could be timed. Start again, and "
                          "press only once the cross is there."));
    if (!test->shown || rig->driver == NULL) {
        if (!show(test, rig, error))
            return false;
        test->shown = true;
        if (test->phase == LCM_TOUCH_PRESS && test->reason != LCM_TOUCH_FIRST_TIME)
            lcm_log(LCM_LOG_RETRY, "touch target %u again: %s", test->target + 1,
                    lcm_touch_describe_reason(test));
        if (lcm_rig_is_simulated(rig) && test->phase == LCM_TOUCH_PRESS)
            simulate_press(test, rig);
    }
    if (test->phase == LCM_TOUCH_PRESS)
        await_press(test, rig);
    else
        await_letting_go(test, rig);
    return lcm_rig_check(rig, error);
}

bool lcm_touch_poll(LcmTouchTest *test, LcmRig *rig, GError **error)
{
    if (test->phase == LCM_TOUCH_DONE || step(test, rig, error))
        return true;
    if (test->phase != LCM_TOUCH_DONE)
        enter(test, LCM_TOUCH_LET_GO);
    return false;
}

const char *lcm_touch_describe_reason(const LcmTouchTest *test)
{
    const char *const texts[] = {
        [LCM_TOUCH_TOO_BRIEF] =
            _("That press was too short, or it slipped. Press again, and keep the pen still."),
        [LCM_TOUCH_MISSED] = _("A press has missed its cross, so this one is asked twice more."),
        [LCM_TOUCH_BEYOND_LIMIT] =
            _("A reading is beyond its limit, so this cross is asked twice more. Aim with care."),
        [LCM_TOUCH_UNTIMED] = _("A few more presses are needed to time the chatter."),
    };

    return texts[test->reason];
}

bool lcm_touch_check_fixture(const LcmTouchTest *test, LcmRig *rig, GError **error)
{
    if (!show(test, rig, error))
        return false;
    lcm_tsc2007_let_go(&rig->fixture->pins);
    return lcm_rig_check(rig, error);
}
