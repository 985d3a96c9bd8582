#include "db/records/lot.h"

#include <glib/gi18n.h>

const char *const lcm_rohs_basis_names[] = {N_("declared"), N_("measured"), NULL};
const char *const lcm_mode_names[] = {N_("incoming"), N_("production"), NULL};
const char *const lcm_lot_verdict_names[] = {N_("OPEN"), N_("ACCEPT"), N_("REJECT"),
                                             N_("CANCELLED"), NULL};
const char *const lcm_disposition_names[] = {N_("return"),    N_("sort"),  N_("rework"),
                                             N_("use-as-is"), N_("scrap"), NULL};
const char *const lcm_request_kind_names[] = {"request", "reply", NULL};

LcmLotRecord *lcm_lot_record_new(void)
{
    LcmLotRecord *record = g_atomic_rc_box_new0(LcmLotRecord);

    record->plans = g_array_new(FALSE, FALSE, sizeof(LcmClassPlan));
    record->rohs = g_array_new(FALSE, FALSE, sizeof(LcmRohsEntry));
    record->resizes = g_array_new(FALSE, FALSE, sizeof(LcmResize));
    record->dispositions = g_array_new(FALSE, FALSE, sizeof(LcmDisposition));
    record->requests = g_array_new(FALSE, FALSE, sizeof(LcmRequest));
    record->strings = g_string_chunk_new(256);
    return record;
}

LcmLotRecord *lcm_lot_record_ref(LcmLotRecord *record)
{
    return g_atomic_rc_box_acquire(record);
}

static void clear_record(void *data)
{
    LcmLotRecord *record = data;

    g_array_unref(record->plans);
    g_array_unref(record->rohs);
    g_array_unref(record->resizes);
    g_array_unref(record->dispositions);
    g_array_unref(record->requests);
    g_string_chunk_free(record->strings);
}

void lcm_lot_record_unref(LcmLotRecord *record)
{
    if (record != NULL)
        g_atomic_rc_box_release_full(record, clear_record);
}
