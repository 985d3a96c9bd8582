#include "station/spec/limit.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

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
