#include "db/queries/feedback-queries.h"

#include "db/core/sql.h"

const char *const lcm_mark_names[] = {"BLANK", "PASS", "NG", NULL};

void lcm_db_add_feedback(LcmDb *db, int64_t lot_id, const LcmFeedbackRecord *record)
{
    const int64_t id = lcm_sql_insert(
        db,
        "INSERT INTO feedback (" LCM_STAMP_COLUMNS ", operator, lot_id, line, mark, remark, "
        "reason, overrules) VALUES (" LCM_STAMP_VALUES ", ?, ?, ?, ?, ?, ?, ?)",
        TEXT(db->station), TEXT(record->signoff.by), INT(lot_id), TEXT(record->line),
        TEXT(lcm_mark_names[record->mark]), TEXT(record->remark), TEXT(record->signoff.reason),
        TEXT(record->overrules));

    for (unsigned i = 0; i < record->n_sizes; i++)
        lcm_sql_insert(db, "INSERT INTO feedback_sizes VALUES (?, ?, ?)", INT(id),
                       TEXT(record->sizes[i].name), INT(record->sizes[i].value_millionths));
}

static void load_sizes(LcmDb *db, int64_t id, LcmFeedbackRecord *record, GStringChunk *strings)
{
    g_auto(LcmRows) rows = lcm_sql_query(
        db, "SELECT name, value_millionths FROM feedback_sizes WHERE feedback_id = ?", INT(id));

    while (record->n_sizes < LCM_FEEDBACK_MAX_SIZES && lcm_rows_next(&rows)) {
        LcmTypedSize *size = &record->sizes[record->n_sizes++];

        size->name = lcm_rows_keep(&rows, strings);
        size->value_millionths = lcm_rows_int(&rows);
    }
}

GArray *lcm_db_list_feedback(LcmDb *db, int64_t lot_id, GStringChunk *strings)
{
    GArray *records = g_array_new(FALSE, FALSE, sizeof(LcmFeedbackRecord));
    g_auto(LcmRows) rows = lcm_sql_query(
        db,
        "SELECT id, line, mark, remark, overrules, operator, reason, at FROM feedback "
        "WHERE id IN (SELECT max(id) FROM feedback WHERE lot_id = ? GROUP BY line)",
        INT(lot_id));

    while (lcm_rows_next(&rows)) {
        const int64_t id = lcm_rows_int(&rows);
        LcmFeedbackRecord record = {.line = lcm_rows_keep(&rows, strings)};

        record.mark = lcm_rows_choice(&rows, lcm_mark_names);
        record.remark = lcm_rows_keep(&rows, strings);
        record.overrules = lcm_rows_keep(&rows, strings);
        record.signoff = lcm_rows_signoff(&rows, strings);
        load_sizes(db, id, &record, strings);
        g_array_append_val(records, record);
    }
    return records;
}
