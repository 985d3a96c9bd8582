#include "station/actions/records.h"

#include "db/schema/open.h"
#include "station/actions/writer.h"

struct LcmRecords {
    LcmDb *writer;
    LcmDb *reader;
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
    return records->reader && lcm_db_make_reader(records->reader, records->writer, error)
               ? g_steal_pointer(&records)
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

void lcm_records_set_station(LcmRecords *records, const char *name)
{
    lcm_db_set_station(records->writer, name);
    lcm_db_set_station(records->reader, name);
}

LcmDb *lcm_records_get_reader(const LcmRecords *records)
{
    return records->reader;
}

LcmDb *lcm_records_get_writer(const LcmRecords *records)
{
    return records->writer;
}
