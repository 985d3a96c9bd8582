/* Finds a press, and how long it chattered, in samples of a contact. */
#pragma once

#include "fixtures/instruments/tsc2007.h"

/* Start it as {0}, with the layers apart. */
typedef struct {
    bool began;        /* they have touched */
    bool touching;     /* at the last sample */
    bool is_broken;    /* the host paused at a time when that may have hidden some chatter */
    uint64_t first_ns; /* of the first contact */
    uint64_t since_ns; /* of the last change */
} LcmBounce;

typedef enum {
    LCM_BOUNCE_NOTHING,
    LCM_BOUNCE_BRIEF,   /* a contact came, and went before it was steady */
    LCM_BOUNCE_SETTLED, /* it has been steady for 20 ms */
} LcmBounceEvent;

/* Takes the samples of one unbroken stretch. Anything may have happened before the first. */
LcmBounceEvent lcm_bounce_feed(LcmBounce *bounce, const LcmContactSample *samples,
                               size_t n_samples);

/* From the first contact to the start of the steady one. If `is_broken`, it was at least this. */
double lcm_bounce_get_chatter_ms(const LcmBounce *bounce);
