#include <glib/gi18n.h>

#include "station/bench/electrical/electrical.h"

const LcmSentence lcm_electrical_sentences[] = {
    {"adjust-fixture", N_("the fixture sets that value, so adjust the fixture")},
    {"backlight-open", N_("the backlight is open: it draws next to no current")},
    {"backlight-shorted", N_("the backlight is shorted, and the power was cut")},
    {"charge-pump-dead", N_("the charge pump does not work: the LCD voltage is {voltage_v} V")},
    {"negative-output-missing", N_("there is no negative output: it is at {voltage_v} V")},
    {"reading-off-condition", N_("{title} cannot be judged: its limit holds at {condition}, and "
                                 "the fixture gives {voltage_v} V")},
    {"setting-astray", N_("{title} is {value} {unit}, far from the typical {typical} {unit}")},
    {"supply-shorted", N_("short circuit: it drew {limit_ma} mA or more, and the power was cut")},
    {NULL, NULL},
};
