/* A datasheet's inspection specification. Every string lives as long as the criteria. Titles and
 * texts are in English, and are translated where they are shown. */
#pragma once

#include "fixtures/base/catalog.h"
#include "station/spec/rules/clause.h"

enum {
    LCM_MAX_CLASSES = 4,
};

/* What the automatic test can find. The criteria say which clause each falls under. */
typedef enum {
    LCM_DEFECT_NO_FUNCTION,
    LCM_DEFECT_MALFUNCTION,
    LCM_DEFECT_MEMORY,
    LCM_DEFECT_WRONG_TYPE,
    LCM_N_DEFECTS,
} LcmDefect;

typedef struct {
    const char *name; /* "major" */
    LcmDecimal aql;
} LcmClass;

/* How the inspection is to be done: light, distance, climate. */
typedef struct {
    const char *title;
    const char *text;
    bool assumed;
} LcmCondition;

typedef struct {
    LcmKeys *keys;
    const char *name;
    const char *automatic[LCM_N_DEFECTS]; /* clause numbers */
    LcmClass classes[LCM_MAX_CLASSES];    /* the most severe first */
    unsigned n_classes;
    unsigned acceptance_months; /* from arrival; 0 if the datasheet sets no term */
    GPtrArray *groups;          /* of LcmGroup; all four in the datasheet's order */
    GPtrArray *clauses;         /* of LcmClause */
    GPtrArray *kinds;           /* of LcmKind */
    GPtrArray *conditions;      /* of LcmCondition */
} LcmCriteria;

extern const LcmCatalog lcm_criteria_catalog;

LcmCriteria *lcm_criteria_load(const char *name_or_path, GError **error);
/* Takes over `keys`, which may be NULL after an error. */
LcmCriteria *lcm_criteria_new(LcmKeys *keys, GError **error);
void lcm_criteria_free(LcmCriteria *criteria);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmCriteria, lcm_criteria_free)

/* By number or short name, in any letter case; NULL if there is none. */
const LcmClause *lcm_criteria_find_clause(const LcmCriteria *criteria, const char *number_or_name);
const LcmKind *lcm_criteria_find_kind(const LcmCriteria *criteria, const char *name);
