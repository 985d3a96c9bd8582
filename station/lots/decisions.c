#include "station/lots/decisions.h"

#include "db/queries/lot-queries.h"
#include "station/lots/switching.h"

/* The counts of a class that is not accepted have no bearing on switching. */
static bool has_moved(const LcmSwitchEvent *before, const LcmSwitchEvent *now)
{
    return now->kind != before->kind ||
           (now->kind == LCM_SWITCH_ACCEPTED &&
            (now->n_defectives != before->n_defectives || now->n_inspected != before->n_inspected));
}

static bool is_news(const LcmLot *lot)
{
    const LcmStanding *standing = &lot->standing;
    const LcmDecision *last = &lot->record->decision;

    if (standing->verdict != last->verdict)
        return true;
    if (standing->verdict == LCM_LOT_OPEN || lot->record->mode == LCM_MODE_PRODUCTION)
        return false;
    for (unsigned i = 0; i < lot->record->plans->len; i++)
        if (has_moved(&lcm_lot_record_get_plan(lot->record, i)->decided, &standing->classes[i]))
            return true;
    return (standing->n_disputed > 0) != last->is_disputed;
}

static bool is_discontinued(LcmDb *db, const LcmLotRecord *record)
{
    for (unsigned i = 0; record->mode == LCM_MODE_INCOMING && i < record->plans->len; i++) {
        const LcmSwitchKey key = {record->supplier, record->part,
                                  lcm_lot_record_get_plan(record, i)->class_name,
                                  record->simulated};

        if (lcm_switching_get_state(db, &key).severity == LCM_SEVERITY_DISCONTINUED)
            return true;
    }
    return false;
}

bool lcm_lot_note_decision(LcmDb *db, LcmLot *lot, GError **error)
{
    if (!lcm_lot_refresh(db, lot, error))
        return false;
    if (lcm_lot_record_is_closed(lot->record) || !is_news(lot))
        return true;

    const LcmLotRecord *record = lot->record;
    LcmDecision decision = {.verdict = lot->standing.verdict,
                            .is_disputed = lot->standing.n_disputed > 0};
    LcmSwitchEvent results[LCM_MAX_CLASSES] = {0};

    if (decision.verdict == LCM_LOT_ACCEPT)
        decision.is_discontinued = record->decision.verdict == LCM_LOT_ACCEPT
                                       ? record->decision.is_discontinued
                                       : is_discontinued(db, record);
    for (unsigned i = 0; i < record->plans->len; i++) {
        results[i] = lot->standing.classes[i];
        results[i].score = lcm_switch_score(&lcm_lot_record_get_plan(record, i)->plan, &results[i]);
    }
    lcm_db_add_decision(db, record, &decision, results);
    return lcm_lot_refresh(db, lot, error);
}

bool lcm_lots_note_decisions(LcmDb *db, LcmBookmark since, GError **error)
{
    g_autoptr(GArray) changes = lcm_db_list_changes(db, since);
    g_autoptr(GHashTable) noted = g_hash_table_new(g_int64_hash, g_int64_equal);
    g_autoptr(GStringChunk) names = g_string_chunk_new(64);

    for (unsigned i = 0; i < changes->len; i++) {
        int64_t *id = &g_array_index(changes, LcmChange, i).lot_id;
        const char *name = g_hash_table_add(noted, id) ? lcm_db_name_lot(db, *id, names) : NULL;
        g_autoptr(LcmLot) lot = name ? lcm_lot_load(db, name, error) : NULL;

        if (name != NULL && (lot == NULL || !lcm_lot_note_decision(db, lot, error)))
            return false;
    }
    return true;
}
