/* A qualification: a heading, and a log of entries. It owns its strings. */
#pragma once

#include "db/records/finding.h"
#include "db/records/run.h"

typedef enum {
    LCM_ENTRY_OPENING, /* the first; voiding it voids the record */
    LCM_ENTRY_SAMPLE,
    LCM_ENTRY_RUN,
    LCM_ENTRY_START, /* of the exposure */
    LCM_ENTRY_END,
    LCM_ENTRY_INSPECTION,
    LCM_ENTRY_RULING, /* on the sample's earlier findings that are left to a person */
} LcmEntryKind;

/* As stored and as shown in JSON, ending with NULL. */
extern const char *const lcm_entry_kind_names[];

typedef struct {
    const char *key;
    int64_t value_millionths;
} LcmApplied;

typedef struct {
    int64_t id;
    unsigned number; /* in its record, from 1 */
    LcmEntryKind kind;
    LcmSignoff signoff;      /* its reason is the note */
    const char *serial;      /* NULL if it is about all samples */
    const char *happened_at; /* of a start or an end */
    LcmRuling ruling;
    int64_t run_id;   /* these two are of a run */
    LcmRun *run;      /* set when it is read back */
    GArray *applied;  /* of an end: of LcmApplied */
    GArray *findings; /* of an inspection: of LcmFinding */
    LcmSignoff voided;
} LcmEntry;

typedef struct {
    int64_t id;
    const char *name;
    const char *part;
    const char *test;
    int64_t lot_id;  /* 0 if it is of no lot */
    const char *lot; /* its name, or NULL */
    bool simulated;
    int64_t profile_id;
    int64_t criteria_id;
    GArray *entries; /* of LcmEntry, oldest first */
    GStringChunk *strings;
} LcmQualificationRecord;

void lcm_qualification_record_free(LcmQualificationRecord *record);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmQualificationRecord, lcm_qualification_record_free)

static inline const LcmEntry *
lcm_qualification_record_get_entry(const LcmQualificationRecord *record, unsigned index)
{
    return &g_array_index(record->entries, LcmEntry, index);
}
