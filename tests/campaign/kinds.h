/* The kinds of module and bench that the campaign draws from, and what is right for each. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

/* What is at fault. */
typedef enum {
    GOOD,    /* nothing. The station must also break no rule, and pass a touch panel's targets */
    BAD,     /* the module, whatever else is */
    GLASS,   /* what no read-back can show, so a pattern must */
    PRESSED, /* a touch panel, in a way that needs a finger: after a PASS the targets must be NG,
                or warn if WARNED is right */
    BENCH,   /* the adapter, an instrument, the cable or the contacts */
    WIRE,    /* the fixture, in a way that looks like a fault of the module's pin */
    N_CLASSES,
} Class;

/* What a run can be. It may be several of these. */
typedef enum {
    PASS = 1 << 0,
    WARNED = 1 << 1, /* a PASS with a warning */
    ONCE = 1 << 2,   /* a PASS with a warning, and at most one spoilt read */
    HIDDEN = 1 << 3, /* a PASS in which no read was spoilt */
    SHOWN = 1 << 4,  /* a PASS after which every pattern is right */
    SPARED = 1 << 5, /* a PASS that ended before the adapter's mishap came */
    NG = 1 << 6,
    PIN_NG = 1 << 7, /* an NG that blames only pins */
    ERROR = 1 << 8,
} Outcome;

typedef struct {
    Class class;
    unsigned right;     /* the Outcomes of which a run must be one */
    const char *faults; /* a template, as in draw.h */
    const char *named;  /* likewise: texts or codes between "|", one of which should be in the
                           diagnoses of a run that was not quiet. May be NULL */
} Kind;

typedef struct {
    const char *name;
    const char *models;  /* for lcm_sim_list_faults(): it must use all those specs. May be NULL */
    const char *part;    /* may draw, like faults */
    const char *fixture; /* NULL for the direct one */
    const char *corner;  /* the conditions that every module gets */
    const Kind *kinds;
    size_t n_kinds;
    unsigned weight; /* each kind's share of the runs; less for one that is slow to simulate */
    bool is_pressed; /* a good module must pass the touch panel's targets too */
} Family;

extern const Family families[];
extern const size_t n_families;
