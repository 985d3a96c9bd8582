#include "db/queries/qualification-queries.h"

#include <glib/gi18n.h>

#include "db/core/sql.h"
#include "db/queries/run-queries.h"

const char *const lcm_entry_kind_names[] = {
    N_("opening"), N_("sample"),     N_("run"),    N_("start"),
    N_("end"),     N_("inspection"), N_("ruling"), NULL,
};

static const char *const ruling_names[] = {"NONE", "PASS", "NG", NULL};

int64_t lcm_db_add_qualification(LcmDb *db, const LcmQualificationRecord *record)
{
    return lcm_sql_insert(
        db,
        "INSERT INTO qualifications (" LCM_STAMP_COLUMNS ", name, part, test, lot_id, simulated, "
        "profile_id, criteria_id) VALUES (" LCM_STAMP_VALUES ", ?, ?, ?, ?, ?, ?, ?)",
        TEXT(db->station), TEXT(record->name), TEXT(record->part), TEXT(record->test),
        ID(record->lot_id), INT(record->simulated), INT(record->profile_id),
        INT(record->criteria_id));
}

static void add_finding(LcmDb *db, int64_t entry_id, unsigned position, const LcmFinding *finding)
{
    lcm_sql_insert(
        db, "INSERT INTO qualification_findings VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        INT(entry_id), INT(position), TEXT(finding->defect), INT(finding->length_nm),
        INT(finding->width_nm), INT(finding->depth_nm), INT(finding->x_nm), INT(finding->y_nm),
        INT(finding->column), INT(finding->row), TEXT(finding->note));
}

void lcm_db_add_entry(LcmDb *db, int64_t qualification_id, const LcmEntry *entry)
{
    const int64_t id =
        lcm_sql_insert(db,
                       "INSERT INTO qualification_entries (" LCM_STAMP_COLUMNS ", operator, note, "
                       "qualification_id, kind, serial, happened_at, ruling, run_id) "
                       "VALUES (" LCM_STAMP_VALUES ", ?, ?, ?, ?, ?, ?, ?, ?)",
                       TEXT(db->station), TEXT(entry->signoff.by), TEXT(entry->signoff.reason),
                       INT(qualification_id), TEXT(lcm_entry_kind_names[entry->kind]),
                       TEXT(entry->serial), TEXT(entry->happened_at),
                       TEXT(ruling_names[entry->ruling]), ID(entry->run ? entry->run->id : 0));

    for (unsigned i = 0; entry->applied != NULL && i < entry->applied->len; i++) {
        const LcmApplied *applied = &g_array_index(entry->applied, LcmApplied, i);
        lcm_sql_insert(db, "INSERT INTO qualification_conditions VALUES (?, ?, ?)", INT(id),
                       TEXT(applied->key), INT(applied->value_millionths));
    }
    for (unsigned i = 0; entry->findings != NULL && i < entry->findings->len; i++)
        add_finding(db, id, i, &g_array_index(entry->findings, LcmFinding, i));
}

void lcm_db_void_entry(LcmDb *db, int64_t entry_id, const LcmSignoff *signoff)
{
    lcm_sql_insert(db,
                   "INSERT INTO qualification_voids (" LCM_STAMP_COLUMNS
                   ", operator, reason, entry_id) VALUES (" LCM_STAMP_VALUES ", ?, ?, ?)",
                   TEXT(db->station), TEXT(signoff->by), TEXT(signoff->reason), INT(entry_id));
}

static GArray *load_applied(LcmDb *db, int64_t entry_id, GStringChunk *strings)
{
    GArray *all = g_array_new(FALSE, FALSE, sizeof(LcmApplied));
    g_auto(LcmRows) rows = lcm_sql_query(
        db, "SELECT name, value_millionths FROM qualification_conditions WHERE entry_id = ?",
        INT(entry_id));

    while (lcm_rows_next(&rows)) {
        LcmApplied applied = {.key = lcm_rows_keep(&rows, strings)};
        applied.value_millionths = lcm_rows_int(&rows);
        g_array_append_val(all, applied);
    }
    return all;
}

