/* A lot's feedback sheet: showing it, and answering it. */
#include "station/feedback/answers-file.h"
#include "ui/cli/commands/commands.h"
#include "ui/cli/text/lot-text.h"
#include "ui/report/files/csv.h"

static void describe_sizes(JsonArray *array, const LcmFeedbackLine *line)
{
    for (unsigned i = 0; i < line->n_sizes; i++) {
        const LcmFeedbackSize *size = &line->sizes[i];
        JsonObject *object = lcm_json_add_object(array);

        lcm_json_set_text(object, "name", size->limit.name);
        lcm_json_set_text(object, "unit", size->limit.unit);
        lcm_json_set_number(object, "min", lcm_decimal_to_double(size->limit.min));
        lcm_json_set_number(object, "max", lcm_decimal_to_double(size->limit.max));
        lcm_json_set_number(object, "measured", lcm_decimal_to_double(size->measured));
        lcm_json_set_text(object, "mark", lcm_mark_names[size->mark]);
    }
}

static void describe_line(JsonObject *object, const LcmFeedbackLine *line)
{
    lcm_json_set_text(object, "line", line->number);
    lcm_json_set_text(object, "name", line->name);
    lcm_json_set_text(object, "title", line->title);
    lcm_json_set_text(object, "datasheet", line->datasheet);
    lcm_json_set_text(object, "mark", lcm_mark_names[line->mark]);
    lcm_json_set_text(object, "remark", line->remark);
    lcm_json_set_text(object, "station_mark", lcm_mark_names[line->station_mark]);
    lcm_json_set_text(object, "evidence", line->evidence);
    lcm_json_set_text(object, "answer_mark", lcm_mark_names[line->answer_mark]);
    lcm_json_set_text(object, "answer_remark", line->answer_remark);
    lcm_json_set_signoff(object, "answered", &line->answered);
    json_object_set_boolean_member(object, "overruled", line->is_overruled);
    json_object_set_boolean_member(object, "outdated", line->is_outdated);
    describe_sizes(lcm_json_add_array(object, "sizes"), line);
}

/* "Module width x Module height". The caller frees it. */
static char *list_sizes(const LcmFeedbackLine *line)
{
    GString *text = g_string_new(NULL);

    for (unsigned i = 0; i < line->n_sizes; i++)
        g_string_append_printf(text, "%s%s", i > 0 ? " x " : "", line->sizes[i].limit.title);
    return g_string_free(text, FALSE);
}

static void print_line(const LcmCli *cli, const LcmFeedbackLine *line)
{
    g_autofree char *sizes = list_sizes(line);

    lcm_cli_print(cli, "  %-5s %-5s %s (%s)\n", line->number, lcm_mark_describe(line->mark),
                  line->title, line->name);
    if (line->datasheet != NULL)
        lcm_cli_print(cli, "%16sDatasheet: %s\n", "", line->datasheet);
    if (line->remark != NULL)
        lcm_cli_print(cli, "%16s%s\n", "", line->remark);
    else if (line->n_sizes > 0)
        lcm_cli_print(cli, "%16sTo measure: %s\n", "", sizes);
}

bool lcm_cmd_feedback_show(LcmCli *cli, GError **error)
{
    g_autoptr(LcmLot) lot = lcm_cli_load_lot(cli, "ID", error);
    g_autoptr(LcmFeedbackSheet) sheet = lot ? lcm_feedback_sheet_load(cli->db, lot, error) : NULL;

    if (sheet == NULL)
        return false;
    lcm_print_lot_heading(cli, lot);
    lcm_json_set_text(cli->reply, "lot", lot->record->name);
    lcm_json_set_text(cli->reply, "module", lot->record->part);
    json_object_set_boolean_member(cli->reply, "simulated", lot->record->simulated);

    JsonArray *lines = lcm_json_add_array(cli->reply, "lines");
    for (unsigned i = 0; i < sheet->sections->len; i++) {
        const LcmFeedbackSection *section = lcm_feedback_get_section(sheet, i);

        lcm_cli_print(cli, "\n%s %s\n", section->number, section->title);
        for (unsigned j = 0; j < section->lines->len; j++) {
            print_line(cli, lcm_feedback_get_line(section, j));
            describe_line(lcm_json_add_object(lines), lcm_feedback_get_line(section, j));
        }
    }
    lcm_cli_print(cli, "\n%s %s\n", sheet->summary_line.number, sheet->summary_line.title);
    if (sheet->summary_line.remark != NULL)
        lcm_cli_print(cli, "  %s\n", sheet->summary_line.remark);
    lcm_json_set_text(cli->reply, "summary", sheet->summary_line.remark);
    lcm_json_set_signoff(cli->reply, "summary_answered", &sheet->summary_line.answered);
    return true;
}

/* What is not given is kept from the line's earlier answer, unless the mark is "blank". New sizes
 * are judged afresh, and a reason is never kept. */
