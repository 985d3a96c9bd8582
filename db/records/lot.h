/* What was fixed when a lot was opened, and what it came to. A record owns its strings. */
#pragma once

#include <glib.h>

#include "db/core/signoff.h"
#include "db/records/plan.h"
#include "db/records/unit.h"

typedef enum {
    LCM_MODE_INCOMING,
    LCM_MODE_PRODUCTION,
} LcmMode;

typedef enum {
    LCM_LOT_OPEN,
    LCM_LOT_ACCEPT,
    LCM_LOT_REJECT,
    LCM_LOT_CANCELLED, /* only of a closing */
} LcmLotVerdict;

/* By the enums above, as stored and as shown in JSON. Each ends with NULL. */
extern const char *const lcm_mode_names[];
extern const char *const lcm_lot_verdict_names[];

typedef struct {
    const char *class_name;
    LcmPlan plan;
    LcmSwitchEvent decided; /* at the latest decision */
    LcmSwitchEvent result;  /* at the closing */
} LcmClassPlan;

typedef struct {
    LcmSignoff signoff; /* has not happened while the lot is open */
    LcmLotVerdict verdict;
    int64_t n_units;
    int64_t n_ng;
    unsigned rules; /* the version of those that decided it */
    int64_t place;  /* in the journal; set when it is read back */
} LcmClosing;

typedef struct {
    int64_t unit_id;
    LcmVerdict verdict;
    const char *clauses; /* that it fails, with spaces between */
    LcmVerdict first_verdict;
    LcmSuspicion suspicion;
    const char *counted_as; /* the name of a class, or NULL */
    int64_t outside_sample; /* 0 or 1 */
} LcmClosedUnit;

/* Format 1 stored nothing after `clauses`. */
static inline bool lcm_closed_unit_is_whole(const LcmClosedUnit *unit)
{
    return unit->outside_sample != INT64_MIN;
}

typedef enum {
    LCM_ROHS_DECLARED, /* by the supplier */
    LCM_ROHS_MEASURED,
    LCM_N_ROHS_BASES,
} LcmRohsBasis;

/* Marked for translation, and ending with NULL. */
extern const char *const lcm_rohs_basis_names[];

/* What is known of one restricted substance. */
typedef struct {
    const char *substance;
    LcmRohsBasis basis;
    int64_t ppm_millionths; /* INT64_MIN if it is declared within the limit, or not detected */
    const char *source;     /* the supplier's document, or the instrument or laboratory */
    LcmSignoff signoff;
} LcmRohsEntry;

/* What a lot had come to when it last changed. All zero if it never has. */
typedef struct {
    int64_t id;
    LcmLotVerdict verdict;
    bool is_disputed;     /* the reference module has refuted an NG that nobody has upheld */
    bool is_discontinued; /* it was accepted while inspection was */
} LcmDecision;

typedef struct {
    int64_t id;
    int64_t size;
    LcmSignoff signoff;
} LcmResize;

typedef enum {
    LCM_DISPOSE_RETURN,
    LCM_DISPOSE_SORT,
    LCM_DISPOSE_REWORK,
    LCM_DISPOSE_USE_AS_IS,
    LCM_DISPOSE_SCRAP,
} LcmDispositionKind;

typedef enum {
    LCM_REQUEST_SENT,
    LCM_REQUEST_REPLIED,
} LcmRequestKind;

/* Each ends with NULL. The first are marked for translation. */
extern const char *const lcm_disposition_names[];
extern const char *const lcm_request_kind_names[];

typedef struct {
    LcmDispositionKind kind;
    int64_t quantity;
    bool replaces; /* all earlier ones */
    LcmSignoff signoff;
} LcmDisposition;

/* A request to the supplier for corrective action, or its reply. The reason is a note. */
typedef struct {
    LcmRequestKind kind;
    const char *due;   /* the day by which the reply is due; of a reply, its action, or NULL */
    const char *cause; /* these two are of a reply */
    const char *action;
    LcmSignoff signoff;
} LcmRequest;

typedef struct {
    int64_t id;
    int64_t place; /* in the journal */
    const char *uuid;
    const char *station;
    LcmSignoff opened;
    const char *name;
    const char *part;
    int64_t size; /* this and the plans are those of the latest resize */
    int64_t opened_size;
    const char *supplier;       /* "" if none was named */
    const char *alike_supplier; /* another, that may be the same; or NULL */
    const char *order_number;   /* may be NULL */
    const char *arrived;        /* 2026-01-31 */
    LcmMode mode;
    LcmStandard standard;
    LcmLevel level;
    unsigned rules; /* their version when it was opened; 0 for release 1 */
    bool simulated;
    const char *resubmits; /* the name of a rejected lot, or NULL */
    int64_t resubmits_id;
    int64_t resubmitted_size; /* of that lot */
    int64_t n_resubmissions;  /* of the same delivery, up to this one */
    int64_t profile_id;
    int64_t criteria_id;
    const char *checks;   /* those that each unit needs answered, with spaces between */
    uint32_t seed;        /* of the random draw */
    GArray *plans;        /* of LcmClassPlan, the most severe first */
    GArray *rohs;         /* of LcmRohsEntry, oldest first, once lcm_db_load_rohs() has run */
    GArray *resizes;      /* of LcmResize; these three oldest first */
    GArray *dispositions; /* of LcmDisposition */
    GArray *requests;     /* of LcmRequest */
    LcmDecision decision;
    LcmClosing closing;
    GStringChunk *strings;
} LcmLotRecord;

LcmLotRecord *lcm_lot_record_new(void);
LcmLotRecord *lcm_lot_record_ref(LcmLotRecord *record);
void lcm_lot_record_unref(LcmLotRecord *record);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmLotRecord, lcm_lot_record_unref)

static inline LcmClassPlan *lcm_lot_record_get_plan(const LcmLotRecord *record, unsigned index)
{
    return &g_array_index(record->plans, LcmClassPlan, index);
}

static inline bool lcm_lot_record_is_closed(const LcmLotRecord *record)
{
    return lcm_signoff_is_given(&record->closing.signoff);
}
