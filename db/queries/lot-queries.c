#include "db/queries/lot-queries.h"

#include "db/core/sql.h"
#include "db/queries/switching-queries.h"

#define SELECT_LOTS                                                                                \
    "SELECT l.id, l.uuid, l.station, l.operator, NULL, l.at, name, part, size, supplier, "         \
    "order_number, arrived, mode, level, simulated, "                                              \
    "(SELECT name FROM lots WHERE id = l.resubmits), profile_id, criteria_id, checks, seed, "      \
    "c.operator, NULL, c.at, verdict, units, ng FROM lots l LEFT JOIN closings c ON lot_id = "     \
    "l.id "

#define FILTER_LOTS                                                                                \
    "AND (?2 IS NULL OR supplier_key = ?2) AND (?3 IS NULL OR arrived >= ?3) "                     \
    "AND (?4 IS NULL OR arrived <= ?4) AND (NOT ?5 OR verdict IS NULL) ORDER BY l.id DESC LIMIT "  \
    "?6"

static void add_plan(LcmDb *db, int64_t lot_id, unsigned position, const LcmClassPlan *entry)
{
    const LcmPlan *plan = &entry->plan;
    const char letter[] = {plan->code_letter, '\0'};

    lcm_sql_insert(db, "INSERT INTO plans VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", INT(lot_id),
                   INT(position), TEXT(entry->class_name), INT(plan->aql),
                   TEXT(lcm_severity_names[plan->severity]), TEXT(letter), INT(plan->sample_size),
                   INT(plan->accept), INT(plan->reject));
}

void lcm_db_add_lot(LcmDb *db, const LcmLotRecord *record)
{
    g_autofree char *supplier_key = lcm_supplier_make_key(record->supplier);
    const int64_t id = lcm_sql_insert(
        db,
        "INSERT INTO lots (" LCM_STAMP_COLUMNS ", operator, name, part, size, supplier, "
        "supplier_key, order_number, arrived, mode, level, simulated, resubmits, profile_id, "
        "criteria_id, checks, seed) VALUES (" LCM_STAMP_VALUES ", ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, "
        "(SELECT id FROM lots WHERE name = ?), ?, ?, ?, ?)",
        TEXT(db->station), TEXT(record->opened.by), TEXT(record->name), TEXT(record->part),
        INT(record->size), TEXT(record->supplier), TEXT(supplier_key), TEXT(record->order_number),
        TEXT(record->arrived), TEXT(lcm_mode_names[record->mode]), TEXT(record->level),
        INT(record->simulated), TEXT(record->resubmits), INT(record->profile_id),
        INT(record->criteria_id), TEXT(record->checks), INT(record->seed));

    for (unsigned i = 0; i < record->plans->len; i++)
        add_plan(db, id, i, lcm_lot_record_get_plan(record, i));
}

static void load_plans(LcmDb *db, LcmLotRecord *record)
{
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT class, aql_millionths, severity, code_letter, sample_size, accept, reject, result, "
        "inspected, defectives FROM plans LEFT JOIN closed_classes USING (lot_id, position) "
        "WHERE lot_id = ? ORDER BY position",
        INT(record->id));

    while (lcm_rows_next(&rows)) {
        LcmClassPlan entry = {.class_name = lcm_rows_keep(&rows, record->strings)};
        entry.plan.aql = lcm_rows_int(&rows);
        entry.plan.severity = entry.result.severity = lcm_rows_choice(&rows, lcm_severity_names);
        entry.plan.code_letter = lcm_rows_text(&rows)[0];
        entry.plan.sample_size = lcm_rows_int(&rows);
        entry.plan.accept = lcm_rows_int(&rows);
        entry.plan.reject = lcm_rows_int(&rows);
        entry.result.kind = lcm_rows_choice(&rows, lcm_switch_kind_names);
        entry.result.n_inspected = lcm_rows_int(&rows);
        entry.result.n_defectives = lcm_rows_int(&rows);
        g_array_append_val(record->plans, entry);
    }
}

