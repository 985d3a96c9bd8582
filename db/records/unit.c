#include "db/records/unit.h"

#include <glib/gi18n.h>

const char *const lcm_verdict_names[] = {N_("INCOMPLETE"), N_("PASS"), N_("NG"), NULL};
const char *const lcm_answer_names[] = {N_("NOT ANSWERED"), N_("PASS"), N_("NG"), N_("MISCOUNT"),
                                        NULL};
const char *const lcm_answer_source_names[] = {"person", "file", "camera", NULL};
const char *const lcm_listing_scope_names[] = {"all", "own", "none", "reworked", NULL};

LcmUnitRecord *lcm_unit_record_new(const char *serial)
{
    LcmUnitRecord *record = g_new0(LcmUnitRecord, 1);

    record->runs = lcm_runs_new();
    record->answers = g_array_new(FALSE, FALSE, sizeof(LcmAnswer));
    record->listings = g_array_new(FALSE, FALSE, sizeof(LcmListing));
    record->findings = g_array_new(FALSE, FALSE, sizeof(LcmLoggedFinding));
    record->readings = g_array_new(FALSE, FALSE, sizeof(LcmLoggedReading));
    record->strings = g_string_chunk_new(128);
    record->serial = g_string_chunk_insert(record->strings, serial);
    return record;
}

void lcm_unit_record_free(LcmUnitRecord *record)
{
    if (record == NULL)
        return;
    g_ptr_array_unref(record->runs);
    g_array_unref(record->answers);
    g_array_unref(record->listings);
    g_array_unref(record->findings);
    g_array_unref(record->readings);
    g_string_chunk_free(record->strings);
    g_free(record);
}

int64_t lcm_unit_record_get_place(const LcmUnitRecord *record, int64_t run_id)
{
    for (unsigned i = 0; i < record->runs->len; i++)
        if (((const LcmRun *)record->runs->pdata[i])->id == run_id)
            return ((const LcmRun *)record->runs->pdata[i])->place;
    return 0;
}

bool lcm_listing_supersedes(const LcmListing *later, const LcmListing *earlier)
{
    if (later->scope == LCM_SUPERSEDES_OWN)
        return g_ascii_strcasecmp(later->signoff.by, earlier->signoff.by) == 0;
    return later->scope != LCM_SUPERSEDES_NONE;
}
