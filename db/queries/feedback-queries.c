#include "db/queries/feedback-queries.h"

#include "db/journal/record.h"

void lcm_db_add_feedback(LcmDb *db, int64_t lot_id, const LcmFeedbackRecord *record)
{
    const int64_t id = lcm_record_append(db, &lcm_feedback, lot_id, record);

    lcm_record_append_parts(db, &lcm_feedback_sizes, id, record->sizes, record->n_sizes);
    lcm_record_append_array(db, &lcm_feedback_overrules, id, record->overrules);
}

static void load_parts(LcmDb *db, LcmFeedbackRecord *record, GStringChunk *strings)
{
    g_auto(LcmRows) rows = lcm_record_query_owned(db, &lcm_feedback_sizes, record->id);

    while (record->n_sizes < LCM_FEEDBACK_MAX_SIZES &&
           lcm_record_read(&rows, &lcm_feedback_sizes, &record->sizes[record->n_sizes], strings))
        record->n_sizes++;
    record->overrules = g_array_new(FALSE, FALSE, sizeof(LcmLineFailure));
    lcm_record_load_all(db, &lcm_feedback_overrules, record->id, record->overrules, strings);
}

static void clear_record(void *record)
{
    g_array_unref(((LcmFeedbackRecord *)record)->overrules);
}

GArray *lcm_db_list_feedback(LcmDb *db, int64_t lot_id, GStringChunk *strings)
{
    GArray *records = g_array_new(FALSE, FALSE, sizeof(LcmFeedbackRecord));
    g_auto(LcmRows) rows = lcm_record_query(db, &lcm_feedback,
                                            "WHERE lot_id = ?1 AND place IN (SELECT max(place) "
                                            "FROM feedback WHERE lot_id = ?1 GROUP BY line)",
                                            INT(lot_id));

    g_array_set_clear_func(records, clear_record);
    for (LcmFeedbackRecord record = {0}; lcm_record_read(&rows, &lcm_feedback, &record, strings);
         record = (LcmFeedbackRecord){0}) {
        load_parts(db, &record, strings);
        g_array_append_val(records, record);
    }
    return records;
}
