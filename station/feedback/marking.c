#include "station/feedback/marking.h"

#include <glib/gi18n.h>

#include "station/common/days.h"
#include "station/feedback/evidence.h"

void lcm_feedback_size_set(LcmFeedbackSize *size, LcmDecimal measured)
{
    static const LcmMark marks[] = {
        [LCM_READING_PASS] = LCM_MARK_PASS,
        [LCM_READING_WARNING] = LCM_MARK_NG,
        [LCM_READING_NG] = LCM_MARK_NG,
    };

    size->measured = measured;
    size->mark = marks[lcm_limit_judge(&size->limit, lcm_decimal_to_double(measured))];
}

LcmMark lcm_feedback_judge(const LcmFeedbackLine *line, const LcmFeedbackSize *sizes)
{
    bool all_pass = line->n_sizes > 0;

    for (unsigned i = 0; i < line->n_sizes; i++) {
        if (sizes[i].mark == LCM_MARK_NG)
            return LCM_MARK_NG;
        all_pass &= sizes[i].mark == LCM_MARK_PASS;
    }
    return line->station_mark == LCM_MARK_BLANK && all_pass ? LCM_MARK_PASS : line->station_mark;
}

static void take_answer(LcmFeedbackLine *line, const LcmFeedbackRecord *record)
{
    if (record->mark == LCM_MARK_BLANK && record->remark == NULL && record->n_sizes == 0 &&
        record->signoff.reason == NULL)
        return;
    line->answered = record->signoff;
    line->answer_mark = line->is_free_text ? LCM_MARK_BLANK : record->mark;
    line->answer_remark = record->remark;
    for (unsigned i = 0; i < record->n_sizes; i++)
        for (unsigned j = 0; j < line->n_sizes; j++)
            if (g_str_equal(line->sizes[j].limit.name, record->sizes[i].name))
                lcm_feedback_size_set(&line->sizes[j], record->sizes[i].value_millionths);
}

static char *make_key(const GArray *failures, unsigned index)
{
    const LcmLineFailure *failure = &g_array_index(failures, LcmLineFailure, index);

    return g_strdup_printf("%" G_GINT64_FORMAT " %" G_GINT64_FORMAT " %s", failure->unit_id,
                           failure->entry_id, failure->cause ? failure->cause : "");
}

/* Whether the answer's reason was given in the knowledge of every failure there is now. */
static bool covers_failures(const LcmFeedbackLine *line, const LcmFeedbackRecord *record)
{
    g_autoptr(GHashTable) known = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    for (unsigned i = 0; i < record->overrules->len; i++)
        g_hash_table_add(known, make_key(record->overrules, i));
    for (unsigned i = 0; i < line->failures->len; i++) {
        g_autofree char *key = make_key(line->failures, i);

        if (!g_hash_table_contains(known, key))
            return false;
    }
    return record->signoff.reason != NULL;
}

/* "Measured 75.1 mm × 52.7 mm", with a dash for one that was not typed. */
static void describe_sizes(char **text, const LcmFeedbackLine *line)
{
    g_autoptr(GString) values = g_string_new(NULL);
    bool has_any = false;

    for (unsigned i = 0; i < line->n_sizes; i++) {
        const LcmFeedbackSize *size = &line->sizes[i];

        g_string_append(values, i > 0 ? " × " : "");
        if (size->measured == LCM_DECIMAL_NONE)
            g_string_append(values, "–");
        else
            g_string_append_printf(values, "%s %s", lcm_decimal_format(size->measured, 0).text,
                                   size->limit.unit);
        has_any |= size->measured != LCM_DECIMAL_NONE;
    }
    if (has_any)
        lcm_phrase_add(text, _("Measured %s"), values->str);
    for (unsigned i = 0; i < line->n_sizes; i++)
        if (line->sizes[i].mark == LCM_MARK_NG)
            lcm_phrase_add(text, _("%s is outside its limits"), _(line->sizes[i].limit.title));
}

static void describe_answer(char **text, const LcmFeedbackLine *line)
{
    const LcmSignoff *signoff = &line->answered;
    g_autofree char *time = lcm_format_time(signoff->at);

    if (line->is_overruled)
        lcm_phrase_add(text, _("Overruled by %s, %s: %s"), signoff->by, time, signoff->reason);
    if (line->is_outdated)
        lcm_phrase_add(text, _("the Pass that %s gave on %s is set aside by a later failure"),
                       signoff->by, time);
    describe_sizes(text, line);
    if (line->answer_remark != NULL)
        lcm_phrase_add(text, "%s", line->answer_remark);
    if (line->is_overruled || line->is_outdated)
        return;
    if (signoff->reason != NULL)
        lcm_phrase_add(text, _("reason: %s"), signoff->reason);
    if (!line->is_free_text)
        lcm_phrase_add(text, "%s, %s", signoff->by, time);
}

/* Evidence comes first, unless the mark goes against it. */
static char *make_remark(const LcmFeedbackLine *line)
{
    const bool is_contrary =
        line->station_mark != LCM_MARK_BLANK && line->station_mark != line->mark;
    char *text = is_contrary ? NULL : g_strdup(line->evidence);

    if (lcm_signoff_is_given(&line->answered))
        describe_answer(&text, line);
    if (is_contrary)
        lcm_phrase_add(&text, _("the station found: %s"), line->evidence);
    return text;
}

void lcm_feedback_line_settle(LcmFeedbackLine *line, const LcmFeedbackRecord *record)
{
    if (record != NULL)
        take_answer(line, record);

    const LcmMark judged = lcm_feedback_judge(line, line->sizes);
    line->is_outdated = record != NULL && line->answer_mark == LCM_MARK_PASS &&
                        judged == LCM_MARK_NG && !covers_failures(line, record);
    line->mark =
        line->answer_mark == LCM_MARK_BLANK || line->is_outdated ? judged : line->answer_mark;
    line->is_overruled =
        judged != LCM_MARK_BLANK && judged != line->mark && line->answered.reason != NULL;
    line->remark = make_remark(line);
}
