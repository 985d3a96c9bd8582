/* The rules of units, lots and switching, written from the manual. Nothing in this folder includes
 * or links any of the product. It is plain data, worked out from the start at each question. */
#pragma once

#include "tests/model/rules/facts.h"

enum {
    MAX_RECORDS = 512
};

typedef enum {
    RUN,
    LISTING,
    FINDING,
    READING
} RecordKind;

/* They stand in the order in which they were made. */
typedef struct Record {
    RecordKind kind;
    const Step *step; /* that made it */
    unsigned unit;
    unsigned id;          /* among those of its kind, from 1, as commands give it */
    bool is_void;         /* or withdrawn */
    bool is_declared;     /* a run with no answer, as NG */
    unsigned declared_at; /* the number of records by then */
    bool is_upheld;       /* a run that was refuted */
    bool has_lost_run;    /* of a file in a production lot: the run before it is voided */
    bool is_rework;       /* a listing that lifted a true finding */
    Defect defect;
    Verdict ruling;
} Record;

typedef struct {
    const Step *opening; /* of its first submission; NULL until it is opened */
    unsigned n_earlier_submissions;
    bool is_resubmitted;
    unsigned rejected_size; /* of the lot that it resubmits */
    bool is_accepted_while_discontinued;
    bool is_disputed; /* one of its units is */
    bool may_evade;   /* at its opening, a supplier whose it may be was discontinued */
    unsigned order[MAX_UNITS];
    unsigned n_units;
    unsigned decided_at; /* the time at which it came to its present verdict */
    LotFacts facts;
} Lot;

typedef struct {
    const Step *step;
    Class class;
    unsigned time;
} Order;

/* It starts as all zero. The steps must outlive it. */
typedef struct {
    Lot lots[MAX_LOTS];
    Record records[MAX_RECORDS];
    unsigned n_records;
    Order orders[MAX_STEPS];
    unsigned n_orders;
    bool is_merged[N_NAMES];
    Supplier merged_into[N_NAMES];
    bool is_qualifying;
    bool is_sample_inspected;
    unsigned time;
} Model;

typedef enum {
    DONE,
    REFUSED,
    SKIPPED, /* it names what is not there, or the rules allow either answer */
} Answer;

/* steps.c. Unless it is DONE, nothing changes. */
Answer model_do(Model *model, const Step *step);
/* The run or the finding that the step names; NULL if there is none. */
Record *model_find_target(Model *model, const Step *step);
/* Then the qualification must not be PASS. */
bool model_has_failed_sample(const Model *model);

/* units.c */
typedef struct {
    UnitFacts facts; /* but for its place in the sample */
    bool is_in_lot;
    bool has_run;     /* that counts */
    bool is_disputed; /* by a refuted run that nobody has upheld */
    bool awaits_ruling;
    bool is_silent;             /* its module gave no answer when it was last tested */
    bool is_settled[N_CLASSES]; /* its place in that class's sample is complete */
    unsigned listed_clauses;    /* that it fails by the files in force */
    unsigned n_readings;        /* in force: more than one only if a void has joined inspections */
    const Record *reading;      /* the latest of those */
} Unit;

Unit unit_judge(const Model *model, unsigned lot, unsigned index);
bool unit_has_in_force(const Model *model, const Record *record);
bool record_is_of(const Record *record, unsigned lot, unsigned unit);
bool clauses_are_of(unsigned clauses, Class class);

/* fixture.c */
bool run_is_ng(const Record *run);
bool run_was_on_proved_fixture(const Model *model, const Record *run);
Suspicion run_get_suspicion(const Model *model, const Record *run);
bool run_refutes(const Record *run);
bool run_is_refuted_by(const Record *run, const Record *reference);

/* lots.c */
Plan plan_find(Standard standard, unsigned size, Class class, Severity severity);
/* Brings the order and the facts of an open lot up to date. */
void lot_decide(Model *model, unsigned index);

bool lot_must_warn(const Model *model, const Lot *lot, Warning warning);

/* switching.c */
Supplier supplier_identify(const Model *model, Supplier name);
/* In either class. */
bool switching_is_discontinued(const Model *model, Supplier supplier);
SwitchFacts switching_replay(const Model *model, Supplier supplier, Class class);
bool switching_allows(const SwitchFacts *state, Decision decision);
