#include "station/feedback/answers-file.h"

#include <glib/gi18n.h>

#include "station/common/names.h"

const LcmColumn lcm_feedback_columns[LCM_FEEDBACK_N_COLUMNS] = {
    {"line", true},     {"title", false},  {"datasheet", false},
    {"station", false}, {"sizes", false},  {"measured", false},
    {"answer", false},  {"remark", false}, {"reason", false},
};

bool lcm_mark_parse(const char *text, LcmMark *mark)
{
    static const char *const words[][5] = {
        [LCM_MARK_BLANK] = {"blank", "空白"},
        [LCM_MARK_PASS] = {"pass", "ok", "合格", "通過"},
        [LCM_MARK_NG] = {"ng", "fail", "不合格", "不良"},
    };
    g_autofree char *narrow = g_utf8_normalize(text, -1, G_NORMALIZE_ALL_COMPOSE);
    g_autofree char *word = g_ascii_strdown(narrow ? narrow : "", -1);

    for (unsigned i = 0; i < G_N_ELEMENTS(words); i++) {
        if (g_strv_contains(words[i], word)) {
            *mark = i;
            return true;
        }
    }
    return false;
}

void lcm_feedback_split_sizes(LcmFeedbackAnswer *answer, const char *text, GStringChunk *strings)
{
    g_autoptr(GString) plain = g_string_new(text);

    g_string_replace(plain, "×", "x", 0);

    g_auto(GStrv) parts = g_strsplit_set(plain->str, "xX*", LCM_FEEDBACK_MAX_SIZES);
    const unsigned n_parts = g_strv_length(parts);
    for (unsigned i = 0; i < LCM_FEEDBACK_MAX_SIZES; i++)
        answer->sizes[i] = i < n_parts ? g_string_chunk_insert(strings, parts[i]) : NULL;
}

char *lcm_feedback_join_sizes(const LcmFeedbackLine *line)
{
    g_autoptr(GString) text = g_string_new(NULL);
    bool has_any = false;

    for (unsigned i = 0; i < line->n_sizes; i++) {
        has_any |= line->sizes[i].measured != LCM_DECIMAL_NONE;
        g_string_append_printf(text, "%s%s", i > 0 ? " x " : "",
                               lcm_decimal_format(line->sizes[i].measured, 0).text);
    }
    return g_strdup(has_any ? g_strstrip(text->str) : "");
}

/* A spreadsheet turns 2.10 into 2.1, and may write it as 2,1. */
static const LcmFeedbackLine *read_line(const LcmTable *table, const LcmFeedbackSheet *sheet,
                                        GError **error)
{
    g_autofree char *cell =
        g_strdelimit(g_strdup(lcm_table_get(table, LCM_FEEDBACK_COLUMN_LINE)), ",", '.');
    g_autofree char *longer = g_strconcat(cell, "0", NULL);
    const LcmFeedbackLine *line = lcm_feedback_find_line(sheet, cell);
    const LcmFeedbackLine *twin = lcm_feedback_find_line(sheet, longer);

    if (line == NULL)
        lcm_table_fail(table, LCM_FEEDBACK_COLUMN_LINE, error,
                       _("expected the short name or the number of a line of the feedback sheet"));
    else if (twin != NULL && g_str_equal(twin->number, longer))
        lcm_table_fail(table, LCM_FEEDBACK_COLUMN_LINE, error,
                       _("a spreadsheet may have made this of %s: write %s or %s"), twin->number,
                       line->name, twin->name);
    else
        return line;
    return NULL;
}

static bool is_filled_in(const LcmTable *table)
{
    for (size_t i = LCM_FEEDBACK_COLUMN_MEASURED; i < LCM_FEEDBACK_N_COLUMNS; i++)
        if (*lcm_table_get(table, i) != '\0')
            return true;
    return false;
}

/* A repeat is left out, so that an old file does not overrule a failure that is newer than it. */
static bool add_answer(LcmFeedbackFile *file, const LcmFeedbackSheet *sheet,
                       const LcmFeedbackLine *line, const char *by, GError **error)
{
    const LcmTable *table = file->table;
    const char *mark = lcm_table_get(table, LCM_FEEDBACK_COLUMN_ANSWER);
    LcmFeedbackAnswer answer = {
        .line = g_string_chunk_insert(file->strings, line->name),
        .remark = lcm_table_get(table, LCM_FEEDBACK_COLUMN_REMARK),
        .signoff = {.by = by, .reason = lcm_table_get(table, LCM_FEEDBACK_COLUMN_REASON)},
    };
    g_autoptr(GError) cause = NULL;
    LcmFeedbackTrial trial;

    if (*mark != '\0' && !lcm_mark_parse(mark, &answer.mark))
        return lcm_table_fail(table, LCM_FEEDBACK_COLUMN_ANSWER, error,
                              _("expected pass, ng or blank"));
    lcm_feedback_split_sizes(&answer, lcm_table_get(table, LCM_FEEDBACK_COLUMN_MEASURED),
                             file->strings);
    if (!lcm_feedback_try(sheet, &answer, &trial, &cause))
        return lcm_table_fail(table, LCM_FEEDBACK_COLUMN_LINE, error, "%s", cause->message);
    if (trial.is_repeat)
        return true;
    if (trial.needs_reason && lcm_text_is_blank(answer.signoff.reason))
        return lcm_table_fail(table, LCM_FEEDBACK_COLUMN_ANSWER, error,
                              _("this overrules the station on line %s, so a reason is needed"),
                              line->number);
    g_array_append_val(file->answers, answer);
    return true;
}

static bool read_rows(LcmFeedbackFile *file, const LcmFeedbackSheet *sheet, const char *by,
                      GError **error)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);

    while (lcm_table_next(file->table)) {
        if (!is_filled_in(file->table))
            continue;

        const LcmFeedbackLine *line = read_line(file->table, sheet, error);
        if (line == NULL)
            return false;
        if (!g_hash_table_add(seen, (void *)line))
            return lcm_table_fail(file->table, LCM_FEEDBACK_COLUMN_LINE, error,
                                  _("an earlier row answers line %s too"), line->number);
        if (!add_answer(file, sheet, line, by, error))
            return false;
    }
    return true;
}

LcmFeedbackFile *lcm_feedback_file_read(const LcmFeedbackSheet *sheet, const char *path,
                                        const char *encoding, const char *by, GError **error)
{
    g_autoptr(LcmFeedbackFile) file = g_new0(LcmFeedbackFile, 1);

    file->answers = g_array_new(FALSE, FALSE, sizeof(LcmFeedbackAnswer));
    file->strings = g_string_chunk_new(256);
    file->table =
        lcm_table_read(path, encoding, lcm_feedback_columns, LCM_FEEDBACK_N_COLUMNS, error);
    return file->table && read_rows(file, sheet, by, error) ? g_steal_pointer(&file) : NULL;
}

void lcm_feedback_file_free(LcmFeedbackFile *file)
{
    if (file == NULL)
        return;
    g_clear_pointer(&file->table, lcm_table_free);
    g_array_unref(file->answers);
    g_string_chunk_free(file->strings);
    g_free(file);
}
