/* The quantities of which exposures are made, and which way each is harsher. */
#include <glib/gi18n.h>

#include "station/spec/reliability.h"

typedef enum {
    TYPE_TEMPERATURE,
    TYPE_HUMIDITY,
    TYPE_AMOUNT,
    TYPE_COUNT,
    TYPE_FLAG,
} Type;

typedef enum {
    AT_LEAST,
    AT_MOST,
    EXACTLY,
} Rule;

/* How far past the asked value a failure is still the module's. The datasheets give no margins. */
enum {
    MARGIN_C = 3,
    MARGIN_RH_PERCENT = 5,
    MARGIN_PERCENT = 10,
};

enum {
    MIN_C = -273,
    MAX_AMOUNT = 100000,
};

const char *const lcm_match_names[] = {N_("met"), N_("too mild"), N_("harsher"), N_("different")};

static const struct {
    const char *key;
    const char *title;
    const char *unit;
    Type type;
    Rule rule;
} conditions[LCM_N_CONDITIONS] = {
    [LCM_CONDITION_COLD] = {"cold_c", N_("Low temperature"), "°C", TYPE_TEMPERATURE, AT_MOST},
    [LCM_CONDITION_HOT] = {"hot_c", N_("High temperature"), "°C", TYPE_TEMPERATURE, AT_LEAST},
    [LCM_CONDITION_HUMIDITY] = {"humidity_percent", N_("Humidity"), "%RH", TYPE_HUMIDITY, AT_LEAST},
    [LCM_CONDITION_DWELL] = {"dwell_min", N_("Time at each extreme"), "min", TYPE_AMOUNT, AT_LEAST},
    [LCM_CONDITION_TRANSFER] = {"transfer_min", N_("Time at 25 °C between"), "min", TYPE_AMOUNT,
                                AT_MOST},
    [LCM_CONDITION_CYCLES] = {"cycles", N_("Cycles"), "", TYPE_COUNT, AT_LEAST},
    [LCM_CONDITION_AMPLITUDE] = {"amplitude_mm", N_("Amplitude"), "mm", TYPE_AMOUNT, AT_LEAST},
    [LCM_CONDITION_LOW_FREQUENCY] = {"low_hz", N_("Lowest frequency"), "Hz", TYPE_AMOUNT, AT_MOST},
    [LCM_CONDITION_HIGH_FREQUENCY] = {"high_hz", N_("Highest frequency"), "Hz", TYPE_AMOUNT,
                                      AT_LEAST},
    [LCM_CONDITION_SWEEP] = {"sweep_s", N_("One sweep"), "s", TYPE_AMOUNT, EXACTLY},
    [LCM_CONDITION_AXES] = {"axes", N_("Directions"), "", TYPE_COUNT, AT_LEAST},
    [LCM_CONDITION_AXIS_TIME] = {"axis_min", N_("Time in each direction"), "min", TYPE_AMOUNT,
                                 AT_LEAST},
    [LCM_CONDITION_VOLTAGE] = {"voltage_v", N_("Discharge voltage"), "V", TYPE_AMOUNT, AT_LEAST},
    [LCM_CONDITION_CONTACT] = {"contact_v", N_("Contact discharge"), "V", TYPE_AMOUNT, AT_LEAST},
    [LCM_CONDITION_AIR] = {"air_v", N_("Air discharge"), "V", TYPE_AMOUNT, AT_LEAST},
    [LCM_CONDITION_RESISTANCE] = {"resistance_ohm", N_("Series resistance"), "Ω", TYPE_AMOUNT,
                                  AT_MOST},
    [LCM_CONDITION_CAPACITANCE] = {"capacitance_pf", N_("Capacitance"), "pF", TYPE_AMOUNT,
                                   AT_LEAST},
    [LCM_CONDITION_DISCHARGES] = {"discharges", N_("Discharges"), "", TYPE_COUNT, AT_LEAST},
    [LCM_CONDITION_BOTH_POLARITIES] = {"both_polarities", N_("Both polarities"), "", TYPE_FLAG,
                                       AT_LEAST},
    [LCM_CONDITION_POWERED] = {"powered", N_("Powered"), "", TYPE_FLAG, AT_LEAST},
    [LCM_CONDITION_PACKED] = {"packed", N_("In its packing"), "", TYPE_FLAG, AT_MOST},
    [LCM_CONDITION_CONDENSATION] = {"condensation", N_("Condensation"), "", TYPE_FLAG, EXACTLY},
};

