#include "station/recording/touch-record.h"

#include <glib/gi18n.h>
#include <math.h>

#include "db/queries/touch-queries.h"
#include "fixtures/base/error.h"
#include "station/bench/touch/fit.h"
#include "station/bench/touch/panel.h"
#include "station/lots/edits/edit.h"
#include "station/lots/edits/readings.h"

static bool store_readings(const LcmInspection *inspection, const LcmTouchRecord *record,
                           GError **error)
{
    const LcmProfile *profile = inspection->lot->terms->spec->profile;
    const LcmTouchFit fit = lcm_touch_fit(profile, record);
    unsigned n_added = 0;

    for (LcmTouchQuantity i = 0; i < LCM_TOUCH_N_READINGS; i++) {
        const LcmTouchReading *taken = &fit.readings[i];
        const LcmNewReading reading = {taken->limit.name, lcm_decimal_from_double(taken->value),
                                       NULL};

        if (!isnan(taken->value) && lcm_profile_find_limit(profile, reading.name) != NULL &&
            !lcm_unit_store_reading(inspection->db, inspection->lot, inspection->serial, &reading,
                                    &record->signoff, &n_added, error))
            return false;
    }
    return true;
}

bool lcm_touch_store_for_unit(const LcmInspection *inspection, const LcmTouchRecord *record,
                              GError **error)
{
    g_auto(LcmEdit) edit = {0};
    LcmTouchRecord signed_record = *record;

    signed_record.signoff = (LcmSignoff){.by = inspection->operator_name};
    if (!lcm_edit_begin_existing(&edit, inspection->db, inspection->lot, inspection->serial, error))
        return false;
    if (!lcm_touch_is_due_after(edit.unit->run))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("the touch panel of unit %s has not passed its automatic test"),
                        inspection->serial);
    lcm_db_add_touch(edit.db, edit.unit->run->id, &signed_record);
    return store_readings(inspection, &signed_record, error) && lcm_edit_commit(&edit, error);
}

bool lcm_touch_store_for_run(LcmDb *db, LcmRun *run, const LcmTouchRecord *record, GError **error)
{
    g_autoptr(LcmTransaction) transaction = lcm_db_begin(db);
    LcmTouchRecord signed_record = *record;

    signed_record.signoff = (LcmSignoff){.by = run->operator_name};
    lcm_db_add_touch(db, run->id, &signed_record);
    g_array_set_size(run->touches, 0);
    lcm_db_load_touches(db, run);
    return lcm_db_commit(transaction, error);
}

bool lcm_touch_log_dead(const LcmInspection *inspection, GError **error)
{
    LcmFinding finding = lcm_finding_make(lcm_touch_get_clause(inspection->lot->terms->spec));

    finding.note = "the touch panel takes no press";
    return lcm_inspection_log(inspection, &finding, error);
}
