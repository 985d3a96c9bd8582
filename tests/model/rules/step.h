/* One thing that a person does. A history is a list of them, and any part of one is a history too:
 * a step whose lot or record is not there is passed over. */
#pragma once

#include <stdbool.h>

enum {
    MAX_STEPS = 128,
    MAX_LOTS = 24,
    MAX_UNITS = 15,
    MAX_WRITERS = 3,
    MAX_ROWS = 3, /* of findings on one unit, in one file */
    N_PEOPLE = 3,
};

typedef enum {
    OPEN,
    RESUBMIT,
    CLOSE,
    CANCEL,
    RESIZE,
    DISPOSE,
    TEST,
    IMPORT,
    LABEL,
    LOG,
    READ,
    WITHDRAW_READING,
    RULE,
    WITHDRAW_FINDING,
    VOID_RUN,
    VOID_FAILED,
    VOID_UNIT,
    CONFIRM,
    UPHOLD,
    REFERENCE, /* from here on, they have no lot */
    VOID_REFUTED,
    SWITCH,
    MERGE,
    EXPOSE, /* the one sample of the one qualification, after a passed run */
    TEST_SAMPLE,
    INSPECT_SAMPLE,
    END_AGAIN, /* voids the end of the exposure, and enters it again */
    N_VERBS,
} Verb;

typedef enum {
    MAJOR,
    MINOR,
    N_CLASSES
} Class;
typedef enum {
    MIL_STD_105E,
    ISO_2859,
    ZERO_ACCEPTANCE
} Standard;
typedef enum {
    SOUND,
    BROKEN,
    SILENT,
    UNPLUGGED,
    NOISY
} Module; /* the last two are ERROR */
typedef enum {
    DARK,
    MARKED,
    BUBBLE,
    CHIP,
    WRONG_LABEL,
    OFF_MODULE
} Defect;
typedef enum {
    LOW,
    MIDDLING,
    HIGH,
    MILLIVOLTS
} Level; /* MIDDLING fails the stricter profile */
typedef enum {
    REPLACE_OWN,
    ADD,
    REPLACE_ALL,
    MEND_MISTAKE
} Scope; /* the last two have a reason */
typedef enum {
    AS_LABELLED,
    LOWER_CASE,
    NO_ZEROS
} Spelling;
typedef enum {
    APPROVE,
    ORDER_NORMAL,
    RESUME
} Decision;
typedef enum {
    RETURN,
    SORT,
    REWORK,
    USE_AS_IS,
    SCRAP
} Disposition;

/* The first three are one name. */
typedef enum {
    ACME,
    ACME_IN_CAPITALS,
    ACME_WITH_STOP,
    ACME_LTD,
    BOLT,
    NOBODY,
    N_NAMES
} Supplier;

typedef struct {
    Verb verb;
    unsigned tag;    /* its number in the history as it was drawn */
    unsigned target; /* the tag of the step that made the run or the finding that it names */
    unsigned writer;
    unsigned person;
    unsigned lot;
    unsigned unit;
    Spelling spelling;

    unsigned size;    /* OPEN, RESIZE; RESUBMIT, where 0 keeps it */
    unsigned old_lot; /* RESUBMIT */
    Supplier supplier;
    Supplier into; /* MERGE */
    Standard standard;
    bool is_production;
    bool by_path;

    Module module; /* TEST, REFERENCE, TEST_SAMPLE */
    Scope scope;   /* IMPORT lists `rows` on the unit, and "none" on the `n_clean` after it */
    Defect rows[MAX_ROWS]; /* LOG has the first */
    unsigned n_rows;
    unsigned n_clean;
    Level level;
    bool passes;     /* RULE */
    bool has_reason; /* RULE, READ */
    Decision decision;
    Class only_class; /* SWITCH; N_CLASSES for both */
    Disposition disposition;
} Step;

typedef struct {
    Step steps[MAX_STEPS];
    unsigned n_steps;
} History;
