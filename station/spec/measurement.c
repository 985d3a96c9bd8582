#include "station/spec/measurement.h"

#include <glib/gi18n.h>

LcmLimit lcm_measurement_get_open_limit(const char *name)
{
    if (g_str_equal(name, LCM_BUSY_TIME))
        return lcm_limit_make_open(name, N_("Busy time"), "us");
    if (g_str_equal(name, LCM_FRAME_RATE))
        return lcm_limit_make_open(name, N_("Frame rate"), "Hz");
    return lcm_limit_make_open(name, name, "");
}

static LcmLimit find_limit(const LcmMeasurement *measurement, const LcmProfile *profile)
{
    const LcmLimit *limit = profile ? lcm_profile_find_limit(profile, measurement->name) : NULL;

    return limit ? *limit : lcm_measurement_get_open_limit(measurement->name);
}

const char *lcm_measurement_get_title(const LcmMeasurement *measurement, const LcmProfile *profile)
{
    return find_limit(measurement, profile).title;
}

char *lcm_measurement_describe_limits(const LcmMeasurement *measurement, const LcmProfile *profile)
{
    LcmLimit limit = find_limit(measurement, profile);

    limit.unit = measurement->unit;
    limit.min = lcm_decimal_from_double(measurement->min);
    limit.max = lcm_decimal_from_double(measurement->max);
    return lcm_limit_describe(&limit);
}

char *lcm_measurement_describe_value(const LcmMeasurement *measurement)
{
    return g_strchomp(
        g_strdup_printf("%s %s", lcm_number_format(measurement->value).text, measurement->unit));
}

LcmMeasurement lcm_measurement_from_logged(const LcmLoggedReading *logged,
                                           const LcmProfile *profile)
{
    const LcmLimit limit = find_limit(&(LcmMeasurement){.name = logged->name}, profile);
    const double value = lcm_decimal_to_double(logged->value_millionths);

    return (LcmMeasurement){
        .step = "",
        .name = logged->name,
        .value = value,
        .min = lcm_decimal_to_double(limit.min),
        .max = lcm_decimal_to_double(limit.max),
        .unit = limit.unit,
        .outcome = lcm_limit_judge(&limit, value),
    };
}
