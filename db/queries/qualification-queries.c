#include "db/queries/qualification-queries.h"

#include "db/journal/record.h"
#include "db/queries/lot-queries.h"
#include "db/queries/run-queries.h"

int64_t lcm_db_add_qualification(LcmDb *db, const LcmQualificationRecord *record)
{
    return lcm_record_append(db, &lcm_qualifications, 0, record);
}

void lcm_db_add_entry(LcmDb *db, int64_t qualification_id, const LcmEntry *entry)
{
    const int64_t id = lcm_record_append(db, &lcm_qualification_entries, qualification_id, entry);

    lcm_record_append_array(db, &lcm_qualification_conditions, id, entry->applied);
    lcm_record_append_array(db, &lcm_qualification_findings, id, entry->findings);
}

void lcm_db_void_entry(LcmDb *db, int64_t entry_id, const LcmSignoff *signoff)
{
    lcm_record_append(db, &lcm_qualification_voids, entry_id, &(LcmEntry){.voided = *signoff});
}

static LcmRun *load_run(LcmDb *db, int64_t run_id)
{
    g_autoptr(GPtrArray) runs = lcm_runs_new();

    if (run_id != 0)
        lcm_db_load_run(db, run_id, runs);
    return runs->len > 0 ? lcm_run_ref(runs->pdata[0]) : NULL;
}

static void clear_entry(void *data)
{
    LcmEntry *entry = data;

    g_clear_pointer(&entry->run, lcm_run_unref);
    g_array_unref(entry->applied);
    g_array_unref(entry->findings);
}

static void load_entries(LcmDb *db, LcmQualificationRecord *record)
{
    GStringChunk *strings = record->strings;

    record->entries = g_array_new(FALSE, FALSE, sizeof(LcmEntry));
    g_array_set_clear_func(record->entries, clear_entry);
    lcm_record_load_all(db, &lcm_qualification_entries, record->id, record->entries, strings);
    for (unsigned i = 0; i < record->entries->len; i++) {
        LcmEntry *entry = &g_array_index(record->entries, LcmEntry, i);

        entry->number = i + 1;
        entry->run = load_run(db, entry->run_id);
        entry->applied = g_array_new(FALSE, FALSE, sizeof(LcmApplied));
        entry->findings = g_array_new(FALSE, FALSE, sizeof(LcmFinding));
        lcm_record_load(db, &lcm_qualification_voids, entry->id, entry, strings);
        lcm_record_load_all(db, &lcm_qualification_conditions, entry->id, entry->applied, strings);
        lcm_record_load_all(db, &lcm_qualification_findings, entry->id, entry->findings, strings);
    }
}

LcmQualificationRecord *lcm_db_load_qualification(LcmDb *db, const char *name)
{
    g_auto(LcmRows) rows = lcm_record_query(db, &lcm_qualifications, "WHERE name = ?", TEXT(name));
    g_autoptr(GStringChunk) strings = g_string_chunk_new(256);
    LcmQualificationRecord record = {0};

    if (!lcm_record_read(&rows, &lcm_qualifications, &record, strings))
        return NULL;
    record.strings = g_steal_pointer(&strings);
    record.lot = lcm_db_name_lot(db, record.lot_id, record.strings);
    load_entries(db, &record);
    return g_memdup2(&record, sizeof record);
}

GStrv lcm_db_list_qualifications(LcmDb *db, int64_t lot_id)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    g_auto(LcmRows) rows = lcm_sql_query(
        db, "SELECT name FROM qualifications WHERE ?1 IS NULL OR lot_id = ?1 ORDER BY place",
        ID(lot_id));

    while (lcm_rows_next(&rows))
        g_strv_builder_add(names, lcm_rows_text(&rows));
    return g_strv_builder_end(names);
}
