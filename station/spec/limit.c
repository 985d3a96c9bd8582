#include "station/spec/limit.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "fixtures/base/error.h"

LcmLimit lcm_limit_make_open(const char *name, const char *title, const char *unit)
{
    return (LcmLimit){
        .name = name,
        .title = title,
        .unit = unit,
        .min = LCM_DECIMAL_NONE,
        .typical = LCM_DECIMAL_NONE,
        .max = LCM_DECIMAL_NONE,
    };
}

LcmLimit lcm_limit_read(LcmKeys *keys, const char *group)
{
    LcmLimit limit = {.name = strchr(group, ' ') + 1};

    limit.title = lcm_keys_get_text(keys, group, "title");
    limit.unit = lcm_keys_get_text_or(keys, group, "unit", "");
    limit.min = lcm_keys_get_decimal(keys, group, "min");
    limit.typical = lcm_keys_get_decimal(keys, group, "typical");
    limit.max = lcm_keys_get_decimal(keys, group, "max");
    limit.exclusive = lcm_keys_get_flag(keys, group, "exclusive");
    limit.condition = lcm_keys_get_text_or(keys, group, "condition", NULL);
    limit.clause = lcm_keys_get_text_or(keys, group, "clause", NULL);
    limit.assumed = lcm_keys_get_text_or(keys, group, "assumed", NULL);
    limit.set_by_bench = lcm_keys_get_flag(keys, group, "set_by_bench");
    limit.required = lcm_keys_get_flag(keys, group, "required");
    if (limit.max != LCM_DECIMAL_NONE && limit.min > limit.max)
        lcm_keys_reject(keys, group, "max", _("a number that is not below min"));
    return limit;
}

LcmReadingOutcome lcm_limit_judge(const LcmLimit *limit, double value)
{
    const LcmDecimal reading = lcm_decimal_from_double(value);
    const LcmDecimal margin = limit->exclusive ? 1 : 0;

    if (isnan(value))
        return LCM_READING_NOT_MEASURED;
    if (limit->min == LCM_DECIMAL_NONE && limit->max == LCM_DECIMAL_NONE)
        return LCM_READING_RECORDED;
    if ((limit->min == LCM_DECIMAL_NONE || reading >= limit->min + margin) &&
        (limit->max == LCM_DECIMAL_NONE || reading <= limit->max - margin))
        return LCM_READING_PASS;
    return limit->clause != NULL && !limit->set_by_bench ? LCM_READING_NG : LCM_READING_WARNING;
}

/* How far from the stated values a true reading can lie. 0 is no bound. */
typedef struct {
    const char *unit;
    bool is_signed;
    double ceiling;   /* unless a stated value reaches it */
    double passing;   /* times the greatest stated value, where nothing else bounds it */
    double fraction;  /* of the maximum, if there is no minimum or typical value; but 0 is taken */
    double any;       /* times more or less than every stated value, whatever the outcome */
    bool may_be_open; /* a broken part can give any value at all */
} Reach;

static Reach find_reach(const LcmLimit *limit)
{
    static const Reach reaches[] = {
        {"V", true, .ceiling = 30, .passing = 4},
        {"mm", .any = 5},
        {"deg", true, .ceiling = 90},
        {"°C", true, .may_be_open = true},
        {"%", .ceiling = 100},
        {"ppm", .ceiling = 1e6},
        {"H", .ceiling = 10},
        {"g", .passing = 500, .fraction = 1 / 20.0},
        {"cd/m²", .passing = 10, .may_be_open = true},
        {"ohm", .passing = 500, .may_be_open = true},
        {"Mohm", .passing = 500, .may_be_open = true},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(reaches); i++)
        if (g_str_equal(limit->unit, reaches[i].unit))
            return reaches[i];
    if (*limit->unit == '\0') /* a ratio, or a colour coordinate */
        return (Reach){.ceiling = lcm_decimal_to_double(limit->max) < 1 ? 2 : 0, .passing = 50};
    return limit->set_by_bench ? (Reach){0} : (Reach){.passing = 500, .fraction = 1 / 100.0};
}

/* What a limit states other than 0. The magnitudes are NAN if that is nothing. */
typedef struct {
    double least;
    double greatest;
    bool has_negative;
    bool has_positive;
} Stated;

static Stated find_stated(const LcmLimit *limit)
{
    const LcmDecimal values[] = {limit->min, limit->typical, limit->max};
    Stated stated = {NAN, NAN, false, false};

    for (size_t i = 0; i < G_N_ELEMENTS(values); i++) {
        if (values[i] == LCM_DECIMAL_NONE || values[i] == 0)
            continue;
        stated.least = fmin(stated.least, fabs(lcm_decimal_to_double(values[i])));
        stated.greatest = fmax(stated.greatest, fabs(lcm_decimal_to_double(values[i])));
        stated.has_negative |= values[i] < 0;
        stated.has_positive |= values[i] > 0;
    }
    return stated;
}

static bool is_outside(const LcmLimit *limit, double value)
{
    const LcmReadingOutcome outcome = lcm_limit_judge(limit, value);

    return outcome == LCM_READING_NG || outcome == LCM_READING_WARNING;
}

