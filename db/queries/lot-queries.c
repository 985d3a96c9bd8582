#include "db/queries/lot-queries.h"

#include "db/journal/record.h"
#include "db/queries/supplier-queries.h"

#define FILTER_LOTS                                                                                \
    "AND (?2 IS NULL OR " LCM_SQL_IS_AMONG("?2") ") AND (?3 IS NULL OR arrived >= ?3) "            \
                                                 "AND (?4 IS NULL OR arrived <= ?4) AND (NOT ?5 "  \
                                                 "OR id NOT IN (SELECT lot_id FROM closings)) "    \
                                                 "ORDER BY place DESC LIMIT ?6"

void lcm_db_add_lot(LcmDb *db, const LcmLotRecord *record)
{
    lcm_record_append_array(db, &lcm_plans, lcm_record_append(db, &lcm_lots, 0, record),
                            record->plans);
}

const char *lcm_db_name_lot(LcmDb *db, int64_t lot_id, GStringChunk *strings)
{
    return lcm_rows_take_text(lcm_sql_query(db, "SELECT name FROM lots WHERE id = ?", INT(lot_id)),
                              strings);
}

static void load_plans(LcmDb *db, LcmLotRecord *record)
{
    const GArray *resizes = record->resizes;
    const LcmResize *resize =
        resizes->len ? &g_array_index(resizes, LcmResize, resizes->len - 1) : NULL;

    record->size = resize ? resize->size : record->opened_size;
    lcm_record_load_all(db, resize ? &lcm_resized_plans : &lcm_plans,
                        resize ? resize->id : record->id, record->plans, record->strings);
}

static void load_results(LcmDb *db, LcmLotRecord *record)
{
    g_auto(LcmRows) results = lcm_record_query_owned(db, &lcm_closed_classes, record->id);
    g_auto(LcmRows) decided = lcm_record_query_owned(db, &lcm_decided_classes, record->decision.id);

    for (unsigned i = 0; i < record->plans->len; i++) {
        LcmClassPlan *entry = lcm_lot_record_get_plan(record, i);

        entry->result.severity = entry->plan.severity;
        if (record->decision.id != 0)
            lcm_record_read(&decided, &lcm_decided_classes, &entry->decided, record->strings);
        if (lcm_lot_record_is_closed(record))
            lcm_record_read(&results, &lcm_closed_classes, &entry->result, record->strings);
    }
}

static void load_resubmission(LcmDb *db, LcmLotRecord *record)
{
    record->resubmits = lcm_db_name_lot(db, record->resubmits_id, record->strings);
    record->resubmitted_size = lcm_sql_get_int(
        db,
        "SELECT coalesce((SELECT size FROM resizes WHERE lot_id = ?1 ORDER BY place DESC), size) "
        "FROM lots WHERE id = ?1",
        INT(record->resubmits_id));
    record->n_resubmissions = lcm_sql_get_int(
        db,
        "WITH RECURSIVE earlier (id) AS (SELECT ?1 UNION SELECT resubmits FROM lots JOIN earlier "
        "USING (id) WHERE resubmits IS NOT NULL), later (id) AS (SELECT id FROM earlier UNION "
        "SELECT "
        "l.id FROM lots l JOIN later ON resubmits = later.id WHERE l.place <= ?2 AND l.id NOT IN "
        "(SELECT lot_id FROM closings WHERE verdict = 'CANCELLED' AND lot_id <> ?1)) "
        "SELECT count(*) - 1 FROM later",
        INT(record->id), INT(record->place));
}

