/* The table of a clause. Each type of rule reads its own keys, says them in words, and judges the
 * findings of the kinds that it names. Sizes are in nanometres, so every comparison is exact. */
#pragma once

#include "station/spec/rules/reasons.h"

#define LCM_MAX_NM (LCM_MAX_MM * LCM_DECIMAL_ONE)

enum {
    LCM_MAX_ROWS = 8, /* of a table */
};

/* The file that a table is read from, with the clauses and the kinds that it may name. */
typedef struct {
    LcmKeys *keys;
    const GPtrArray *clauses;
    const GPtrArray *kinds;
} LcmRuleSource;

typedef struct {
    const char *name;
    bool judges_each; /* every finding that it is given gets a reason */
    /* Sets the rule's limits and fields. May be NULL, as may the other calls. */
    void (*read)(LcmRule *rule, const LcmRuleSource *source, const char *section);
    /* Adds a line of text for each row of the table. */
    void (*describe)(const LcmRule *rule, const LcmGlass *glass, GPtrArray *lines);
    /* Whether it takes this finding away from all other rules. */
    bool (*exempts)(const LcmGlass *glass, const LcmFinding *finding);
    /* The clause whose table takes this finding instead, or NULL. */
    const LcmClause *(*divert)(const LcmRule *rule, const LcmFinding *finding);
    /* `indexes`, of unsigned, is never empty. */
    void (*judge)(const LcmRule *rule, LcmJudging *judging, const GArray *indexes);
} LcmRuleType;

struct LcmRule {
    const LcmRuleType *type;
    const LcmClause *clause;
    GPtrArray *kinds; /* of LcmKind */
    GStrv nouns;      /* for one and for several of what it counts */
    unsigned required_fields;
    unsigned optional_fields;
    void *limits; /* the type's own; freed with g_free() */
};

extern const LcmRuleType lcm_bands_rule;
extern const LcmRuleType lcm_lines_rule;
extern const LcmRuleType lcm_chip_rule;
extern const LcmRuleType lcm_count_rule;
extern const LcmRuleType lcm_pairs_rule;
extern const LcmRuleType lcm_density_rule;
extern const LcmRuleType lcm_outside_rule;

/* NULL if the clause has no rule. A mistake sticks in the keys. */
LcmRule *lcm_rule_read(const LcmRuleSource *source, const LcmClause *clause);
void lcm_rule_free(LcmRule *rule);

/* The table in words, a text for each row; translated. The array frees them. */
GPtrArray *lcm_rule_describe(const LcmRule *rule, const LcmGlass *glass);

/* The rest is for the types of rule. */

/* A size above 0 and up to LCM_MAX_MM. */
bool lcm_size_parse(const char *text, int64_t *size_nm);
/* LCM_NOT_GIVEN if absent. */
int64_t lcm_size_read(LcmKeys *keys, const char *section, const char *key);
/* In millimetres, as "0.20". */
LcmNumberText lcm_size_format(int64_t size_nm);

/* "three spots". The caller frees it. */
char *lcm_rule_count(const LcmRule *rule, unsigned count);
/* "spots" */
const char *lcm_rule_get_plural(const LcmRule *rule);

/* For tables that put each finding in one row, and allow so many in each. */
typedef struct {
    unsigned (*find_row)(const LcmRule *rule, const LcmFinding *finding); /* up to n_rows - 1 */
    unsigned (*get_allowed)(const LcmRule *rule, unsigned row);
    char *(*describe_row)(const LcmRule *rule, unsigned row, const char *things);
    unsigned n_rows;
} LcmTally;

void lcm_judging_count_rows(LcmJudging *judging, const LcmRule *rule, const LcmTally *table,
                            const GArray *indexes);
