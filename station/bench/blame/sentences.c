#include <glib/gi18n.h>

#include "station/bench/blame/blame.h"

const LcmSentence lcm_blame_sentences[] = {
    {"cell-intermittent", N_("the memory of the dot at x {x}, y {y} is intermittent (address "
                             "{address}, bit {bit})")},
    {"comes-and-goes", N_("the fault is intermittent: it came in {count} of {tries} tries")},
    {"errors-follow-pace",
     N_("the errors follow the pace, which points to the cable: the step \"{step}\" passes only "
        "with long strobes. Shorten the cable, or commission the fixture.")},
    {"failure-not-repeated", N_("the step \"{step}\" failed, but not steadily, which points to a "
                                "contact: reseat the module, and repeat the test")},
    {"line-noise",
     N_("noise on {line}: it is wrong now and then, and not at one address. Check that "
        "wire, its contact and the ground.")},
    {"lines-exchanged", N_("{line} and {other_line} are exchanged, which a cable does and a module "
                           "cannot. Check the fixture's wiring.")},
    {"wrong-answers", N_("the step \"{step}\" gets wrong answers, again and again")},
    {"wrong-bit-once", N_("one bit on {line} was wrong once, and thousands of further cycles could "
                          "not bring it back")},
    {NULL, NULL},
};
