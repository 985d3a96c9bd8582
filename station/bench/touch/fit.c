#include "station/bench/touch/fit.h"

#include <glib/gi18n.h>
#include <math.h>
#include <stdlib.h>

#include "patterns/target.h"
#include "station/bench/touch/panel.h"

#define MIN_SPAN_COUNTS 1000 /* a quarter of a layer */

/* From -1 to 1 across the glass. They are symmetric about both axes, which the fit relies on. */
static const double places[LCM_TOUCH_N_TARGETS][LCM_N_AXES] = {
    {-1, -1}, {0, -1},    {1, -1},     {0.5, -0.5}, {-0.5, -0.5}, {-1, 0}, {0, 0},
    {1, 0},   {0.5, 0.5}, {-0.5, 0.5}, {-1, 1},     {0, 1},       {1, 1},
};

/* A layer's counts, as they depend on a place. */
typedef struct {
    double middle;
    double slope[LCM_N_AXES];
} Plane;

typedef double Counts[LCM_TOUCH_N_TARGETS];

bool lcm_touch_is_at_end(unsigned target, LcmTouchAxis axis)
{
    return fabs(places[target][axis]) == 1;
}

static void lay_out(LcmTouchFit *fit, const LcmGlass *glass)
{
    const unsigned middle[] = {glass->width / 2, glass->height / 2};

    for (LcmTouchAxis axis = 0; axis < LCM_N_AXES; axis++) {
        const unsigned reach = (middle[axis] - LCM_TARGET_ARM_DOTS - 1) & ~1U;

        fit->span_dots[axis] = 2 * reach;
        for (unsigned i = 0; i < LCM_TOUCH_N_TARGETS; i++) {
            fit->targets[i].dot[axis] = (unsigned)lround(middle[axis] + places[i][axis] * reach);
            fit->targets[i].error_percent[axis] = NAN;
        }
    }
}

static int compare(const void *first, const void *second)
{
    const double difference = *(const double *)first - *(const double *)second;

    return (difference > 0) - (difference < 0);
}

static double find_median(double *values, unsigned n_values)
{
    if (n_values == 0)
        return NAN;
    qsort(values, n_values, sizeof *values, compare);
    return (values[(n_values - 1) / 2] + values[n_values / 2]) / 2;
}

static bool is_of(const LcmTouchPress *press, const LcmTouchTarget *target)
{
    return press->dot[LCM_AXIS_X] == target->dot[LCM_AXIS_X] &&
           press->dot[LCM_AXIS_Y] == target->dot[LCM_AXIS_Y];
}

static void gather(LcmTouchFit *fit, const LcmTouchRecord *record, unsigned index,
                   Counts counts[LCM_N_AXES])
{
    LcmTouchTarget *target = &fit->targets[index];
    double pressed[LCM_N_AXES][LCM_TOUCH_MAX_PRESSES];
    double chatter_ms[LCM_TOUCH_MAX_PRESSES];

    for (unsigned i = 0; i < record->n_presses; i++) {
        const LcmTouchPress *press = &record->presses[i];

        if (!is_of(press, target))
            continue;
        for (LcmTouchAxis layer = 0; layer < LCM_N_AXES; layer++)
            pressed[layer][target->n_presses] = press->counts[layer];
        target->n_presses++;
        if (!isnan(press->chatter_ms))
            chatter_ms[target->n_timed++] = press->chatter_ms;
    }
    for (LcmTouchAxis layer = 0; layer < LCM_N_AXES; layer++)
        counts[layer][index] = find_median(pressed[layer], target->n_presses);
    target->chatter_ms = find_median(chatter_ms, target->n_timed);
    fit->n_timed += target->n_timed;
}

/* By least squares, through the targets at both ends of `axis`. That takes out the offset, the
 * scale, and how far the panel is turned or skewed against the glass. */
static Plane fit_plane(const Counts counts, LcmTouchAxis axis)
{
    Plane sums = {0};
    Plane weights = {0};

    for (unsigned i = 0; i < LCM_TOUCH_N_TARGETS; i++) {
        if (!lcm_touch_is_at_end(i, axis))
            continue;
        sums.middle += counts[i];
        weights.middle++;
        for (LcmTouchAxis along = 0; along < LCM_N_AXES; along++) {
            sums.slope[along] += counts[i] * places[i][along];
            weights.slope[along] += places[i][along] * places[i][along];
        }
    }
    return (Plane){sums.middle / weights.middle,
                   {sums.slope[0] / weights.slope[0], sums.slope[1] / weights.slope[1]}};
}

static double get_error_percent(const Plane *plane, LcmTouchAxis axis, unsigned target,
                                double counts)
{
    const double expected =
        plane->middle + plane->slope[0] * places[target][0] + plane->slope[1] * places[target][1];

    return round(100 * 100 * (counts - expected) / (2 * plane->slope[axis])) / 100;
}

static bool is_swapped(Counts counts[LCM_N_AXES])
{
    double straight = 0;
    double crossed = 0;

    for (LcmTouchAxis axis = 0; axis < LCM_N_AXES; axis++) {
        straight += fabs(fit_plane(counts[axis], axis).slope[axis]);
        crossed += fabs(fit_plane(counts[!axis], axis).slope[axis]);
    }
    return crossed > straight;
}

static void note_errors(LcmTouchFit *fit, const LcmTouchRecord *record, const Plane *plane,
                        LcmTouchAxis axis, const Counts counts)
{
    const LcmTouchAxis layer = fit->faults & LCM_TOUCH_SWAPPED ? !axis : axis;

    for (unsigned i = 0; i < LCM_TOUCH_N_TARGETS; i++) {
        fit->targets[i].error_percent[axis] = get_error_percent(plane, axis, i, counts[i]);
        for (unsigned j = 0; j < record->n_presses; j++)
            if (is_of(&record->presses[j], &fit->targets[i]))
                fit->press_error_percent[j][axis] =
                    get_error_percent(plane, axis, i, record->presses[j].counts[layer]);
    }
}

