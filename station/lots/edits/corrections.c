#include "station/lots/edits/corrections.h"

#include <glib/gi18n.h>

#include "db/queries/reading-queries.h"
#include "db/queries/run-queries.h"
#include "db/queries/suspect-queries.h"
#include "db/queries/unit-queries.h"
#include "fixtures/base/error.h"
#include "station/common/names.h"
#include "station/lots/edits/edit.h"

static bool is_chosen(const LcmRun *run, int64_t which)
{
    if (lcm_signoff_is_given(&run->voided) || run->outcome == LCM_OUTCOME_RUNNING)
        return false;
    return which == LCM_VOID_UNIT || which == run->id ||
           (which == LCM_VOID_FAILED_RUNS &&
            (run->outcome != LCM_OUTCOME_PASS || lcm_run_has_failed_targets(run)));
}

static unsigned void_runs(LcmEdit *edit, int64_t which, const LcmSignoff *signoff)
{
    const GPtrArray *runs = edit->unit->record->runs;
    unsigned n_voided = 0;

    for (unsigned i = 0; i < runs->len; i++) {
        const LcmRun *run = runs->pdata[i];
        if (is_chosen(run, which)) {
            lcm_db_void_run(edit->db, run->id, signoff);
            n_voided++;
        }
    }
    return n_voided;
}

/* What belongs to a run has fallen with it. */
static void void_the_rest(LcmEdit *edit, const LcmSignoff *signoff)
{
    const LcmUnitRecord *record = edit->unit->record;
    const LcmListing none = {.signoff = *signoff};

    if (record->listings->len > 0)
        lcm_db_add_listing(edit->db, record->id, &none);
    for (unsigned i = 0; i < record->findings->len; i++) {
        const LcmLoggedFinding *logged = &g_array_index(record->findings, LcmLoggedFinding, i);
        if (logged->run_id == 0 && logged->listing_id == 0 &&
            !lcm_signoff_is_given(&logged->withdrawn))
            lcm_db_withdraw(edit->db, logged->finding.id, signoff);
    }
    for (unsigned i = 0; i < record->readings->len; i++) {
        const LcmLoggedReading *logged = &g_array_index(record->readings, LcmLoggedReading, i);
        if (logged->instrument != NULL && !lcm_signoff_is_given(&logged->withdrawn))
            lcm_db_withdraw_reading(edit->db, logged->id, signoff);
    }
}

bool lcm_lot_void(LcmDb *db, LcmLot *lot, const char *serial, int64_t which,
                  const LcmSignoff *signoff, GError **error)
{
    g_auto(LcmEdit) edit = {0};

    if (!lcm_signoff_check(signoff, true, error) ||
        !lcm_edit_begin_existing(&edit, db, lot, serial, error))
        return false;
    if (!edit.unit->in_lot)
        return lcm_fail(error, LCM_ERROR_INPUT, _("all records of unit %s are voided already"),
                        serial);

    const unsigned n_voided = void_runs(&edit, which, signoff);
    if (which == LCM_VOID_UNIT)
        void_the_rest(&edit, signoff);
    else if (n_voided == 0 && which == LCM_VOID_FAILED_RUNS)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("unit %s has no failed run; name a run, or void the whole unit"), serial);
    else if (n_voided == 0)
        return lcm_fail(error, LCM_ERROR_INPUT, _("unit %s has no run %u that can be voided"),
                        serial, (unsigned)which);
    return lcm_edit_commit(&edit, error);
}

bool lcm_lot_confirm(LcmDb *db, LcmLot *lot, const char *serial, const LcmSignoff *signoff,
                     GError **error)
{
    g_auto(LcmEdit) edit = {0};

    if (!lcm_signoff_check(signoff, false, error) ||
        !lcm_edit_begin_existing(&edit, db, lot, serial, error))
        return false;
    if ((edit.unit->lacks & LCM_LACKS_MODULE) == 0)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("unit %s has no test without an answer that could be confirmed"), serial);

    const GPtrArray *runs = edit.unit->record->runs;
    unsigned index = runs->len - 1;
    while (!lcm_run_is_unanswered(runs->pdata[index]))
        index--;

    /* A dead fixture gives no answer either. */
    const int64_t run_id = ((const LcmRun *)runs->pdata[index])->id;
    lcm_db_confirm_run(db, run_id, signoff);
    lcm_db_mark_suspect(db, run_id);
    return lcm_edit_commit(&edit, error);
}
