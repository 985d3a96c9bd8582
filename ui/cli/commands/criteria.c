/* Commands that show a module's criteria, and apply them to a file. Neither opens the records. */
#include "db/records/unit.h"
#include "station/bench/specs.h"
#include "station/judging/finding.h"
#include "station/judging/findings-file.h"
#include "station/spec/rules/rule.h"
#include "ui/cli/commands/commands.h"

static void show_conditions(LcmCli *cli, const LcmCriteria *criteria)
{
    JsonArray *entries = lcm_json_add_array(cli->reply, "conditions");

    lcm_cli_print(cli, "\nConditions\n");
    for (unsigned i = 0; i < criteria->conditions->len; i++) {
        const LcmCondition *condition = criteria->conditions->pdata[i];
        JsonObject *entry = lcm_json_add_object(entries);

        lcm_cli_print(cli, "  %s%s: %s\n", condition->title, condition->assumed ? " (assumed)" : "",
                      condition->text);
        lcm_json_set_text(entry, "title", condition->title);
        lcm_json_set_text(entry, "text", condition->text);
        lcm_json_set_text(entry, "assumed",
                          condition->assumed ? "The sheet does not state it." : NULL);
    }

    const unsigned months = criteria->acceptance_months;
    if (months > 0) {
        lcm_cli_print(cli, "  Acceptance: within %u month%s of arrival\n", months,
                      months > 1 ? "s" : "");
        json_object_set_int_member(cli->reply, "acceptance_months", months);
    } else {
        json_object_set_null_member(cli->reply, "acceptance_months");
    }
}

static void show_classes(LcmCli *cli, const LcmCriteria *criteria)
{
    JsonArray *entries = lcm_json_add_array(cli->reply, "classes");

    lcm_cli_print(cli, "\nClasses\n");
    for (unsigned i = 0; i < criteria->n_classes; i++) {
        const LcmClass *class = &criteria->classes[i];
        JsonObject *entry = lcm_json_add_object(entries);

        lcm_cli_print(cli, "  %s: AQL %s\n", class->name, lcm_decimal_format(class->aql, 0).text);
        lcm_json_set_text(entry, "class", class->name);
        lcm_json_set_number(entry, "aql", lcm_decimal_to_double(class->aql));
    }
}

static void show_table(LcmCli *cli, JsonObject *entry, const LcmSpec *spec, const LcmClause *clause)
{
    JsonArray *kinds = lcm_json_add_array(entry, "kinds");
    JsonArray *rows = lcm_json_add_array(entry, "table");

    if (clause->rule == NULL)
        return;

    g_autofree char *names = lcm_kinds_list(clause->rule->kinds);
    g_autoptr(GPtrArray) lines = lcm_rule_describe(clause->rule, &spec->profile->glass);
    lcm_cli_print(cli, "         Logged as: %s%s\n", names,
                  clause->is_yes_no ? "; or as yes/no" : "");
    for (unsigned i = 0; i < clause->rule->kinds->len; i++)
        json_array_add_string_element(kinds,
                                      ((const LcmKind *)clause->rule->kinds->pdata[i])->name);
    for (unsigned i = 0; i < lines->len; i++) {
        lcm_cli_print(cli, "         - %s\n", (const char *)lines->pdata[i]);
        json_array_add_string_element(rows, lines->pdata[i]);
    }
}

static void show_clause(LcmCli *cli, JsonObject *entry, const LcmSpec *spec,
                        const LcmClause *clause)
{
    const LcmClass *class = &spec->criteria->classes[clause->class_index];

    lcm_cli_print(cli, "  %-6s %s [%s; %s, AQL %s]\n", clause->number, clause->text, clause->name,
                  class->name, lcm_decimal_format(class->aql, 0).text);
    lcm_json_set_text(entry, "clause", clause->number);
    lcm_json_set_text(entry, "name", clause->name);
    lcm_json_set_text(entry, "text", clause->text);
    lcm_json_set_text(entry, "group", clause->group->name);
    lcm_json_set_text(entry, "class", class->name);
    lcm_json_set_number(entry, "aql", lcm_decimal_to_double(class->aql));
    json_object_set_boolean_member(entry, "yes_no", clause->is_yes_no);
    lcm_json_set_text(entry, "assumed", clause->assumed);
    show_table(cli, entry, spec, clause);
    if (clause->assumed != NULL)
        lcm_cli_print(cli, "         (assumed) %s\n", clause->assumed);
}

