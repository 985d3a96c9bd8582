/* The clauses of the criteria, and the kinds of finding that their tables judge. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* A clause's table; see rule.h. */
typedef struct LcmRule LcmRule;

/* An item of the datasheet. */
typedef struct {
    const char *name; /* "bezel" */
    const char *title;
    bool in_checklist; /* looked at with the module off; otherwise the patterns cover it */
} LcmGroup;

typedef struct {
    const char *number; /* "11.4" */
    const char *name;   /* "solder-short" */
    const char *text;
    const char *assumed; /* what is not the datasheet's own word; may be NULL */
    const LcmGroup *group;
    unsigned class_index;
    bool is_yes_no; /* can be logged as it is; otherwise only a measured kind fails it */
    unsigned index; /* among the clauses */
    LcmRule *rule;  /* NULL if it has no table */
} LcmClause;

typedef enum {
    LCM_FIELD_DEFECT = 0,
    LCM_FIELD_LENGTH = 1 << 0,
    LCM_FIELD_WIDTH = 1 << 1,
    LCM_FIELD_DEPTH = 1 << 2,
    LCM_FIELD_X = 1 << 3,
    LCM_FIELD_Y = 1 << 4,
    LCM_FIELD_COLUMN = 1 << 5,
    LCM_FIELD_ROW = 1 << 6,
} LcmField;

/* A kind of finding that is measured, and judged by a table. */
typedef struct {
    const char *name; /* "spot" */
    const char *title;
    const LcmClause *clause;  /* that it usually falls under */
    unsigned required_fields; /* of LcmField */
    unsigned useful_fields;   /* those, and the others that its rule looks at */
    const LcmRule *rule;      /* of that clause */
    GPtrArray *rules;         /* of LcmRule: all that name this kind */
} LcmKind;

/* In an array of LcmClause, by number or short name, in any letter case; NULL if there is none. */
const LcmClause *lcm_clauses_find(const GPtrArray *clauses, const char *number_or_name);
/* The same in an array of LcmKind. */
const LcmKind *lcm_kinds_find(const GPtrArray *kinds, const char *name);
/* "line, scratch". The caller frees it. */
char *lcm_kinds_list(const GPtrArray *kinds);
