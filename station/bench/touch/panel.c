#include "station/bench/touch/panel.h"

#include <glib/gi18n.h>
#include <math.h>

#include "fixtures/base/log.h"
#include "fixtures/instruments/ads1115.h"
#include "fixtures/instruments/tca9534.h"
#include "fixtures/instruments/tsc2007.h"

#define RAIL_TOLERANCE 0.04
#define OPEN_SHARE 0.98 /* of the rail: a layer of 49 times the series resistor */
#define SHORT_SHARE 0.5 /* of what the layers should have in parallel */

enum {
    END_COUNTS = 40,    /* 1% from a layer's end, which is under the bezel */
    WANDER_COUNTS = 20, /* a hand does not keep as still as this */
    PAUSE_NS = 100000000,
    MAX_PAUSES = 30,
    MAX_TRIES = 3,
};

typedef struct {
    double ohm[LCM_N_AXES];
    double both_ohm; /* in parallel */
} Resistances;

/* The first two are by LcmTouchAxis. */
static const char *const quantities[] = {LCM_TOUCH_X_RESISTANCE, LCM_TOUCH_Y_RESISTANCE,
                                         LCM_TOUCH_CHATTER, LCM_TOUCH_X_LINEARITY,
                                         LCM_TOUCH_Y_LINEARITY};

static const char *const leads[LCM_N_AXES][2] = {{"X1", "X2"}, {"Y1", "Y2"}};

static const LcmLimit *find(const LcmTest *test, LcmTouchAxis layer)
{
    return lcm_profile_find_limit(test->profile, quantities[layer]);
}

bool lcm_touch_is_testable(const LcmProfile *profile, const LcmWiring *wiring)
{
    return wiring->circuit.touch_address != 0 &&
           lcm_profile_find_limit(profile, LCM_TOUCH_X_RESISTANCE) != NULL &&
           lcm_profile_find_limit(profile, LCM_TOUCH_Y_RESISTANCE) != NULL;
}

/* With no layer behind it, the series resistor drops nothing. */
static double read_unloaded_v(LcmFixture *fixture)
{
    const double rail_v = lcm_ads1115_read_v(&fixture->pins, LCM_AIN_TOUCH);

    if (!(fabs(rail_v / fixture->wiring->circuit.rail_v - 1) <= RAIL_TOLERANCE))
        lcm_mpsse_fail(fixture->mpsse, LCM_CODE("fixture-touch-rail-wrong"));
    return rail_v;
}

/* INFINITY if it is above the range, and -INFINITY if it is below. */
static double read_ohm(LcmFixture *fixture, double rail_v)
{
    const LcmCircuit *circuit = &fixture->wiring->circuit;
    const double layer_v = lcm_ads1115_read_v(&fixture->pins, LCM_AIN_TOUCH);

    lcm_tca9534_verify(&fixture->pins);
    if (isnan(layer_v)) /* Nothing here is above the rail, so it is at the low end. */
        return -INFINITY;
    if (layer_v > OPEN_SHARE * rail_v)
        return INFINITY;
    return lcm_calibrate(circuit->touch_ohm,
                         circuit->touch_series_ohm * layer_v / (rail_v - layer_v));
}

static Resistances read_layers(LcmFixture *fixture)
{
    Resistances found;

    lcm_tsc2007_let_go(&fixture->pins);

    const double rail_v = read_unloaded_v(fixture);
    lcm_fixture_set_line(fixture, LCM_SIGNAL_TOUCH_X, false);
    found.ohm[LCM_AXIS_X] = read_ohm(fixture, rail_v);
    lcm_fixture_set_line(fixture, LCM_SIGNAL_TOUCH_Y, false);
    found.both_ohm = read_ohm(fixture, rail_v);
    lcm_fixture_set_line(fixture, LCM_SIGNAL_TOUCH_X, true);
    found.ohm[LCM_AXIS_Y] = read_ohm(fixture, rail_v);
    lcm_fixture_set_line(fixture, LCM_SIGNAL_TOUCH_Y, true);
    return found;
}

/* With both layers switched in, X2 is at ground and Y1 at the series resistor. */
static bool is_x2_on_y1(const Resistances *found)
{
    const double x_ohm = found->ohm[LCM_AXIS_X];
    const double y_ohm = found->ohm[LCM_AXIS_Y];

    return found->both_ohm < SHORT_SHARE * x_ohm * y_ohm / (x_ohm + y_ohm);
}

/* A layer has only its two leads, so nothing tells which of them is open. */
static void judge_layer(LcmTest *test, LcmTouchAxis layer, double ohm)
{
    const LcmLimit *limit = find(test, layer);

    if (isfinite(ohm)) {
        lcm_test_measure(test, limit, round(ohm));
        return;
    }
    lcm_test_record(test, limit, NAN, LCM_READING_NG);
    if (ohm > 0)
        lcm_test_fail_limit(test, limit,
                            LCM_CODE("touch-lead-open", FACT("line", leads[layer][0]),
                                     FACT("other_line", leads[layer][1])));
    else
        lcm_test_fail_limit(test, limit,
                            LCM_CODE("touch-leads-shorted", FACT("line", leads[layer][0]),
                                     FACT("other_line", leads[layer][1])));
}

/* The number of the lead at this end of a layer; 0 if it is at neither. */
static unsigned find_lead(unsigned counts)
{
    if (counts >= LCM_TSC2007_FULL_SCALE - END_COUNTS)
        return 1;
    return counts <= END_COUNTS ? 2 : 0;
}