static void show_groups(LcmCli *cli, const LcmSpec *spec)
{
    const LcmCriteria *criteria = spec->criteria;
    JsonArray *groups = lcm_json_add_array(cli->reply, "groups");
    JsonArray *clauses = lcm_json_add_array(cli->reply, "clauses");

    for (unsigned i = 0; i < criteria->groups->len; i++) {
        const LcmGroup *group = criteria->groups->pdata[i];
        JsonObject *entry = lcm_json_add_object(groups);

        lcm_cli_print(cli, "\n%s\n", group->title);
        lcm_json_set_text(entry, "group", group->name);
        lcm_json_set_text(entry, "title", group->title);
        json_object_set_boolean_member(entry, "in_checklist", group->in_checklist);
        for (unsigned j = 0; j < criteria->clauses->len; j++) {
            const LcmClause *clause = criteria->clauses->pdata[j];
            if (clause->group == group)
                show_clause(cli, lcm_json_add_object(clauses), spec, clause);
        }
    }
}

static void show_fields(LcmCli *cli, JsonObject *entry, const LcmKind *kind)
{
    JsonArray *required = lcm_json_add_array(entry, "required");
    JsonArray *optional = lcm_json_add_array(entry, "optional");

    for (unsigned field = LCM_FIELD_LENGTH; field <= LCM_FIELD_ROW; field <<= 1) {
        const bool needed = kind->required_fields & field;
        if (!(kind->useful_fields & field))
            continue;
        lcm_cli_print(cli, needed ? " %s" : " [%s]", lcm_field_get_name(field));
        json_array_add_string_element(needed ? required : optional, lcm_field_get_name(field));
    }
    lcm_cli_print(cli, "\n");
}

static void show_kinds(LcmCli *cli, const LcmCriteria *criteria)
{
    JsonArray *entries = lcm_json_add_array(cli->reply, "kinds");

    lcm_cli_print(cli, "\nMeasured kinds, and their columns in a findings file\n");
    for (unsigned i = 0; i < criteria->kinds->len; i++) {
        const LcmKind *kind = criteria->kinds->pdata[i];
        JsonObject *entry = lcm_json_add_object(entries);

        lcm_cli_print(cli, "  %-19s %-6s %s:", kind->name, kind->clause->number, kind->title);
        lcm_json_set_text(entry, "kind", kind->name);
        lcm_json_set_text(entry, "title", kind->title);
        lcm_json_set_text(entry, "clause", kind->clause->number);
        show_fields(cli, entry, kind);
    }
}

bool lcm_cmd_criteria(LcmCli *cli, GError **error)
{
    const char *part = lcm_cli_get(cli, "PART");

    if ((part != NULL) == lcm_cli_has(cli, "module"))
        return lcm_fail(error, LCM_ERROR_INPUT, "give either PART or --module");

    g_autoptr(LcmSpec) spec = lcm_spec_load(part ? part : lcm_cli_get(cli, "module"), error);
    if (spec == NULL)
        return false;
    lcm_cli_print(cli, "%s is inspected by the criteria %s.\n", spec->profile->part,
                  spec->criteria->name);
    lcm_json_set_text(cli->reply, "module", spec->profile->part);
    lcm_json_set_text(cli->reply, "criteria", spec->criteria->name);
    show_conditions(cli, spec->criteria);
    show_classes(cli, spec->criteria);
    show_groups(cli, spec);
    show_kinds(cli, spec->criteria);
    return true;
}

static LcmVerdict get_verdict(const LcmListedUnit *unit, const GPtrArray *reasons)
{
    LcmVerdict verdict = unit->answered ? LCM_VERDICT_PASS : LCM_VERDICT_INCOMPLETE;

    for (unsigned i = 0; i < reasons->len; i++) {
        const LcmJudged judged = ((const LcmReason *)reasons->pdata[i])->judged;
        if (judged == LCM_JUDGED_NG)
            return LCM_VERDICT_NG;
        if (judged == LCM_JUDGED_OPEN)
            verdict = LCM_VERDICT_INCOMPLETE;
    }
    return verdict;
}

