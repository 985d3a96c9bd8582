#include <glib/gi18n.h>

#include "station/bench/touch/panel.h"

const LcmSentence lcm_touch_sentences[] = {
    {"touch-clear-panel", N_("if something lay on the touch panel, take it off and test again")},
    /* xgettext:no-c-format */
    {"touch-ghost", N_("the touch panel reports a touch with nothing pressed, at {x_percent}% of X "
                       "and {y_percent}% of Y")},
    {"touch-lead-open", N_("touch panel lead {line} or {other_line} is open")},
    {"touch-leads-shorted", N_("touch panel lead {line} is shorted to {other_line}")},
    {"touch-measured-again", N_("something pressed the touch panel, so it was measured again")},
    {"touch-moving",
     N_("something is moving on the touch panel. Keep hands off it, and test again.")},
    {NULL, NULL},
};
