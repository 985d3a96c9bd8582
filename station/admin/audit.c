#include "station/admin/audit.h"

#include <glib/gi18n.h>

#include "db/queries/check.h"
#include "db/queries/lot-queries.h"
#include "station/lots/closing.h"
#include "station/lots/lot.h"

static bool unit_agrees(const LcmClosedUnit *stored, const LcmClosedUnit *found)
{
    if (stored == NULL || found == NULL)
        return stored == found;
    if (stored->verdict != found->verdict || !g_str_equal(stored->clauses, found->clauses))
        return false;
    return !lcm_closed_unit_is_whole(stored) ||
           (stored->first_verdict == found->first_verdict &&
            stored->suspicion == found->suspicion &&
            stored->outside_sample == found->outside_sample &&
            g_strcmp0(stored->counted_as, found->counted_as) == 0);
}

static GHashTable *index_units(const GArray *units)
{
    GHashTable *index = g_hash_table_new(g_int64_hash, g_int64_equal);

    for (unsigned i = 0; i < units->len; i++) {
        LcmClosedUnit *unit = &g_array_index(units, LcmClosedUnit, i);
        g_hash_table_insert(index, &unit->unit_id, unit);
    }
    return index;
}

static bool order_agrees(const GArray *stored, const GArray *found)
{
    for (unsigned i = 0; stored->len == found->len && i < stored->len; i++)
        if (g_array_index(stored, LcmClosedUnit, i).unit_id !=
            g_array_index(found, LcmClosedUnit, i).unit_id)
            return false;
    return true;
}

static void compare_units(LcmDb *db, const LcmLot *lot, GPtrArray *differences)
{
    g_autoptr(GStringChunk) strings = g_string_chunk_new(256);
    g_autoptr(GArray) stored = lcm_db_load_closed_units(db, lot->record->id, strings);
    g_autoptr(GArray) found = lcm_closing_list_units(lot->record, lot->terms, lot->places, strings);
    g_autoptr(GHashTable) stored_by_id = index_units(stored);
    g_autoptr(GHashTable) found_by_id = index_units(found);

    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmUnit *unit = lcm_lot_get_place(lot, i)->unit;

        if (!unit_agrees(g_hash_table_lookup(stored_by_id, &unit->record->id),
                         g_hash_table_lookup(found_by_id, &unit->record->id)))
            g_ptr_array_add(
                differences,
                g_strdup_printf(_("lot %s: unit %s comes to %s, which is not what was stored"),
                                lot->record->name, unit->record->serial,
                                _(lcm_verdict_names[unit->verdict])));
    }
    if (!order_agrees(stored, found))
        g_ptr_array_add(
            differences,
            g_strdup_printf(_("lot %s: its units come in another order than was stored"),
                            lot->record->name));
}

static bool closing_agrees(const LcmLot *lot)
{
    const LcmStanding *standing = &lot->standing;
    const LcmClosing *closing = &lot->record->closing;

    for (unsigned i = 0; i < lot->record->plans->len; i++) {
        const LcmSwitchEvent *stored = &lcm_lot_record_get_plan(lot->record, i)->result;
        const LcmSwitchEvent *found = &standing->classes[i];

        if (stored->kind != found->kind || stored->n_inspected != found->n_inspected ||
            stored->n_defectives != found->n_defectives)
            return false;
    }
    return (closing->verdict == standing->verdict || closing->verdict == LCM_LOT_CANCELLED) &&
           closing->n_ng == standing->n_by_verdict[LCM_VERDICT_NG] &&
           closing->n_units == closing->n_ng + standing->n_by_verdict[LCM_VERDICT_PASS];
}

static void check_closing(LcmDb *db, const LcmLot *lot, bool is_intact, LcmAudit *audit)
{
    const LcmClosing *closing = &lot->record->closing;
    g_autoptr(GPtrArray) differences = g_ptr_array_new_with_free_func(g_free);

    compare_units(db, lot, differences);
    if (!closing_agrees(lot) && closing->verdict == lot->standing.verdict)
        g_ptr_array_add(
            differences,
            g_strdup_printf(_("lot %s was closed with other counts than its units come to"),
                            lot->record->name));
    else if (!closing_agrees(lot))
        g_ptr_array_add(differences,
                        g_strdup_printf(_("lot %s was closed as %s, but its units come to %s"),
                                        lot->record->name,
                                        _(lcm_lot_verdict_names[closing->verdict]),
                                        _(lcm_lot_verdict_names[lot->standing.verdict])));
    if (!is_intact || lcm_closing_has_same_rules(lot->record, lot->terms, lot->places))
        g_ptr_array_extend_and_steal(audit->problems, g_steal_pointer(&differences));
    for (unsigned i = 0; differences != NULL && i < differences->len; i++)
        g_ptr_array_add(
            audit->rule_changes,
            g_strdup_printf(
                _("the rules have changed from version %u to %u, and the closing stands: %s"),
                closing->rules, (unsigned)LCM_RULES_VERSION, (const char *)differences->pdata[i]));
}

static void check_lot(LcmDb *db, const char *name, bool is_intact, LcmAudit *audit)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LcmLot) lot = lcm_lot_judge_anew(db, name, &error);

    audit->n_lots++;
    if (lot == NULL) {
        g_ptr_array_add(audit->problems, g_strdup_printf(_("lot %s: %s"), name, error->message));
        return;
    }
    audit->n_units += lot->places->len;
    if (lcm_lot_record_is_closed(lot->record))
        check_closing(db, lot, is_intact, audit);
}

LcmAudit lcm_audit_run(LcmDb *db)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    LcmAudit audit = {.problems = g_ptr_array_new_with_free_func(g_free),
                      .rule_changes = g_ptr_array_new_with_free_func(g_free)};
    g_autoptr(GError) error = NULL;

    lcm_db_find_damage(db, audit.problems);
    audit.n_runs = lcm_db_count_runs(db);

    /* In a damaged file, the version that a closing names proves nothing. */
    const bool is_intact = audit.problems->len == 0;
    g_autoptr(GPtrArray) lots = lcm_db_list_lots(db, &(LcmLotFilter){0}, NULL);
    for (unsigned i = lots ? lots->len : 0; i-- > 0 && lcm_db_check(db, NULL);)
        check_lot(db, ((const LcmLotRecord *)lots->pdata[i])->name, is_intact, &audit);
    if (!lcm_db_commit(transaction, &error))
        g_ptr_array_add(audit.problems, g_strdup(error->message));
    return audit;
}

void lcm_audit_clear(LcmAudit *audit)
{
    g_ptr_array_unref(audit->problems);
    g_ptr_array_unref(audit->rule_changes);
}