static void list_clauses(JsonArray *numbers, const GPtrArray *reasons, LcmJudged judged)
{
    const LcmClause *last = NULL;

    for (unsigned i = 0; i < reasons->len; i++) {
        const LcmReason *reason = reasons->pdata[i];
        if (reason->judged == judged && reason->clause != last) {
            last = reason->clause;
            json_array_add_string_element(numbers, last->number);
        }
    }
}

static void report_unit(JsonObject *entry, const LcmListedUnit *unit, const GPtrArray *reasons)
{
    lcm_json_set_text(entry, "serial", unit->serial);
    lcm_json_set_text(entry, "verdict", lcm_verdict_names[get_verdict(unit, reasons)]);
    list_clauses(lcm_json_add_array(entry, "failed"), reasons, LCM_JUDGED_NG);
    list_clauses(lcm_json_add_array(entry, "open"), reasons, LCM_JUDGED_OPEN);

    JsonArray *texts = lcm_json_add_array(entry, "reasons");
    for (unsigned i = 0; i < reasons->len; i++) {
        const LcmReason *reason = reasons->pdata[i];
        g_autofree char *text = g_strconcat(reason->clause->number, ": ", reason->text, NULL);
        json_array_add_string_element(texts, text);
    }
}

static void print_unit(const LcmCli *cli, const LcmListedUnit *unit, const GPtrArray *reasons)
{
    static const char *const marks[] = {"ok", "open", "NG"};

    lcm_cli_print(cli, "%s: %s%s\n", unit->serial, lcm_verdict_names[get_verdict(unit, reasons)],
                  unit->answered ? "" : ", as its defect is blank");
    for (unsigned i = 0; i < reasons->len; i++) {
        const LcmReason *reason = reasons->pdata[i];
        lcm_cli_print(cli, "  %-4s %s: %s\n", marks[reason->judged], reason->clause->number,
                      reason->text);
    }
}

static LcmVerdict find_worst(const unsigned *counts)
{
    if (counts[LCM_VERDICT_NG] > 0)
        return LCM_VERDICT_NG;
    return counts[LCM_VERDICT_PASS] > 0 && counts[LCM_VERDICT_INCOMPLETE] == 0
               ? LCM_VERDICT_PASS
               : LCM_VERDICT_INCOMPLETE;
}

/* `counts` are of units, by their verdict. */
static void conclude(LcmCli *cli, const LcmFindingsFile *file, const unsigned *counts)
{
    const LcmVerdict worst = find_worst(counts);

    for (unsigned i = 0; i < file->warnings->len; i++)
        lcm_cli_print(cli, "warning: %s\n", (const char *)file->warnings->pdata[i]);
    if (file->units->len == 0)
        lcm_cli_print(cli, "INCOMPLETE: the file names no unit.\n");
    else
        lcm_cli_print(cli, "%s: %u passed, %u NG, %u incomplete. Nothing was stored.\n",
                      lcm_verdict_names[worst], counts[LCM_VERDICT_PASS], counts[LCM_VERDICT_NG],
                      counts[LCM_VERDICT_INCOMPLETE]);
    lcm_json_set_text(cli->reply, "verdict", lcm_verdict_names[worst]);
    lcm_json_set_texts(cli->reply, "file_warnings", file->warnings);
    cli->exit = lcm_verdict_get_exit(worst);
}

bool lcm_cmd_judge(LcmCli *cli, GError **error)
{
    g_autoptr(LcmSpec) spec = lcm_spec_load(lcm_cli_get(cli, "module"), error);

    if (spec == NULL)
        return false;

    g_autoptr(LcmFindingsFile) file = lcm_findings_file_read(spec, lcm_cli_get(cli, "FILE.csv"),
                                                             lcm_cli_get(cli, "encoding"), error);
    if (file == NULL)
        return false;

    JsonArray *entries = lcm_json_add_array(cli->reply, "units");
    unsigned counts[LCM_VERDICT_NG + 1] = {0};
    for (unsigned i = 0; i < file->units->len; i++) {
        const LcmListedUnit *unit = file->units->pdata[i];
        g_autoptr(GPtrArray) reasons =
            lcm_judge(spec, (const LcmFinding *)unit->findings->data, unit->findings->len);

        counts[get_verdict(unit, reasons)]++;
        if (cli->wants_json)
            report_unit(lcm_json_add_object(entries), unit, reasons);
        else
            print_unit(cli, unit, reasons);
    }
    conclude(cli, file, counts);
    return true;
}
