/* Qualification records: a heading, and a log of entries. Call these inside a transaction. */
#pragma once

#include "db/core/db.h"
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
    LcmRun *run;      /* of a run */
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

/* Reads the fields up to `criteria_id`, and returns the new id. */
int64_t lcm_db_add_qualification(LcmDb *db, const LcmQualificationRecord *record);
void lcm_db_add_entry(LcmDb *db, int64_t qualification_id, const LcmEntry *entry);
void lcm_db_void_entry(LcmDb *db, int64_t entry_id, const LcmSignoff *signoff);

/* NULL if there is none of this name. */
LcmQualificationRecord *lcm_db_load_qualification(LcmDb *db, const char *name);
void lcm_qualification_record_free(LcmQualificationRecord *record);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmQualificationRecord, lcm_qualification_record_free)

/* The names of a lot's, or with 0 of all, oldest first. The caller frees them. */
GStrv lcm_db_list_qualifications(LcmDb *db, int64_t lot_id);

static inline const LcmEntry *
lcm_qualification_record_get_entry(const LcmQualificationRecord *record, unsigned index)
{
    return &g_array_index(record->entries, LcmEntry, index);
}
