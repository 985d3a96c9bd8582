/* What commissioning has found. It is for an engineer at a terminal, and so in English. */
#pragma once

#include "db/records/run.h"
#include "fixtures/wiring/wiring.h"

typedef enum {
    LCM_WIRE_UNPROVED,
    LCM_WIRE_PROVED,
    LCM_WIRE_GLASS_ONLY,
    LCM_WIRE_SUSPECT,
    LCM_WIRE_FAULTY,
} LcmWireState;

enum {
    LCM_FIRST_DATA_PIN = 8,
    LCM_FIRST_EXPANDER_PIN = 16,
};

typedef struct {
    const char *name;
    LcmSignal signal;    /* LCM_N_SIGNALS for a data line */
    unsigned module_pin; /* 0 if the profile does not list it */
    unsigned pin;        /* ADBUS from 0, then ACBUS, then the expander */
    const char *pin_name;
    LcmWireState state;
} LcmWire;

typedef enum {
    LCM_FIGURE_AS_ASSUMED,
    LCM_FIGURE_DIFFERS,
    LCM_FIGURE_NOT_MEASURED,
    LCM_FIGURE_RECORDED, /* nothing was assumed */
} LcmFigureState;

typedef struct {
    const char *name;
    const char *found; /* NULL if it was not measured */
    double value;      /* the number in that text, or NAN */
    const char *assumed;
    LcmFigureState state;
} LcmFigure;

/* Times on the pins, worked out from the time per command. */
typedef struct {
    const char *name;
    unsigned pace;
    double used_ns;
    double works_ns; /* the shortest that was free of errors */
    double fails_ns; /* NAN if the adapter can make none that is shorter */
} LcmMargin;

typedef enum {
    LCM_PACE_ERRORS,
    LCM_PACE_NO_MARGIN,
    LCM_PACE_SAFE,
} LcmPaceState;

typedef struct {
    unsigned pace;
    unsigned n_bytes; /* that were echoed after the test */
    unsigned n_wrong;
    LcmPaceState state;
    const char *cause; /* of its errors; NULL if it had none */
} LcmPaceTrial;

/* By the enums above. */
extern const char *const lcm_wire_state_names[];
extern const char *const lcm_figure_state_names[];
extern const char *const lcm_pace_state_names[];

typedef struct {
    LcmOutcome outcome; /* PASS if the fixture is sound, else ERROR or ABORTED */
    const char *part;
    const char *fixture;
    const char *adapter; /* NULL if none was found */
    bool simulated;
    unsigned n_paces;
    unsigned pace;     /* the one to store, after a PASS */
    LcmRun *reference; /* NULL if it did not come to that */
    GArray *wires;     /* of LcmWire */
    GArray *figures;   /* of LcmFigure */
    GArray *paces;     /* of LcmPaceTrial */
    GArray *margins;   /* of LcmMargin */
    GPtrArray *faults; /* these three are of texts */
    GPtrArray *warnings;
    GPtrArray *notes;
    GStringChunk *strings;
} LcmCommissioning;

LcmCommissioning *lcm_commissioning_new(void);
void lcm_commissioning_free(LcmCommissioning *report);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmCommissioning, lcm_commissioning_free)

/* A text that lives as long as the report. */
const char *lcm_commissioning_format(LcmCommissioning *report, const char *format, ...)
    G_GNUC_PRINTF(2, 3);
/* Adds to its faults, warnings or notes, unless they have the same text. */
void lcm_commissioning_say(GPtrArray *texts, const char *format, ...) G_GNUC_PRINTF(2, 3);