static void fit_axes(LcmTouchFit *fit, const LcmProfile *profile, const LcmTouchRecord *record,
                     Counts counts[LCM_N_AXES])
{
    const bool swapped = is_swapped(counts);
    Plane planes[LCM_N_AXES];

    for (LcmTouchAxis axis = 0; axis < LCM_N_AXES; axis++) {
        planes[axis] = fit_plane(counts[swapped ? !axis : axis], axis);
        if (2 * fabs(planes[axis].slope[axis]) < MIN_SPAN_COUNTS) {
            fit->faults = LCM_TOUCH_ASTRAY;
            return;
        }
    }
    fit->faults = swapped ? LCM_TOUCH_SWAPPED : 0;
    for (LcmTouchAxis axis = 0; axis < LCM_N_AXES; axis++) {
        const int expected = profile->touch_direction[axis];

        if (!swapped && planes[axis].slope[axis] * expected < 0)
            fit->faults |= axis == LCM_AXIS_X ? LCM_TOUCH_MIRRORED_X : LCM_TOUCH_MIRRORED_Y;
        note_errors(fit, record, &planes[axis], axis, counts[swapped ? !axis : axis]);
    }
    if (fit->faults != 0 && profile->touch_is_guessed)
        fit->faults |= LCM_TOUCH_GUESSED;
}

static LcmTouchReading find_worst(const LcmTouchFit *fit, const LcmProfile *profile,
                                  LcmTouchQuantity quantity)
{
    const LcmLimit open[] = {
        lcm_limit_make_open(LCM_TOUCH_X_LINEARITY, N_("Touch panel linearity, X"), "%"),
        lcm_limit_make_open(LCM_TOUCH_Y_LINEARITY, N_("Touch panel linearity, Y"), "%"),
        lcm_limit_make_open(LCM_TOUCH_CHATTER, N_("Touch panel chatter"), "ms"),
    };
    const LcmLimit *limit = lcm_profile_find_limit(profile, open[quantity].name);
    LcmTouchReading worst = {.limit = limit ? *limit : open[quantity], .value = NAN};

    for (unsigned i = 0; i < LCM_TOUCH_N_TARGETS; i++) {
        const LcmTouchTarget *target = &fit->targets[i];
        const double value = quantity == LCM_TOUCH_READING_CHATTER
                                 ? target->chatter_ms
                                 : target->error_percent[quantity];

        if (isnan(worst.value) || fabs(value) > fabs(worst.value)) {
            worst.value = value;
            worst.target = i;
        }
    }
    worst.outcome = lcm_limit_judge(&worst.limit, worst.value);
    return worst;
}

LcmTouchFit lcm_touch_fit(const LcmProfile *profile, const LcmTouchRecord *record)
{
    LcmTouchFit fit = {0};
    Counts counts[LCM_N_AXES];
    bool is_whole = true;

    lay_out(&fit, &profile->glass);
    for (unsigned i = 0; i < record->n_presses; i++)
        fit.press_error_percent[i][LCM_AXIS_X] = fit.press_error_percent[i][LCM_AXIS_Y] = NAN;
    for (unsigned i = 0; i < LCM_TOUCH_N_TARGETS; i++) {
        gather(&fit, record, i, counts);
        is_whole &= fit.targets[i].n_presses > 0;
    }
    if (is_whole)
        fit_axes(&fit, profile, record, counts);
    for (LcmTouchQuantity i = 0; i < LCM_TOUCH_N_READINGS; i++)
        fit.readings[i] = find_worst(&fit, profile, i);
    return fit;
}

bool lcm_touch_fit_passes(const LcmTouchFit *fit)
{
    for (LcmTouchQuantity i = 0; i < LCM_TOUCH_N_READINGS; i++)
        if (fit->readings[i].outcome == LCM_READING_NG || isnan(fit->readings[i].value))
            return false;
    return fit->faults == 0 || (fit->faults & LCM_TOUCH_GUESSED) != 0;
}

GPtrArray *lcm_touch_describe_faults(unsigned faults)
{
    const char *const texts[] = {
        _("the touch panel's X and Y axes are swapped"),
        _("the touch panel's X axis is mirrored: leads X1 and X2 are exchanged"),
        _("the touch panel's Y axis is mirrored: leads Y1 and Y2 are exchanged"),
        _("the places that the touch panel reports do not follow the targets"),
    };
    GPtrArray *found = g_ptr_array_new();

    for (unsigned i = 0; i < G_N_ELEMENTS(texts); i++)
        if (faults & 1U << i)
            g_ptr_array_add(found, (void *)texts[i]);
    if (faults & LCM_TOUCH_GUESSED)
        g_ptr_array_add(found, (void *)_("that is only a warning, as the profile guesses which way "
                                         "the touch panel's axes run"));
    return found;
}

char *lcm_touch_describe_reading(const LcmTouchReading *reading)
{
    const LcmLimit *limit = &reading->limit;
    g_autofree char *allowed = lcm_limit_describe(limit);
    const char *outcome = _(lcm_reading_outcome_names[reading->outcome]);

    if (isnan(reading->value))
        return g_strdup_printf("%s: %s", _(limit->title), outcome);
    if (reading->outcome == LCM_READING_RECORDED)
        return g_strdup_printf("%s: %s %s", _(limit->title), lcm_number_format(reading->value).text,
                               limit->unit);
    return g_strdup_printf("%s: %s %s (%s) %s", _(limit->title),
                           lcm_number_format(reading->value).text, limit->unit, allowed, outcome);
}
