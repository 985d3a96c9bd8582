#include <glib/gi18n.h>

#include "station/bench/reference.h"

const LcmSentence lcm_history_sentences[] = {
    {"contact-lost-again", N_("the module has lost contact in a second test, on a fixture where "
                              "the reference module is steady")},
    {"wrong-bit-again",
     N_("a bit read wrong in a second test of this module, but not at the same cell. Test the "
        "reference module, then this one again.")},
    {"wrong-bit-same-cell",
     N_("the same memory cell has read wrong in two tests of this module: it is intermittent")},
    {"wrong-bits-often", N_("several modules have lately read a bit wrong on this fixture. Check "
                            "its cable and its socket, and test the reference module.")},
    {NULL, NULL},
};