/* NULL after the last. */
static LcmLotRecord *read_lot(LcmRows *rows)
{
    g_autoptr(LcmLotRecord) record = lcm_lot_record_new();

    if (!lcm_record_read(rows, &lcm_lots, record, record->strings))
        return NULL;
    if (record->resubmits_id != 0)
        load_resubmission(rows->db, record);
    lcm_record_load_all(rows->db, &lcm_resizes, record->id, record->resizes, record->strings);
    lcm_record_load_all(rows->db, &lcm_dispositions, record->id, record->dispositions,
                        record->strings);
    lcm_record_load_all(rows->db, &lcm_requests, record->id, record->requests, record->strings);
    lcm_record_load_latest(rows->db, &lcm_decisions, record->id, &record->decision,
                           record->strings);
    lcm_record_load(rows->db, &lcm_closings, record->id, &record->closing, record->strings);
    load_plans(rows->db, record);
    load_results(rows->db, record);
    return g_steal_pointer(&record);
}

LcmLotRecord *lcm_db_load_lot(LcmDb *db, const char *name)
{
    g_auto(LcmRows) rows = lcm_record_query(db, &lcm_lots, "WHERE name = ?", TEXT(name));

    return read_lot(&rows);
}

static void free_lot(void *record)
{
    lcm_lot_record_unref(record);
}

static GPtrArray *list_lots(LcmDb *db, const LcmLotFilter *filter)
{
    static const char by_serial[] =
        "WHERE id IN (SELECT lot_id FROM units WHERE serial = ?1) " FILTER_LOTS;
    static const char all[] = "WHERE ?1 IS NULL " FILTER_LOTS;
    g_autofree char *key =
        filter->supplier ? lcm_db_list_supplier_keys(db, filter->supplier) : NULL;
    GPtrArray *lots = g_ptr_array_new_with_free_func(free_lot);
    g_auto(LcmRows) rows =
        lcm_record_query(db, &lcm_lots, filter->serial ? by_serial : all, TEXT(filter->serial),
                         TEXT(key), TEXT(filter->from), TEXT(filter->to), INT(filter->only_open),
                         INT(filter->limit > 0 ? filter->limit : -1));

    for (LcmLotRecord *record; (record = read_lot(&rows)) != NULL;)
        g_ptr_array_add(lots, record);
    return lots;
}

GPtrArray *lcm_db_list_lots(LcmDb *db, const LcmLotFilter *filter, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    g_autoptr(GPtrArray) lots = list_lots(db, filter);

    return lcm_db_commit(transaction, error) ? g_steal_pointer(&lots) : NULL;
}

void lcm_db_add_decision(LcmDb *db, const LcmLotRecord *record, const LcmDecision *decision,
                         const LcmSwitchEvent *results)
{
    lcm_record_append_parts(db, &lcm_decided_classes,
                            lcm_record_append(db, &lcm_decisions, record->id, decision), results,
                            record->plans->len);
}

void lcm_db_resize_lot(LcmDb *db, int64_t lot_id, const LcmResize *resize, const GArray *plans)
{
    lcm_record_append_array(db, &lcm_resized_plans,
                            lcm_record_append(db, &lcm_resizes, lot_id, resize), plans);
}

void lcm_db_add_disposition(LcmDb *db, int64_t lot_id, const LcmDisposition *disposition)
{
    lcm_record_append(db, &lcm_dispositions, lot_id, disposition);
}

void lcm_db_add_request(LcmDb *db, int64_t lot_id, const LcmRequest *request)
{
    lcm_record_append(db, &lcm_requests, lot_id, request);
}

void lcm_db_close_lot(LcmDb *db, const LcmLotRecord *record, const LcmClosing *closing,
                      const LcmSwitchEvent *results, const GArray *units)
{
    lcm_record_append(db, &lcm_closings, record->id, closing);
    lcm_record_append_parts(db, &lcm_closed_classes, record->id, results, record->plans->len);
    lcm_record_append_array(db, &lcm_closed_units, record->id, units);
}

GArray *lcm_db_load_closed_units(LcmDb *db, int64_t lot_id, GStringChunk *strings)
{
    GArray *units = g_array_new(FALSE, FALSE, sizeof(LcmClosedUnit));

    lcm_record_load_all(db, &lcm_closed_units, lot_id, units, strings);
    return units;
}
