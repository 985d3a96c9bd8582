/* What each unit of a lot is held to, as it was fixed when the lot was opened. It never changes, so
 * threads may share it. */
#pragma once

#include "db/core/db.h"
#include "db/records/lot.h"
#include "station/spec/spec.h"

typedef enum {
    LCM_CHECK_PATTERN,
    LCM_CHECK_COUNT, /* of marks drawn at random, which a Pass from habit does not get through */
    LCM_CHECK_CHECKLIST,
} LcmCheckKind;

/* A question that only the operator can answer. */
typedef struct {
    const char *name; /* "pattern:all-on", "count", "checklist:bezel" */
    LcmCheckKind kind;
    const LcmPattern *pattern; /* of a pattern check */
    const LcmGroup *group;     /* of a checklist check */
    GPtrArray *clauses;        /* of LcmClause: those that it can fail, the likeliest first */
    unsigned classes;          /* of those, a bit for each index */
} LcmCheck;

typedef struct {
    LcmSpec *spec;
    LcmMode mode;
    GStrv names;
    GArray *checks; /* of LcmCheck, in the order in which they are asked */
} LcmTerms;

/* The checks of a new lot, as its record lists them. The caller frees it. */
char *lcm_terms_list_checks(const LcmSpec *spec);

LcmTerms *lcm_terms_load(LcmDb *db, const LcmLotRecord *record, GError **error);
LcmTerms *lcm_terms_ref(LcmTerms *terms);
void lcm_terms_unref(LcmTerms *terms);

static inline const LcmCheck *lcm_terms_get_check(const LcmTerms *terms, unsigned index)
{
    return &g_array_index(terms->checks, LcmCheck, index);
}

/* The index of the counting check, which every lot has. */
unsigned lcm_terms_find_count(const LcmTerms *terms);

/* "Pattern all-on", "Bezel"; translated. The caller frees it. */
char *lcm_check_describe(const LcmCheck *check);