const char *lcm_condition_get_key(LcmTestCondition condition)
{
    return conditions[condition].key;
}

const char *lcm_condition_get_title(LcmTestCondition condition)
{
    return _(conditions[condition].title);
}

bool lcm_condition_is_flag(LcmTestCondition condition)
{
    return conditions[condition].type == TYPE_FLAG;
}

LcmTestCondition lcm_condition_find(const char *key)
{
    LcmTestCondition condition = 0;

    while (condition < LCM_N_CONDITIONS && !g_str_equal(conditions[condition].key, key))
        condition++;
    return condition;
}

static bool parse_between(const char *text, int min, int max, LcmDecimal *value)
{
    return lcm_decimal_parse(text + (*text == '+'), value) && *value >= min * LCM_DECIMAL_ONE &&
           *value <= max * LCM_DECIMAL_ONE;
}

const char *lcm_condition_parse(LcmTestCondition condition, const char *text, LcmDecimal *value)
{
    switch (conditions[condition].type) {
    case TYPE_FLAG:
        *value = g_str_equal(text, "yes") ? LCM_DECIMAL_ONE : 0;
        return *value != 0 || g_str_equal(text, "no") ? NULL : _("yes or no");
    case TYPE_TEMPERATURE:
        return parse_between(text, MIN_C, MAX_AMOUNT, value) ? NULL : _("a temperature in °C");
    case TYPE_HUMIDITY:
        return parse_between(text, 0, 100, value) ? NULL : _("a number from 0 to 100");
    case TYPE_COUNT:
        return parse_between(text, 0, MAX_AMOUNT, value) && *value % LCM_DECIMAL_ONE == 0
                   ? NULL
                   : _("a whole number from 0 to 100000");
    default:
        return parse_between(text, 0, MAX_AMOUNT, value) ? NULL : _("a number from 0 to 100000");
    }
}

char *lcm_condition_format(LcmTestCondition condition, LcmDecimal value)
{
    if (lcm_condition_is_flag(condition))
        return g_strdup(value != 0 ? _("yes") : _("no"));
    return g_strchomp(
        g_strjoin(" ", lcm_decimal_format(value, 0).text, conditions[condition].unit, NULL));
}

static LcmDecimal get_margin(Type type, LcmDecimal asked)
{
    if (type == TYPE_TEMPERATURE)
        return MARGIN_C * LCM_DECIMAL_ONE;
    return type == TYPE_HUMIDITY ? MARGIN_RH_PERCENT * LCM_DECIMAL_ONE
                                 : asked * MARGIN_PERCENT / 100;
}

LcmMatch lcm_condition_compare(LcmTestCondition condition, LcmDecimal asked, LcmDecimal applied)
{
    const Rule rule = conditions[condition].rule;
    const LcmDecimal margin = get_margin(conditions[condition].type, asked);

    if (applied == LCM_DECIMAL_NONE)
        return LCM_MATCH_OTHER;

    const LcmDecimal excess = rule == AT_MOST ? asked - applied : applied - asked;
    if (rule == EXACTLY)
        return ABS(excess) <= margin ? LCM_MATCH_MET : LCM_MATCH_OTHER;
    if (excess < 0)
        return LCM_MATCH_MILDER;
    return excess > margin ? LCM_MATCH_HARSHER : LCM_MATCH_MET;
}
