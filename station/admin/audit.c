#include "station/admin/audit.h"

#include <glib/gi18n.h>

#include "db/queries/check.h"
#include "db/queries/lot-queries.h"
#include "station/lots/lot.h"

static void check_units(LcmDb *db, const LcmLot *lot, GPtrArray *problems)
{
    for (unsigned i = 0; i < lot->places->len; i++) {
        const LcmUnit *unit = lcm_lot_get_place(lot, i)->unit;
        g_auto(GStrv) numbers = lcm_unit_list_clauses(unit, lot->terms);
        g_autofree char *clauses = unit->in_lot ? g_strjoinv(" ", numbers) : NULL;

        if (!lcm_db_unit_was_closed_as(db, unit->record->id, unit->verdict, clauses))
            g_ptr_array_add(
                problems,
                g_strdup_printf(_("lot %s: unit %s comes to %s, which is not what was stored"),
                                lot->record->name, unit->record->serial,
                                _(lcm_verdict_names[unit->verdict])));
    }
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
    return closing->verdict == standing->verdict &&
           closing->n_ng == standing->n_by_verdict[LCM_VERDICT_NG] &&
           closing->n_units == closing->n_ng + standing->n_by_verdict[LCM_VERDICT_PASS];
}

static void check_lot(LcmDb *db, const char *name, LcmAudit *audit)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LcmLot) lot = lcm_lot_load(db, name, &error);

    audit->n_lots++;
    if (lot == NULL) {
        g_ptr_array_add(audit->problems, g_strdup_printf(_("lot %s: %s"), name, error->message));
        return;
    }
    audit->n_units += lot->places->len;
    if (!lcm_lot_record_is_closed(lot->record))
        return;
    check_units(db, lot, audit->problems);
    if (!closing_agrees(lot))
        g_ptr_array_add(
            audit->problems,
            g_strdup_printf(
                _("lot %s was closed as %s, but its units come to %s or to other counts"), name,
                _(lcm_lot_verdict_names[lot->record->closing.verdict]),
                _(lcm_lot_verdict_names[lot->standing.verdict])));
}

LcmAudit lcm_audit_run(LcmDb *db)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);
    LcmAudit audit = {.problems = g_ptr_array_new_with_free_func(g_free)};
    g_autoptr(GError) error = NULL;

    lcm_db_find_damage(db, audit.problems);
    audit.n_runs = lcm_db_count_runs(db);

    g_autoptr(GPtrArray) lots = lcm_db_list_lots(db, &(LcmLotFilter){0}, NULL);
    for (unsigned i = lots ? lots->len : 0; i-- > 0 && lcm_db_check(db, NULL);)
        check_lot(db, ((const LcmLotRecord *)lots->pdata[i])->name, &audit);
    if (!lcm_db_commit(transaction, &error))
        g_ptr_array_add(audit.problems, g_strdup(error->message));
    return audit;
}

void lcm_audit_clear(LcmAudit *audit)
{
    g_ptr_array_unref(audit->problems);
}
