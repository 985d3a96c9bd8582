/* What the model and the product must agree on. */
#pragma once

#include "tests/model/rules/step.h"

typedef enum {
    INCOMPLETE,
    PASS,
    NG
} Verdict;
typedef enum {
    UNDECIDED,
    ACCEPT,
    REJECT,
    CANCELLED
} LotVerdict;
typedef enum {
    UNFINISHED,
    ACCEPTED,
    MARGINAL,
    REJECTED
} Result;
typedef enum {
    NORMAL,
    TIGHTENED,
    REDUCED,
    DISCONTINUED
} Severity;
typedef enum {
    NO_SUSPICION,
    CONFIRMED,
    UNCONFIRMED,
    REFUTED
} Suspicion; /* worst last */

/* Those of plant/criteria/model.criteria that a history can fail. */
typedef enum {
    MALFUNCTION = 1 << 0,
    NO_FUNCTION = 1 << 1,
    WRONG_LEVEL = 1 << 2,
    MIXED_TYPES = 1 << 3,
    BACKLIGHT_DARK = 1 << 4,
    BUBBLES = 1 << 5,
    EDGE_CHIPS = 1 << 6,
    BEZEL_MARKED = 1 << 7,
    MINOR_CLAUSES = BUBBLES | EDGE_CHIPS | BEZEL_MARKED,
} Clause;

typedef struct {
    unsigned position; /* from 1; 0 if it is not in the lot, and then all the rest is 0 */
    Verdict verdict;
    Verdict first_verdict; /* only in a production lot */
    unsigned clauses;
    Suspicion suspicion;
    bool counts_as[N_CLASSES];
    bool is_outside_sample;
} UnitFacts;

typedef struct {
    Severity severity;
    unsigned sample_size;
    unsigned accept;
    unsigned reject;
} Plan;

typedef struct {
    Plan plan;
    unsigned n_defectives;
    Result result;
} ClassFacts;

/* What must be said beside a lot's verdict. */
typedef enum {
    WHILE_DISCONTINUED,
    NO_SUPPLIER,
    LIKE_SUPPLIER,
    HAS_GROWN,
    RESUBMITTED_AGAIN,
    N_WARNINGS,
} Warning;

typedef struct {
    LotVerdict verdict;
    bool is_closed;
    unsigned size;
    unsigned n_by_verdict[NG + 1];
    ClassFacts classes[N_CLASSES]; /* all 0 in a production lot */
    UnitFacts units[MAX_UNITS];
    bool warns[N_WARNINGS]; /* filled in only for the product */
} LotFacts;

typedef struct {
    Severity severity;
    unsigned n_accepted_in_a_row;
    unsigned n_rejected;
    unsigned score;
    bool may_reduce;
} SwitchFacts;
