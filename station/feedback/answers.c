#include "station/feedback/answers.h"

#include <glib/gi18n.h>

#include "fixtures/base/error.h"
#include "station/common/names.h"
#include "station/feedback/marking.h"
#include "station/input/cell.h"

/* An answer that has been understood. */
typedef struct {
    const LcmFeedbackLine *line;
    LcmFeedbackSize sizes[LCM_FEEDBACK_MAX_SIZES];
    LcmFeedbackTrial trial;
} Reading;

static char *clean_note(const char *text)
{
    return lcm_text_is_blank(text) ? NULL : g_strstrip(g_strdup(text));
}

static bool is_same_note(const char *typed, const char *stored)
{
    g_autofree char *note = clean_note(typed);

    return g_strcmp0(note, stored) == 0;
}

static bool read_size(LcmFeedbackSize *size, const char *typed, GError **error)
{
    LcmDecimal value = LCM_DECIMAL_NONE;

    if (!lcm_text_is_blank(typed)) {
        g_autofree char *text = g_utf8_make_valid(typed, -1);

        if (!lcm_cell_parse_decimal(lcm_cell_clean(text), size->limit.unit, &value, NULL) ||
            value <= 0 || value > LCM_MAX_MM * LCM_DECIMAL_ONE) {
            g_autofree char *shown = lcm_cell_show(g_strstrip(text));
            return lcm_fail(error, LCM_ERROR_INPUT,
                            _("%s: \"%s\" is not a size above 0 and up to %d %s"),
                            _(size->limit.title), shown, LCM_MAX_MM, size->limit.unit);
        }
    }
    if (value != LCM_DECIMAL_NONE && value != size->measured &&
        !lcm_limit_check_typed(&size->limit, value, error)) {
        g_prefix_error(error, "%s: ", _(size->limit.title));
        return false;
    }
    lcm_feedback_size_set(size, value);
    return true;
}

static bool read_sizes(Reading *reading, const LcmFeedbackAnswer *answer, GError **error)
{
    const LcmFeedbackLine *line = reading->line;

    for (unsigned i = line->n_sizes; i < LCM_FEEDBACK_MAX_SIZES; i++)
        if (!lcm_text_is_blank(answer->sizes[i]))
            return lcm_fail(error, LCM_ERROR_INPUT,
                            ngettext("line %s (%s) takes %u size", "line %s (%s) takes %u sizes",
                                     line->n_sizes),
                            line->number, line->title, line->n_sizes);
    for (unsigned i = 0; i < line->n_sizes; i++) {
        reading->sizes[i] = line->sizes[i];
        if (!read_size(&reading->sizes[i], answer->sizes[i], error))
            return false;
    }
    return true;
}

/* A size that failed may be typed anew or taken back, but not left out to make way for a Pass. */
static void judge(Reading *reading, const LcmFeedbackAnswer *answer)
{
    const LcmFeedbackLine *line = reading->line;
    LcmFeedbackTrial *trial = &reading->trial;

    trial->station_mark = lcm_feedback_judge(line, reading->sizes);
    trial->mark = answer->mark == LCM_MARK_BLANK ? trial->station_mark : answer->mark;
    trial->needs_reason =
        trial->station_mark != LCM_MARK_BLANK && trial->mark != trial->station_mark;
    trial->is_repeat = answer->mark == line->answer_mark &&
                       is_same_note(answer->remark, line->answer_remark) &&
                       is_same_note(answer->signoff.reason, line->answered.reason);
    for (unsigned i = 0; i < line->n_sizes; i++) {
        const LcmDecimal measured = reading->sizes[i].measured;

        trial->size_marks[i] = reading->sizes[i].mark;
        trial->is_repeat &= measured == line->sizes[i].measured;
        trial->needs_reason |= answer->mark == LCM_MARK_PASS && measured == LCM_DECIMAL_NONE &&
                               line->sizes[i].mark == LCM_MARK_NG;
    }
}

static bool read_answer(Reading *reading, const LcmFeedbackSheet *sheet,
                        const LcmFeedbackAnswer *answer, GError **error)
{
    const LcmFeedbackLine *line = lcm_feedback_find_line(sheet, answer->line);

    *reading = (Reading){.line = line};
    if (line == NULL) {
        lcm_fail(error, LCM_ERROR_INPUT, _("the feedback sheet has no line \"%s\""), answer->line);
        return false;
    }
    if (line->is_free_text && answer->mark != LCM_MARK_BLANK)
        return lcm_fail(error, LCM_ERROR_INPUT, _("line %s (%s) has no boxes, only a remark"),
                        line->number, line->title);
    if (!lcm_note_check(answer->remark, _("the remark"), error) ||
        !lcm_note_check(answer->signoff.reason, _("the reason"), error) ||
        !read_sizes(reading, answer, error))
        return false;
    judge(reading, answer);
    return true;
}

bool lcm_feedback_try(const LcmFeedbackSheet *sheet, const LcmFeedbackAnswer *answer,
                      LcmFeedbackTrial *trial, GError **error)
{
    Reading reading;

    if (!read_answer(&reading, sheet, answer, error))
        return false;
    *trial = reading.trial;
    return true;
}

static bool check_reason(const Reading *reading, const LcmSignoff *signoff, GError **error)
{
    const LcmMark overruled = reading->trial.mark == LCM_MARK_PASS ? LCM_MARK_NG : LCM_MARK_PASS;

    return !reading->trial.needs_reason || !lcm_text_is_blank(signoff->reason) ||
           lcm_fail(error, LCM_ERROR_INPUT,
                    _("line %s (%s): the station says %s, so a reason is needed"),
                    reading->line->number, reading->line->title, lcm_mark_describe(overruled));
}

static void store(LcmDb *db, const LcmLot *lot, const Reading *reading,
                  const LcmFeedbackAnswer *answer)
{
    const LcmFeedbackLine *line = reading->line;
    g_autofree char *reason = clean_note(answer->signoff.reason);
    g_autofree char *remark = clean_note(answer->remark);
    LcmFeedbackRecord record = {.line = line->name,
                                .mark = answer->mark,
                                .remark = remark,
                                .overrules = reading->trial.needs_reason ? line->failures : NULL,
                                .signoff = {.by = answer->signoff.by, .reason = reason}};

    for (unsigned i = 0; i < line->n_sizes; i++)
        if (reading->sizes[i].measured != LCM_DECIMAL_NONE)
            record.sizes[record.n_sizes++] =
                (LcmTypedSize){line->sizes[i].limit.name, reading->sizes[i].measured};
    lcm_db_add_feedback(db, lot->record->id, &record);
}

bool lcm_feedback_answer(LcmDb *db, LcmLot *lot, const LcmFeedbackAnswer *answers, size_t n_answers,
                         unsigned *n_stored, GError **error)
{
    g_autoptr(LcmFeedbackSheet) sheet =
        lcm_lot_refresh(db, lot, error) ? lcm_feedback_sheet_load(db, lot, error) : NULL;

    if (sheet == NULL)
        return false;
    for (size_t i = 0; i < n_answers; i++) {
        Reading reading;

        if (!read_answer(&reading, sheet, &answers[i], error))
            return false;
        if (reading.trial.is_repeat && !reading.line->is_outdated)
            continue;
        if (!check_reason(&reading, &answers[i].signoff, error))
            return false;
        store(db, lot, &reading, &answers[i]);
        ++*n_stored;
    }
    return true;
}
