/* Every change to the records that a person can ask for, as a value:
 *
 *     const LcmAction action = {LCM_ACTION_VOID_UNIT, .actor = "Lin", .reason = "wrong label",
 *                               .lot = "L1", .serial = "A7"};
 *     return lcm_action_do(records, &action, NULL, error);
 */
#pragma once

#include "db/queries/switching-queries.h"
#include "station/actions/records.h"
#include "station/feedback/answers.h"
#include "station/lots/opening.h"
#include "station/lots/readings.h"
#include "station/lots/rohs.h"

/* Beside each kind stand the arguments that it takes. */
typedef enum {
    LCM_ACTION_OPEN_LOT, /* opening */
    LCM_ACTION_SWITCH,   /* switching */
    /* The runs that the failed reference run `id` casts doubt on, as a fixture fault. */
    LCM_ACTION_VOID_REFUTED,
    LCM_ACTION_TOUCH_RUN,       /* touch, and the id of a run outside any lot */
    LCM_ACTION_END_SOAK,        /* id */
    LCM_ACTION_CALIBRATE,       /* calibration. The reason is a note. */
    LCM_ACTION_MERGE_SUPPLIERS, /* merge */

    /* These take `lot`. */
    LCM_ACTION_RESUBMIT_LOT, /* opening: its name, and its size and arrived if they are given */
    LCM_ACTION_CLOSE_LOT,    /* verdict_seen. An undecided lot stays open, which is no error. */
    LCM_ACTION_CANCEL_LOT,
    LCM_ACTION_RESIZE_LOT,      /* quantity */
    LCM_ACTION_DISPOSE_LOT,     /* disposition, and quantity, or 0 for the rest */
    LCM_ACTION_REQUEST_ACTION,  /* request: due. In these two the reason is a note. */
    LCM_ACTION_RECORD_REPLY,    /* request */
    LCM_ACTION_IMPORT_FINDINGS, /* file. With a reason, it replaces all earlier ones, and may lift
                                   an NG. */
    LCM_ACTION_IMPORT_READINGS, /* file. With a reason, these two may correct earlier ones. */
    LCM_ACTION_RECORD_ROHS,     /* rohs */
    LCM_ACTION_ANSWER_FEEDBACK, /* feedback. It needs a reason if it overrules. */
    LCM_ACTION_IMPORT_FEEDBACK, /* file */

    /* These take `lot` and `serial`. */
    LCM_ACTION_ANSWER_CHECK,     /* check: its index and clause */
    LCM_ACTION_COUNT,            /* check: its index, n_shown and n_counted */
    LCM_ACTION_RULE_COUNT,       /* ruling, after the second wrong count */
    LCM_ACTION_LOG_FINDING,      /* finding */
    LCM_ACTION_LOG_LABEL,        /* label, which names another part than the lot's */
    LCM_ACTION_LIST_FINDINGS,    /* findings, as if file.path had listed them */
    LCM_ACTION_RULE_FINDING,     /* id, ruling. It needs a reason if it takes back an NG. */
    LCM_ACTION_WITHDRAW_FINDING, /* id */
    LCM_ACTION_VOID_RUN,         /* id, or 0 for all that did not pass */
    LCM_ACTION_VOID_UNIT,
    LCM_ACTION_CONFIRM_NO_ANSWER,
    LCM_ACTION_UPHOLD,           /* its NG, which the reference module has refuted */
    LCM_ACTION_ADD_READING,      /* reading. With a reason, it may correct an earlier one. */
    LCM_ACTION_WITHDRAW_READING, /* reading: its name */
    LCM_ACTION_TOUCH_UNIT,       /* touch */
    LCM_ACTION_LOG_DEAD_TOUCH,

    /* These take `qualification.name`. Where they need no reason, it is a note. */
    LCM_ACTION_OPEN_QUALIFICATION, /* qualification: part or else `lot`, test, serials, simulated */
    LCM_ACTION_ADD_SAMPLE,         /* serial */
    LCM_ACTION_START_EXPOSURE,     /* exposure: its moment */
    LCM_ACTION_END_EXPOSURE,       /* exposure */
    LCM_ACTION_INSPECT_SAMPLE,     /* serial, findings */
    LCM_ACTION_IMPORT_INSPECTIONS, /* file */
    LCM_ACTION_RULE_SAMPLE,        /* serial, ruling. A PASS needs a reason. */
    LCM_ACTION_CONFIRM_SAMPLE,     /* serial */
    LCM_ACTION_VOID_ENTRY,         /* id: the entry's number */
    LCM_N_ACTION_KINDS,
} LcmActionKind;

