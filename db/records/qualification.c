#include "db/records/qualification.h"

#include <glib/gi18n.h>

const char *const lcm_entry_kind_names[] = {
    N_("opening"), N_("sample"),     N_("run"),    N_("start"),
    N_("end"),     N_("inspection"), N_("ruling"), NULL,
};

void lcm_qualification_record_free(LcmQualificationRecord *record)
{
    if (record == NULL)
        return;
    g_array_unref(record->entries);
    g_string_chunk_free(record->strings);
    g_free(record);
}
