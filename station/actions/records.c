#include "station/actions/records.h"

#include "db/schema/open.h"
#include "station/actions/writer.h"

struct LcmRecords {
    LcmDb *writer;
    LcmDb *reader;
    bool requires_proof;
};

LcmRecords *lcm_records_open(const char *path, LcmDbMode mode, GError **error)
{
    g_autoptr(LcmRecords) records = g_new0(LcmRecords, 1);

    records->writer = lcm_db_open(path, mode, error);
    if (records->writer != NULL && lcm_db_is_read_only(records->writer)) {
        records->reader = records->writer;
        return g_steal_pointer(&records);
    }
    if (records->writer != NULL)
        records->reader = lcm_db_open(path, LCM_DB_EXISTING, error);
    return records->reader && lcm_db_make_reader(records->reader, error) ? g_steal_pointer(&records)
                                                                         : NULL;
}

void lcm_records_close(LcmRecords *records)
{
    if (records == NULL)
        return;
    if (records->reader != records->writer)
        lcm_db_close(records->reader);
    lcm_db_close(records->writer);
    g_free(records);
}

void lcm_records_follow_settings(LcmRecords *records, const LcmSettings *settings)
{
    const char *required = lcm_settings_get(settings, LCM_SETTING_REQUIRE_REFERENCE);

    lcm_db_set_station(records->writer, lcm_settings_get_station(settings));
    lcm_db_set_station(records->reader, lcm_settings_get_station(settings));
    /* A value that was mistyped into the file errs on the strict side. */
    records->requires_proof = required != NULL && !g_str_equal(required, "no");
}

bool lcm_records_requires_proof(const LcmRecords *records)
{
    return records->requires_proof;
}

LcmDb *lcm_records_get_reader(const LcmRecords *records)
{
    return records->reader;
}

LcmDb *lcm_records_get_writer(const LcmRecords *records)
{
    return records->writer;
}