static bool has_moved(LcmContactPlace from, LcmContactPlace to)
{
    return hypot((double)to.x - from.x, (double)to.y - from.y) > WANDER_COUNTS;
}

static unsigned to_percent(unsigned counts)
{
    return (unsigned)lround(100.0 * counts / LCM_TSC2007_FULL_SCALE);
}

static void blame_hand(LcmTest *test)
{
    lcm_test_blame_station(test, LCM_CODE("touch-moving"));
}

/* Only a contact that stays, and keeps still, is the panel's own. True once it has gone. */
static bool outwait_contact(LcmTest *test, LcmContactPlace first)
{
    bool moved = false;

    for (unsigned i = 0; i < MAX_PAUSES; i++) {
        LcmContactPlace place;

        lcm_mpsse_rest(test->fixture->mpsse, PAUSE_NS);
        if (!lcm_tsc2007_locate(&test->fixture->pins, &place))
            return true;
        moved |= has_moved(first, place);
    }
    if (moved) {
        blame_hand(test);
        return false;
    }
    lcm_test_fail_limit(test, find(test, LCM_AXIS_X),
                        LCM_CODE("touch-ghost", FACT("x_percent", to_percent(first.x)),
                                 FACT("y_percent", to_percent(first.y))));
    lcm_test_note(test, LCM_CODE("touch-clear-panel"));
    return false;
}

static void fail_short(LcmTest *test, unsigned x_lead, unsigned y_lead)
{
    lcm_test_fail_limit(test, find(test, LCM_AXIS_X),
                        LCM_CODE("touch-leads-shorted", FACT("line", leads[LCM_AXIS_X][x_lead - 1]),
                                 FACT("other_line", leads[LCM_AXIS_Y][y_lead - 1])));
}

/* A hand bridges a part of each layer, so they count only if they were apart before and after.
 * False if the panel has to be measured again. */
static bool try_panel(LcmTest *test)
{
    LcmContactPlace place;
    const bool touched_before = lcm_tsc2007_locate(&test->fixture->pins, &place);
    const Resistances found = read_layers(test->fixture);
    const bool whole = isfinite(found.ohm[LCM_AXIS_X]) && isfinite(found.ohm[LCM_AXIS_Y]);

    if (whole && lcm_tsc2007_locate(&test->fixture->pins, &place)) {
        if (find_lead(place.x) == 0 || find_lead(place.y) == 0)
            return !outwait_contact(test, place);
        fail_short(test, find_lead(place.x), find_lead(place.y));
        return true;
    }
    if (whole && touched_before)
        return false;
    for (LcmTouchAxis axis = 0; axis < LCM_N_AXES; axis++)
        judge_layer(test, axis, found.ohm[axis]);
    if (whole && is_x2_on_y1(&found))
        fail_short(test, 2, 1);
    return true;
}

static void test_panel(LcmTest *test)
{
    for (unsigned n_tries = 0; n_tries < MAX_TRIES; n_tries++) {
        if (n_tries > 0)
            lcm_log(LCM_LOG_RETRY, "\"%s\" again: something pressed the panel", test->step);
        if (n_tries == 1)
            lcm_test_note(test, LCM_CODE("touch-measured-again"));
        if (try_panel(test))
            return;
    }
    blame_hand(test);
}

static void run_step(LcmTest *test)
{
    test_panel(test);
    lcm_tsc2007_let_go(&test->fixture->pins);
}

const LcmStepProgram lcm_touch_step = {N_("touch panel"), run_step, NULL};

void lcm_touch_note_unmeasured(LcmTest *test, const LcmWiring *wiring)
{
    if (lcm_touch_is_testable(test->profile, wiring))
        return;
    test->step = lcm_touch_step.name;
    for (size_t i = 0; i < G_N_ELEMENTS(quantities); i++) {
        const LcmLimit *limit = lcm_profile_find_limit(test->profile, quantities[i]);

        if (limit != NULL)
            lcm_test_measure(test, limit, NAN);
    }
}

static LcmOutcome get_step_outcome(const LcmRun *run)
{
    for (unsigned i = 0; run != NULL && i < run->steps->len; i++)
        if (g_str_equal(lcm_run_get_step(run, i)->name, lcm_touch_step.name))
            return lcm_run_get_step(run, i)->outcome;
    return LCM_OUTCOME_SKIPPED;
}

bool lcm_touch_is_due_after(const LcmRun *run)
{
    return get_step_outcome(run) == LCM_OUTCOME_PASS;
}

bool lcm_touch_has_failed(const LcmRun *run)
{
    return get_step_outcome(run) == LCM_OUTCOME_NG || lcm_run_has_failed_targets(run);
}

static const char *get_clause_of(const LcmSpec *spec, const char *name)
{
    const LcmLimit *limit = lcm_profile_find_limit(spec->profile, name);

    if (limit != NULL && limit->clause != NULL)
        return limit->clause;
    return spec->criteria->automatic[LCM_DEFECT_MALFUNCTION];
}

const char *lcm_touch_get_clause(const LcmSpec *spec)
{
    return get_clause_of(spec, LCM_TOUCH_X_RESISTANCE);
}

unsigned lcm_touch_get_classes(const LcmSpec *spec)
{
    unsigned classes = 0;

    for (size_t i = 0; i < G_N_ELEMENTS(quantities); i++)
        classes |=
            1U << lcm_criteria_find_clause(spec->criteria, get_clause_of(spec, quantities[i]))
                      ->class_index;
    return classes;
}
