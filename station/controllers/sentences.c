#include <glib/gi18n.h>

#include "station/controllers/step.h"

const LcmSentence lcm_step_sentences[] = {
    {"cell-retention",
     N_("retention: the memory of the dot at x {x}, y {y} falls to {value} within "
        "{limit_ms} ms (address {address}, bit {bit})")},
    {"contact-lost", N_("contact lost: reseat the module, and repeat the test")},
    {"data-lines-held-low", N_("all data lines are held low: is the module's power on?")},
    {"first-seen-as", N_("it first looked like this, for which the module is not blamed:")},
    {"line-erratic", N_("{line} is open or erratic")},
    {"line-stuck-high", N_("{line} stuck high")},
    {"line-stuck-low", N_("{line} stuck low")},
    {"lines-shorted", N_("{line} shorted to {other_line}")},
    {"lines-stuck-low", N_("{line} and {other_line} stuck low")},
    {"no-module", N_("no module, or not seated")},
    {"one-chip-only", N_("only the {chip} chip shows it, so the fault is on the module")},
    {"passed-only-slowly", N_("the step \"{step}\" passed only at a slower pace, which is kept. "
                              "If other modules need it too, check the cable.")},
    {"reading-beyond-limit", N_("{title} is {value} {unit}; expected {relation} {limit} {unit}")},
    {"reading-out-of-range", N_("{title} is {value} {unit}; expected {min} to {max} {unit}")},
    {"reset-no-effect", N_("{line} has no effect: it is open or stuck high")},
    {"station-error", "{message}"},
    {NULL, NULL},
};
