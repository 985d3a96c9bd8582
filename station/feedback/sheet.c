#include "station/feedback/sheet.h"

#include <glib/gi18n.h>

#include "station/feedback/evidence.h"
#include "station/feedback/marking.h"
#include "station/lots/series.h"
#include "station/qualification/qualification.h"

typedef struct {
    const LcmForm *form;
    const LcmLot *lot;
    const GPtrArray *series;
    const GArray *records; /* of LcmFeedbackRecord */
    const GPtrArray *qualifications;
} Sources;

static const LcmFeedbackRecord *find_record(const GArray *records, const char *name)
{
    for (unsigned i = 0; i < records->len; i++)
        if (g_str_equal(g_array_index(records, LcmFeedbackRecord, i).line, name))
            return &g_array_index(records, LcmFeedbackRecord, i);
    return NULL;
}

static LcmFeedbackLine make_line(const Sources *sources, const LcmFormLine *source)
{
    const LcmProfile *profile = sources->lot->terms->spec->profile;
    LcmFeedbackLine line = {.number = source->number,
                            .name = source->name,
                            .title = _(source->title),
                            .is_free_text = source->is_free_text,
                            .failures = g_array_new(FALSE, FALSE, sizeof(LcmLineFailure))};

    if (source != &sources->form->summary) {
        for (const char *const *name = source->sizes; *name != NULL; name++)
            line.sizes[line.n_sizes++] = (LcmFeedbackSize){
                lcm_form_get_size(sources->form, profile, *name), LCM_DECIMAL_NONE, LCM_MARK_BLANK};
        lcm_evidence_gather(&line, sources->form, source, sources->lot, sources->series);
        lcm_evidence_add_qualifications(&line, source, sources->qualifications);
    }
    lcm_feedback_line_settle(&line, find_record(sources->records, line.name));
    return line;
}

static void clear_line(void *data)
{
    LcmFeedbackLine *line = data;

    g_free(line->datasheet);
    g_free(line->remark);
    g_free(line->evidence);
    g_clear_pointer(&line->failures, g_array_unref);
}

static void add_section(LcmFeedbackSheet *sheet, const Sources *sources,
                        const LcmFormSection *source)
{
    const LcmFeedbackSection section = {source->number, _(source->title), source->starts_page,
                                        g_array_new(FALSE, FALSE, sizeof(LcmFeedbackLine))};

    g_array_set_clear_func(section.lines, clear_line);
    for (unsigned i = 0; i < source->n_lines; i++) {
        const LcmFeedbackLine line =
            make_line(sources, lcm_form_get_line(sheet->form, source->first_line + i));
        g_array_append_val(section.lines, line);
    }
    g_array_append_val(sheet->sections, section);
}

LcmFeedbackSheet *lcm_feedback_sheet_load(LcmDb *db, const LcmLot *lot, GError **error)
{
    g_autoptr(LcmFeedbackSheet) sheet = g_new0(LcmFeedbackSheet, 1);
    g_autoptr(LcmTransaction) transaction = lcm_db_begin_reading(db);

    sheet->sections = g_array_new(FALSE, FALSE, sizeof(LcmFeedbackSection));
    sheet->strings = g_string_chunk_new(1024);

    g_autoptr(GArray) records = lcm_db_list_feedback(db, lot->record->id, sheet->strings);
    g_autoptr(GPtrArray) qualifications = lcm_qualifications_load(db, lot->record->id, error);
    if (qualifications == NULL || !lcm_db_commit(transaction, error))
        return NULL;
    sheet->form = lcm_form_load(error);
    if (sheet->form == NULL)
        return NULL;

    g_autoptr(GPtrArray) series = lcm_lot_list_series(lot);
    const Sources sources = {sheet->form, lot, series, records, qualifications};
    sheet->title = _(sheet->form->title);
    for (unsigned i = 0; i < sheet->form->sections->len; i++)
        add_section(sheet, &sources, &g_array_index(sheet->form->sections, LcmFormSection, i));
    sheet->summary_line = make_line(&sources, &sheet->form->summary);
    return g_steal_pointer(&sheet);
}

void lcm_feedback_sheet_free(LcmFeedbackSheet *sheet)
{
    if (sheet == NULL)
        return;
    for (unsigned i = 0; i < sheet->sections->len; i++)
        g_array_unref(lcm_feedback_get_section(sheet, i)->lines);
    g_array_unref(sheet->sections);
    clear_line(&sheet->summary_line);
    lcm_form_free(sheet->form);
    g_string_chunk_free(sheet->strings);
    g_free(sheet);
}

GPtrArray *lcm_feedback_list_lines(const LcmFeedbackSheet *sheet)
{
    GPtrArray *lines = g_ptr_array_new();

    for (unsigned i = 0; i < sheet->sections->len; i++) {
        const LcmFeedbackSection *section = lcm_feedback_get_section(sheet, i);

        for (unsigned j = 0; j < section->lines->len; j++)
            g_ptr_array_add(lines, (void *)lcm_feedback_get_line(section, j));
    }
    g_ptr_array_add(lines, (void *)&sheet->summary_line);
    return lines;
}

const LcmFeedbackLine *lcm_feedback_find_line(const LcmFeedbackSheet *sheet,
                                              const char *number_or_name)
{
    g_autoptr(GPtrArray) lines = lcm_feedback_list_lines(sheet);

    for (unsigned i = 0; i < lines->len; i++) {
        const LcmFeedbackLine *line = lines->pdata[i];

        if (g_ascii_strcasecmp(line->number, number_or_name) == 0 ||
            g_ascii_strcasecmp(line->name, number_or_name) == 0)
            return line;
    }
    return NULL;
}

const char *lcm_mark_describe(LcmMark mark)
{
    if (mark == LCM_MARK_BLANK)
        return "";
    return mark == LCM_MARK_PASS ? _("Pass") : _("NG");
}
