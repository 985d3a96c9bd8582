/* What commissioning asks of a controller, with a module that is known to be good. */
#pragma once

#include "fixtures/fixture/fixture.h"

enum {
    LCM_MAX_BUS_TIMES = 3,
};

typedef struct {
    unsigned n_bytes;
    unsigned n_wrong;
    uint8_t wrong_lines; /* of DB0-DB7 */
} LcmEcho;

static inline void lcm_echo_compare(LcmEcho *echo, const uint8_t *written, const uint8_t *read,
                                    size_t size)
{
    for (size_t i = 0; i < size; i++) {
        echo->n_bytes++;
        echo->n_wrong += written[i] != read[i];
        echo->wrong_lines |= written[i] ^ read[i];
    }
}

/* The times of a bus cycle that a driver asks for, in the order of the survey's `time_names`. */
typedef struct {
    uint32_t ns[LCM_MAX_BUS_TIMES];
} LcmBusTimes;

/* Takes one thing that was found, beside what the driver assumes. `found` is NULL if the module
 * cannot show it. The texts are copied. */
typedef struct {
    void (*take)(void *data, const char *name, const char *found, const char *assumed, bool agrees);
    void *data;
} LcmObserver;

typedef struct {
    /* Whether the module answers as only one does whose bus lines are each in their place. It
     * starts the module itself, and sends nothing that could do harm if it arrived garbled. */
    bool (*recognise)(void *driver);

    const char *time_names[LCM_MAX_BUS_TIMES]; /* NULL after the last */
    /* At the driver's pace. */
    LcmBusTimes (*get_times)(const void *driver);
    /* What a time comes to on the pins, if `asked_ns` are asked for. */
    double (*estimate_ns)(const void *driver, unsigned time, uint32_t asked_ns, double command_ns);

    /* Writes random bytes to a started module with these times, and checks that they arrived. */
    void (*echo)(void *driver, const LcmBusTimes *times, GRand *random, LcmEcho *echo);
    unsigned n_proof_bytes; /* that must arrive for a pace to count as free of errors */

    /* Reads what the driver only assumes of a module, and no run measures. */
    void (*observe)(void *driver, const LcmObserver *observer);

    unsigned unseen_signals;  /* a bit for each LcmSignal whose place no read-back proves */
    const char *glass_advice; /* how to prove those */
} LcmSurvey;
