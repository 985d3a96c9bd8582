#include <glib/gi18n.h>

#include "station/controllers/rw1062/driver.h"

const LcmSentence lcm_rw_sentences[] = {
    {"address-nack-in-test", N_("it stopped acknowledging its address in mid-test")},
    {"answers-at-address", N_("it answers at I2C address {address:hex}")},
    {"answers-late", N_("it did not answer {limit_ms} ms after a reset, but later")},
    {"bus-jammed-in-test", N_("SDA stuck low in mid-test")},
    {"data-nack", N_("no acknowledge for the data byte {value:hex}")},
    {"instruction-nack", N_("no acknowledge for the instruction {command:hex}")},
    {"no-read-back", N_("nothing can be read back from this module: only its acknowledges are "
                        "checked, and the patterns must show the rest")},
    {"try-self-test", N_("if the self-test passes with the socket empty, the module is at fault")},
    {NULL, NULL},
};