static bool read_answer(const LcmCli *cli, const LcmFeedbackLine *line, LcmFeedbackAnswer *answer,
                        GStringChunk *strings, GError **error)
{
    const char *mark = lcm_cli_get(cli, "MARK");
    const char *measured = lcm_cli_get(cli, "measured");
    g_autofree char *earlier_sizes = lcm_feedback_join_sizes(line);

    *answer = (LcmFeedbackAnswer){.line = line->name, .remark = lcm_cli_get(cli, "remark")};
    if (mark == NULL && measured == NULL && answer->remark == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, "give pass, ng or blank, --measured or --remark");
    if (mark != NULL && !lcm_mark_parse(mark, &answer->mark))
        return lcm_fail(error, LCM_ERROR_INPUT, "MARK must be pass, ng or blank, not \"%s\"", mark);

    const bool keeps = mark == NULL || answer->mark != LCM_MARK_BLANK;
    if (mark == NULL && (measured == NULL || line->answer_mark == LCM_MARK_NG))
        answer->mark = line->answer_mark;
    if (keeps && answer->remark == NULL)
        answer->remark = line->answer_remark;
    if (keeps || measured != NULL)
        lcm_feedback_split_sizes(answer, measured ? measured : earlier_sizes, strings);
    return true;
}

static bool reply_with_line(LcmCli *cli, const LcmLot *lot, const char *name, GError **error)
{
    g_autoptr(LcmFeedbackSheet) sheet = lcm_feedback_sheet_load(cli->db, lot, error);

    if (sheet == NULL)
        return false;
    print_line(cli, lcm_feedback_find_line(sheet, name));
    describe_line(cli->reply, lcm_feedback_find_line(sheet, name));
    return true;
}

bool lcm_cmd_feedback_answer(LcmCli *cli, GError **error)
{
    const char *name = lcm_cli_get(cli, "LINE");
    g_autoptr(LcmLot) lot = lcm_cli_load_lot(cli, "ID", error);
    g_autoptr(LcmFeedbackSheet) sheet = lot ? lcm_feedback_sheet_load(cli->db, lot, error) : NULL;
    g_autoptr(GStringChunk) strings = g_string_chunk_new(64);
    LcmAction action = {LCM_ACTION_ANSWER_FEEDBACK, .loaded_lot = lot};

    if (sheet == NULL)
        return false;

    const LcmFeedbackLine *line = lcm_feedback_find_line(sheet, name);
    if (line == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        "the feedback sheet has no line \"%s\"; `feedback show` lists them", name);
    return read_answer(cli, line, &action.feedback, strings, error) &&
           lcm_cli_act(cli, action, error) && reply_with_line(cli, lot, line->name, error);
}

static void add_row(GString *csv, const LcmFeedbackLine *line)
{
    g_autofree char *title = g_strjoin(" ", line->number, line->title, NULL);
    g_autofree char *sizes = list_sizes(line);
    g_autofree char *measured = lcm_feedback_join_sizes(line);
    const char *const cells[LCM_FEEDBACK_N_COLUMNS] = {
        [LCM_FEEDBACK_COLUMN_LINE] = line->name,
        [LCM_FEEDBACK_COLUMN_TITLE] = title,
        [LCM_FEEDBACK_COLUMN_DATASHEET] = line->datasheet,
        [LCM_FEEDBACK_COLUMN_STATION] = line->evidence,
        [LCM_FEEDBACK_COLUMN_SIZES] = sizes,
        [LCM_FEEDBACK_COLUMN_MEASURED] = measured,
        [LCM_FEEDBACK_COLUMN_ANSWER] = lcm_mark_describe(line->answer_mark),
        [LCM_FEEDBACK_COLUMN_REMARK] = line->answer_remark,
        [LCM_FEEDBACK_COLUMN_REASON] = line->answered.reason,
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cells); i++)
        lcm_csv_add_text(csv, cells[i]);
    lcm_csv_end_row(csv);
}

bool lcm_cmd_feedback_template(LcmCli *cli, GError **error)
{
    g_autoptr(LcmLot) lot = lcm_cli_load_lot(cli, "ID", error);
    g_autoptr(LcmFeedbackSheet) sheet = lot ? lcm_feedback_sheet_load(cli->db, lot, error) : NULL;

    if (sheet == NULL)
        return false;

    g_autoptr(GPtrArray) lines = lcm_feedback_list_lines(sheet);
    g_autoptr(GString) csv = lcm_csv_new();
    for (size_t i = 0; i < LCM_FEEDBACK_N_COLUMNS; i++)
        lcm_csv_add_text(csv, lcm_feedback_columns[i].name);
    lcm_csv_end_row(csv);
    for (unsigned i = 0; i < lines->len; i++)
        add_row(csv, lines->pdata[i]);
    return lcm_cli_write_template(
        cli, csv, "Fill in measured, answer (pass or ng), remark and reason.", error);
}

bool lcm_cmd_feedback_import(LcmCli *cli, GError **error)
{
    const LcmAction action = {LCM_ACTION_IMPORT_FEEDBACK, .lot = lcm_cli_get(cli, "ID")};

    if (!lcm_cli_act(cli, action, error))
        return false;
    lcm_cli_print(cli, "New answers: %u\n", cli->result.n_stored);
    json_object_set_int_member(cli->reply, "imported", cli->result.n_stored);
    return true;
}
