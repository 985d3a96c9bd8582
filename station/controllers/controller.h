/* The shape that every controller's test program has. */
#pragma once

#include "fixtures/base/codes.h"
#include "fixtures/fixture/fixture.h"
#include "patterns/lines.h"
#include "station/controllers/memory.h"
#include "station/controllers/survey.h"
#include "station/spec/profile.h"

typedef struct LcmTest LcmTest;

/* A step reports through the calls of step.h. It need not look for errors of the adapter: after
 * one, reads give 0 and the sequence throws away whatever the step concluded. */
typedef struct {
    const char *name;
    void (*run)(LcmTest *test);
    /* Brings a module from any state to where the step can be repeated. NULL if it always can. */
    void (*prepare)(void *driver);
} LcmStepProgram;

typedef struct {
    LcmControllerTraits traits;
    LcmPinout pinout;
    const LcmStepProgram *steps;
    size_t n_steps;
    const LcmSentence *sentences; /* of the codes that only it reports */
    bool has_charge_pump;         /* it makes its own LCD voltage, above VDD */

    /* Whether this type of module has chip selects that are active high. May be NULL. */
    bool (*selects_high)(const LcmProfile *profile);

    /* A driver is made afresh for each module from its profile's settings, and freed with g_free().
     */
    void *(*new_driver)(LcmFixture *fixture, const void *settings);
    /* Whether anything at all answers from the socket. Brief, and may spoil the picture. */
    bool (*probe)(void *driver);
    /* The name of a chip that does not answer, or NULL. Only for a module of several chips. */
    const char *(*find_silent_chip)(void *driver);
    /* Paces count from 0, the fastest, at which a new driver starts. The first `n_module_paces`
     * allow for what a good module may need. The others allow for a poor cable. */
    unsigned n_paces;
    unsigned n_module_paces;
    void (*set_pace)(void *driver, unsigned pace);
    /* Brings a module from any state to where it can show patterns. */
    void (*start)(void *driver);
    void (*show)(void *driver, const LcmPattern *pattern);
    /* Whether the module took the pattern just shown, by read-back where there is any. */
    bool (*verify)(void *driver, const LcmPattern *pattern);
    const LcmSurvey *survey;
    /* Whether it is still as a passed test or the last pattern left it, which a module that has
     * just got its power is not. `shown` is NULL after a test. It changes nothing, and any driver
     * of the fixture can tell. */
    bool (*is_unchanged)(void *driver, const LcmPattern *shown);

    /* These two are NULL if nothing can be read back. */
    const LcmMemory *memory;
    /* Whether the module obeys, just after a probe, if these two data lines are exchanged in all
     * that is sent and read. It must do so for only one pair. */
    bool (*obeys)(void *driver, LcmLinePair exchanged);
} LcmController;