static GArray *load_findings(LcmDb *db, int64_t entry_id, GStringChunk *strings)
{
    GArray *findings = g_array_new(FALSE, FALSE, sizeof(LcmFinding));
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT defect, length_nm, width_nm, depth_nm, x_nm, y_nm, dot_column, dot_row, note "
        "FROM qualification_findings WHERE entry_id = ? ORDER BY position",
        INT(entry_id));

    while (lcm_rows_next(&rows)) {
        LcmFinding finding = lcm_finding_make(lcm_rows_keep(&rows, strings));
        finding.length_nm = lcm_rows_optional_int(&rows);
        finding.width_nm = lcm_rows_optional_int(&rows);
        finding.depth_nm = lcm_rows_optional_int(&rows);
        finding.x_nm = lcm_rows_optional_int(&rows);
        finding.y_nm = lcm_rows_optional_int(&rows);
        finding.column = lcm_rows_optional_int(&rows);
        finding.row = lcm_rows_optional_int(&rows);
        finding.note = lcm_rows_keep(&rows, strings);
        g_array_append_val(findings, finding);
    }
    return findings;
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
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT id, kind, e.operator, note, e.at, serial, happened_at, ruling, run_id, v.operator, "
        "v.reason, v.at FROM qualification_entries e LEFT JOIN qualification_voids v "
        "ON entry_id = id WHERE qualification_id = ? ORDER BY id",
        INT(record->id));

    record->entries = g_array_new(FALSE, FALSE, sizeof(LcmEntry));
    g_array_set_clear_func(record->entries, clear_entry);
    while (lcm_rows_next(&rows)) {
        LcmEntry entry = {.id = lcm_rows_int(&rows), .number = record->entries->len + 1};
        entry.kind = lcm_rows_choice(&rows, lcm_entry_kind_names);
        entry.signoff = lcm_rows_signoff(&rows, record->strings);
        entry.serial = lcm_rows_keep(&rows, record->strings);
        entry.happened_at = lcm_rows_keep(&rows, record->strings);
        entry.ruling = lcm_rows_choice(&rows, ruling_names);
        entry.run = load_run(db, lcm_rows_int(&rows));
        entry.voided = lcm_rows_signoff(&rows, record->strings);
        entry.applied = load_applied(db, entry.id, record->strings);
        entry.findings = load_findings(db, entry.id, record->strings);
        g_array_append_val(record->entries, entry);
    }
}

LcmQualificationRecord *lcm_db_load_qualification(LcmDb *db, const char *name)
{
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT id, name, part, test, lot_id, (SELECT name FROM lots WHERE id = lot_id), "
        "simulated, profile_id, criteria_id FROM qualifications WHERE name = ?",
        TEXT(name));

    if (!lcm_rows_next(&rows))
        return NULL;

    LcmQualificationRecord *record = g_new0(LcmQualificationRecord, 1);
    record->strings = g_string_chunk_new(256);
    record->id = lcm_rows_int(&rows);
    record->name = lcm_rows_keep(&rows, record->strings);
    record->part = lcm_rows_keep(&rows, record->strings);
    record->test = lcm_rows_keep(&rows, record->strings);
    record->lot_id = lcm_rows_int(&rows);
    record->lot = lcm_rows_keep(&rows, record->strings);
    record->simulated = lcm_rows_int(&rows);
    record->profile_id = lcm_rows_int(&rows);
    record->criteria_id = lcm_rows_int(&rows);
    load_entries(db, record);
    return record;
}

void lcm_qualification_record_free(LcmQualificationRecord *record)
{
    if (record == NULL)
        return;
    g_array_unref(record->entries);
    g_string_chunk_free(record->strings);
    g_free(record);
}

GStrv lcm_db_list_qualifications(LcmDb *db, int64_t lot_id)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    g_auto(LcmRows) rows = lcm_sql_query(
        db, "SELECT name FROM qualifications WHERE ?1 IS NULL OR lot_id = ?1 ORDER BY id",
        ID(lot_id));

    while (lcm_rows_next(&rows))
        g_strv_builder_add(names, lcm_rows_text(&rows));
    return g_strv_builder_end(names);
}