static LcmLotRecord *read_lot(LcmRows *rows)
{
    LcmLotRecord *record = lcm_lot_record_new();
    GStringChunk *strings = record->strings;

    record->id = lcm_rows_int(rows);
    record->uuid = lcm_rows_keep(rows, strings);
    record->station = lcm_rows_keep(rows, strings);
    record->opened = lcm_rows_signoff(rows, strings);
    record->name = lcm_rows_keep(rows, strings);
    record->part = lcm_rows_keep(rows, strings);
    record->size = lcm_rows_int(rows);
    record->supplier = lcm_rows_keep(rows, strings);
    record->order_number = lcm_rows_keep(rows, strings);
    record->arrived = lcm_rows_keep(rows, strings);
    record->mode = lcm_rows_choice(rows, lcm_mode_names);
    record->level = lcm_rows_keep(rows, strings);
    record->simulated = lcm_rows_int(rows);
    record->resubmits = lcm_rows_keep(rows, strings);
    record->profile_id = lcm_rows_int(rows);
    record->criteria_id = lcm_rows_int(rows);
    record->checks = lcm_rows_keep(rows, strings);
    record->seed = (uint32_t)lcm_rows_int(rows);
    record->closing.signoff = lcm_rows_signoff(rows, strings);
    record->closing.verdict = lcm_rows_choice(rows, lcm_lot_verdict_names);
    record->closing.n_units = lcm_rows_int(rows);
    record->closing.n_ng = lcm_rows_int(rows);
    load_plans(rows->db, record);
    return record;
}

LcmLotRecord *lcm_db_load_lot(LcmDb *db, const char *name)
{
    g_auto(LcmRows) rows = lcm_sql_query(db, SELECT_LOTS "WHERE name = ?", TEXT(name));

    return lcm_rows_next(&rows) ? read_lot(&rows) : NULL;
}

static void free_lot(void *record)
{
    lcm_lot_record_unref(record);
}

static GPtrArray *list_lots(LcmDb *db, const LcmLotFilter *filter)
{
    static const char by_serial[] =
        SELECT_LOTS "WHERE l.id IN (SELECT lot_id FROM units WHERE serial = ?1) " FILTER_LOTS;
    static const char all[] = SELECT_LOTS "WHERE ?1 IS NULL " FILTER_LOTS;
    g_autofree char *key = filter->supplier ? lcm_supplier_make_key(filter->supplier) : NULL;
    GPtrArray *lots = g_ptr_array_new_with_free_func(free_lot);
    g_auto(LcmRows) rows = lcm_sql_query(
        db, filter->serial ? by_serial : all, TEXT(filter->serial), TEXT(key), TEXT(filter->from),
        TEXT(filter->to), INT(filter->only_open), INT(filter->limit > 0 ? filter->limit : -1));

    while (lcm_rows_next(&rows))
        g_ptr_array_add(lots, read_lot(&rows));
    return lots;
}

GPtrArray *lcm_db_list_lots(LcmDb *db, const LcmLotFilter *filter, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(GPtrArray) lots = list_lots(db, filter);

    return lcm_db_commit(transaction, error) ? g_steal_pointer(&lots) : NULL;
}

bool lcm_db_is_lot_closed(LcmDb *db, int64_t lot_id)
{
    return lcm_sql_get_int(db, "SELECT 1 FROM closings WHERE lot_id = ?", INT(lot_id));
}

void lcm_db_close_lot(LcmDb *db, const LcmLotRecord *record, const LcmClosing *closing,
                      const LcmSwitchEvent *results)
{

    lcm_sql_insert(db,
                   "INSERT INTO closings (" LCM_STAMP_COLUMNS ", operator, lot_id, verdict, units, "
                   "ng) VALUES (" LCM_STAMP_VALUES ", ?, ?, ?, ?, ?)",
                   TEXT(db->station), TEXT(closing->signoff.by), INT(record->id),
                   TEXT(lcm_lot_verdict_names[closing->verdict]), INT(closing->n_units),
                   INT(closing->n_ng));
    for (unsigned i = 0; i < record->plans->len; i++) {
        const LcmSwitchEvent *result = &results[i];
        lcm_sql_insert(db, "INSERT INTO closed_classes VALUES (?, ?, ?, ?, ?)", INT(record->id),
                       INT(i), TEXT(lcm_switch_kind_names[result->kind]), INT(result->n_inspected),
                       INT(result->n_defectives));
    }
}

void lcm_db_close_unit(LcmDb *db, int64_t unit_id, LcmVerdict verdict, const char *clauses)
{
    lcm_sql_insert(db, "INSERT INTO closed_units VALUES (?, ?, ?)", INT(unit_id),
                   TEXT(lcm_verdict_names[verdict]), TEXT(clauses));
}