/* It owns nothing. What its kind does not take is left zero. */
typedef struct {
    LcmActionKind kind;
    const char *actor;
    const char *reason;

    const char *lot;
    /* In place of `lot`, or beside it: the caller's own, which is brought up to date. It spares
     * reading all the units again, so whoever works through a lot gives it. An action without it
     * leaves every lot in memory stale. */
    LcmLot *loaded_lot;
    const char *serial;

    int64_t id;
    int64_t quantity;
    LcmDispositionKind disposition;
    LcmRuling ruling;
    LcmLotVerdict verdict_seen; /* if decided, any other gives LCM_ERROR_CHANGED */
    const char *label;
    LcmFinding finding;
    const LcmFinding *findings;
    size_t n_findings;
    const LcmTouchRecord *touch;
    LcmLotRequest opening; /* these two take their names and reason from the action */
    LcmFeedbackAnswer feedback;
    LcmNewReading reading;
    LcmRohsStatement rohs;
    struct {
        unsigned index;     /* among the lot's checks */
        const char *clause; /* the number of the clause that it fails; NULL for Pass */
        unsigned n_shown;
        unsigned n_counted;
    } check;
    struct {
        const char *path;
        const char *encoding;   /* NULL to detect it */
        const char *instrument; /* of readings that name none; may be NULL */
        bool adds;              /* its findings count beside all earlier ones */
        bool mends_mistake; /* in production, the NG that it lifts was never true, so nothing was
                               reworked */
    } file;
    struct {
        const char *due; /* these days are as they were typed */
        const char *cause;
        const char *action;
    } request;
    struct {
        const char *instrument;
        const char *calibrated; /* may be NULL */
        const char *due;
    } calibration;
    struct {
        const char *supplier;
        const char *into;
    } merge;
    struct {
        LcmSwitchKey key; /* without a class, each that the decision can move */
        LcmSwitchKind decision;
    } switching;
    struct {
        const char *name;
        const char *part;
        const char *test;
        const char *const *serials; /* ends with NULL */
        bool simulated;
    } qualification;
    struct {
        const char *moment;         /* as it was typed; NULL for now */
        const char *const *applied; /* each as "hot_c=81"; ends with NULL, or is NULL */
        bool rest_as_asked;         /* else every condition of the test must be among those */
    } exposure;
} LcmAction;

/* A copy of all that it points to, for another thread. `loaded_lot` becomes `lot`. */
LcmAction *lcm_action_copy(const LcmAction *action);
/* Only for such a copy. */
void lcm_action_free(LcmAction *action);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmAction, lcm_action_free)

typedef struct {
    LcmLot *lot;  /* the one that was opened, or that `lot` named, as it now stands; else NULL */
    char *serial; /* as it is recorded; NULL unless the kind takes one */
    LcmRun *run;  /* the run outside any lot that `id` named; else NULL */
    unsigned n_stored;   /* units, readings or answers that were added, or runs voided */
    unsigned n_known;    /* these three are of a file's readings: on record already, */
    unsigned n_blank;    /* without a value, */
    unsigned n_failing;  /* and NG */
    GPtrArray *warnings; /* translated texts */
} LcmActionResult;

void lcm_action_result_clear(LcmActionResult *result);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LcmActionResult, lcm_action_result_clear)

/* Checks it and carries it out, in one transaction: all of it is on the disk, or none. `result` may
 * be NULL, and is filled in only on success. A refusal stores nothing. */
bool lcm_action_do(LcmRecords *records, const LcmAction *action, LcmActionResult *result,
                   GError **error);