/* A dead output may read a little beyond 0, and a viewing angle may well reach across it. */
static bool has_wrong_sign(const LcmLimit *limit, const Stated *stated, double value)
{
    if (g_str_equal(limit->unit, "°C") ||
        (g_str_equal(limit->unit, "deg") && !is_outside(limit, value)))
        return false;
    return !(value < 0 ? stated->has_negative : stated->has_positive) &&
           fabs(value) > stated->least / 2;
}

static bool is_usual(const LcmLimit *limit, const Stated *stated, double value)
{
    return !is_outside(limit, value) && value >= stated->least / 2;
}

/* As 0.048 or 48000 for 48 mA. */
static bool is_usual_but_for_its_prefix(const LcmLimit *limit, const Stated *stated, double value)
{
    return (limit->min > 0 || limit->typical > 0) && limit->max != LCM_DECIMAL_NONE &&
           (is_usual(limit, stated, value / 1000) || is_usual(limit, stated, value * 1000));
}

static bool has_wrong_unit(const LcmLimit *limit, const Reach *reach, const Stated *stated,
                           double value)
{
    const double size = fabs(value);

    if (reach->ceiling > 0 && size > reach->ceiling && !(stated->greatest >= reach->ceiling))
        return true;
    if (reach->any > 0)
        return size > stated->greatest * reach->any || size < stated->least / reach->any;
    if (is_outside(limit, value))
        return !reach->may_be_open && !reach->is_signed &&
               is_usual_but_for_its_prefix(limit, stated, value);
    if (reach->passing > 0 && size > stated->greatest * reach->passing)
        return true;
    return limit->min == LCM_DECIMAL_NONE && limit->typical == LCM_DECIMAL_NONE && value > 0 &&
           value < stated->least * reach->fraction;
}

bool lcm_limit_check_typed(const LcmLimit *limit, LcmDecimal typed, GError **error)
{
    const double value = lcm_decimal_to_double(typed);
    const Reach reach = find_reach(limit);
    const Stated stated = find_stated(limit);
    g_autofree char *limits = lcm_limit_describe(limit);

    if (typed < 0 && !reach.is_signed && !stated.has_negative)
        return lcm_fail(error, LCM_ERROR_INPUT, _("expected a number that is not negative"));
    if (typed == 0 && g_str_equal(limit->unit, "mm"))
        return lcm_fail(error, LCM_ERROR_INPUT, _("expected a size above 0"));
    if (limit->min == LCM_DECIMAL_NONE && limit->max != LCM_DECIMAL_NONE && limit->typical > 0 &&
        typed * 10 < limit->typical)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("this is under a tenth of the typical %s %s. Check the unit; if the "
                          "module is dead, log that as a finding"),
                        lcm_decimal_format(limit->typical, 0).text, limit->unit);
    if (has_wrong_sign(limit, &stated, value))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("%s cannot be true beside the limit %s. Check the sign; if the module "
                          "is dead, log that as a finding"),
                        lcm_decimal_format(typed, 0).text, limits);
    if (has_wrong_unit(limit, &reach, &stated, value))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("%s cannot be true beside the limit %s. Check the unit; if the module "
                          "is dead, log that as a finding"),
                        lcm_decimal_format(typed, 0).text, limits);
    return true;
}

double lcm_limit_get_nominal(const LcmLimit *limit)
{
    const double min = lcm_decimal_to_double(limit->min);
    const double max = lcm_decimal_to_double(limit->max);

    if (limit->typical != LCM_DECIMAL_NONE)
        return lcm_decimal_to_double(limit->typical);
    return (fmin(min, max) + fmax(min, max)) / 2;
}

double lcm_limit_get_condition_v(const LcmLimit *limit)
{
    char *rest = NULL;
    const double value = g_ascii_strtod(limit->condition ? limit->condition : "", &rest);

    return value > 0 && g_str_equal(rest, " V") ? value : NAN;
}

char *lcm_limit_describe(const LcmLimit *limit)
{
    const LcmNumberText min = lcm_decimal_format(limit->min, 0);
    const LcmNumberText max = lcm_decimal_format(limit->max, 0);
    GString *text = g_string_new(NULL);

    if (limit->min != LCM_DECIMAL_NONE && limit->max != LCM_DECIMAL_NONE)
        g_string_printf(text, _("%s to %s"), min.text, max.text);
    else if (limit->min != LCM_DECIMAL_NONE)
        g_string_printf(text, "%s %s", limit->exclusive ? ">" : "≥", min.text);
    else if (limit->max != LCM_DECIMAL_NONE)
        g_string_printf(text, "%s %s", limit->exclusive ? "<" : "≤", max.text);
    else if (limit->typical != LCM_DECIMAL_NONE)
        g_string_printf(text, _("typ. %s"), lcm_decimal_format(limit->typical, 0).text);
    if (text->len > 0 && *limit->unit != '\0')
        g_string_append_printf(text, " %s", limit->unit);
    return g_string_free(text, FALSE);
}
