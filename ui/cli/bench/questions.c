#include "ui/cli/bench/questions.h"

#include <string.h>

#include "station/bench/touch/panel.h"
#include "ui/cli/bench/touch.h"
#include "ui/cli/core/terminal.h"

typedef struct {
    const LcmCli *cli;
    LcmRig *rig;
    const LcmInspection *inspection;
    const LcmTerms *terms;
    unsigned index;      /* of the check in hand */
    bool left;           /* for later */
    bool only_checklist; /* as the module shows nothing */
} Asking;

static const LcmUnit *get_unit(const Asking *asking)
{
    return lcm_lot_find_unit(asking->inspection->lot, asking->inspection->serial);
}

/* A mistake of the operator's is said, and is no reason to stop. */
static bool forgive(const Asking *asking, GError **error)
{
    if (!lcm_error_is_refusal(*error))
        return false;
    lcm_cli_print(asking->cli, "  %s\n", (*error)->message);
    g_clear_error(error);
    return true;
}

/* Asks until one of `letters` is typed. 0 at a signal or the end of the input. */
static char ask_letter(const Asking *asking, const char *prompt, const char *letters,
                       GError **error)
{
    for (;;) {
        g_autofree char *reply = lcm_terminal_ask(asking->cli->text, prompt, error);

        if (reply == NULL)
            return 0;
        if (strlen(reply) == 1 && strchr(letters, g_ascii_tolower(*reply)) != NULL)
            return g_ascii_tolower(*reply);
        lcm_cli_print(asking->cli, "  Type one of those letters, then Enter.\n");
    }
}

static bool is_at_hand(const Asking *asking, unsigned index)
{
    return !asking->only_checklist ||
           lcm_terms_get_check(asking->terms, index)->kind == LCM_CHECK_CHECKLIST;
}

/* The count is left out: it is answered once. */
static void go_back(Asking *asking)
{
    for (unsigned i = asking->index; i-- > 0;) {
        if (is_at_hand(asking, i) &&
            lcm_terms_get_check(asking->terms, i)->kind != LCM_CHECK_COUNT) {
            asking->index = i;
            return;
        }
    }
}

static void advance(Asking *asking)
{
    do
        asking->index++;
    while (asking->index < asking->terms->checks->len &&
           !(is_at_hand(asking, asking->index) &&
             lcm_unit_needs_check(get_unit(asking), asking->terms, asking->index)));
}

static bool answer(Asking *asking, const LcmClause *clause, GError **error)
{
    if (!lcm_inspection_answer(asking->inspection, asking->index, clause, error))
        return false;
    advance(asking);
    return true;
}

static void list_clauses(const Asking *asking, const LcmCheck *check)
{
    for (unsigned i = 0; i < check->clauses->len; i++) {
        const LcmClause *clause = check->clauses->pdata[i];
        lcm_cli_print(asking->cli, "  %-6s %s%s\n", clause->number, clause->text,
                      clause->is_yes_no ? "" : " (f, to measure)");
    }
}

static bool ask_clause(Asking *asking, const LcmCheck *check, GError **error)
{
    if (check->kind != LCM_CHECK_CHECKLIST)
        list_clauses(asking, check);

    g_autofree char *number =
        lcm_terminal_ask(asking->cli->text, "  Which clause? Enter for none: ", error);
    if (number == NULL || *number == '\0')
        return number != NULL;

    const LcmClause *clause = lcm_criteria_find_clause(asking->terms->spec->criteria, number);
    if (clause == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, "there is no clause \"%s\"", number);
    return answer(asking, clause, error);
}

static bool ask_fields(const Asking *asking, const LcmKind *kind, LcmFinding *finding,
                       GError **error)
{
    for (size_t i = 0; i < LCM_N_FINDING_FIELDS; i++) {
        const LcmFindingField *field = &lcm_finding_fields[i];
        g_autofree char *prompt = g_strdup_printf(
            "  %s%s? ", field->title, kind->required_fields & field->field ? "" : " (or Enter)");

        if ((kind->useful_fields & field->field) == 0)
            continue;

        g_autofree char *text = lcm_terminal_ask(asking->cli->text, prompt, error);
        if (text == NULL || !lcm_finding_field_parse(field, text, finding, error))
            return false;
    }
    return true;
}

static bool ask_finding(Asking *asking, GError **error)
{
    const LcmCriteria *criteria = asking->terms->spec->criteria;

    for (unsigned i = 0; i < criteria->kinds->len; i++) {
        const LcmKind *listed = criteria->kinds->pdata[i];
        lcm_cli_print(asking->cli, "  %-19s %s\n", listed->name, listed->title);
    }

    g_autofree char *name =
        lcm_terminal_ask(asking->cli->text, "  Which kind? Enter for none: ", error);
    if (name == NULL || *name == '\0')
        return name != NULL;

    const LcmKind *kind = lcm_criteria_find_kind(criteria, name);
    if (kind == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, "there is no kind \"%s\"", name);

    LcmFinding finding = lcm_finding_make(kind->name);
    if (!ask_fields(asking, kind, &finding, error) ||
        !lcm_inspection_log(asking->inspection, &finding, error))
        return false;

    static const char *const words[] = {"Within limits", "Left to you", "NG"};
    const LcmUnit *unit = get_unit(asking);
    const LcmReason *reason = lcm_reasons_find(unit->reasons, unit->findings->len - 1);
    lcm_cli_print(asking->cli, "  %s. %s: %s\n", words[reason->judged], reason->clause->number,
                  reason->text);
    return true;
}

static bool obey(Asking *asking, const LcmCheck *check, char letter, GError **error)
{
    switch (letter) {
    case 'p':
        return answer(asking, NULL, error);
    case 'n':
        return ask_clause(asking, check, error);
    case 'f':
        return ask_finding(asking, error);
    case 'b':
        go_back(asking);
        return true;
    case 'l':
        asking->left = true;
        return true;
    default:
        return false;
    }
}

static bool take_letter(Asking *asking, const LcmCheck *check, GError **error)
{
    const LcmAnswerKind earlier = get_unit(asking)->answers[asking->index];

    if (earlier == LCM_ANSWER_PASS || earlier == LCM_ANSWER_NG)
        lcm_cli_print(asking->cli, "  The answer so far is %s.\n",
                      earlier == LCM_ANSWER_PASS ? "pass" : "NG");

    const char letter =
        ask_letter(asking, "  p pass, n NG, f log a finding, b back, l later: ", "pnfbl", error);
    return obey(asking, check, letter, error);
}

/* A module that takes no pattern is no reason to stop the batch. A lost adapter is. */
static bool offer_retry(Asking *asking, GError **error)
{
    if (asking->rig->fixture == NULL)
        return false;
    lcm_cli_print(asking->cli, "Not shown: %s\n", (*error)->message);
    g_clear_error(error);

    const char letter =
        ask_letter(asking, "  r try again, c go on to the checklist, l later: ", "rcl", error);
    asking->left = letter == 'l';
    asking->only_checklist = letter == 'c';
    if (asking->only_checklist)
        advance(asking);
    return letter != 0;
}

static bool take_count(Asking *asking, const LcmCheck *check, unsigned n_shown, GError **error)
{
    const char letter = ask_letter(asking, "  0 to 9, b back, l later: ", "0123456789bl", error);

    if (!g_ascii_isdigit(letter))
        return obey(asking, check, letter, error);

    const unsigned n_counted = (unsigned)g_ascii_digit_value(letter);
    if (!lcm_inspection_count(asking->inspection, asking->index, n_shown, n_counted, error))
        return false;
    if (n_counted == n_shown)
        advance(asking);
    else
        lcm_cli_print(asking->cli, "  That is not what was drawn. The marks are drawn anew.\n");
    return true;
}

static bool ask_count(Asking *asking, const LcmCheck *check, GError **error)
{
    unsigned n_shown = 0;
    const LcmPattern pattern = lcm_rig_make_count(asking->rig, &n_shown);

    if (!lcm_rig_show(asking->rig, &pattern, true, error))
        return offer_retry(asking, error);
    if (get_unit(asking)->n_miscounts < LCM_MAX_MISCOUNTS) {
        lcm_cli_print(asking->cli, "%s\n", pattern.look_for);
        return take_count(asking, check, n_shown, error);
    }
    lcm_cli_print(asking->cli, "Two counts were wrong. Does it show %u marks now?\n", n_shown);
    return take_letter(asking, check, error);
}

static bool ask_pattern(Asking *asking, const LcmCheck *check, GError **error)
{
    if (!lcm_rig_show(asking->rig, check->pattern, false, error))
        return offer_retry(asking, error);
    lcm_cli_print(asking->cli, "%s\n", check->pattern->look_for);
    return take_letter(asking, check, error);
}

static bool ask_check(Asking *asking, GError **error)
{
    const LcmCheck *check = lcm_terms_get_check(asking->terms, asking->index);
    g_autofree char *title = lcm_check_describe(check);

    lcm_cli_print(asking->cli, "%s [%u/%u] %s. ", asking->inspection->serial, asking->index + 1,
                  asking->terms->checks->len, title);
    if (check->kind == LCM_CHECK_COUNT)
        return ask_count(asking, check, error);
    if (check->kind == LCM_CHECK_PATTERN)
        return ask_pattern(asking, check, error);
    lcm_cli_print(asking->cli, "Look for:\n");
    list_clauses(asking, check);
    return lcm_rig_release(asking->rig, error) && take_letter(asking, check, error);
}

static bool ask_ruling(const Asking *asking, unsigned index, GError **error)
{
    const LcmFinding *finding = lcm_unit_get_finding(get_unit(asking), index);
    g_autofree char *text = lcm_finding_describe(asking->terms->spec, finding);

    lcm_cli_print(asking->cli, "The tables leave this to you: %s\n", text);

    const char letter = ask_letter(asking, "  p pass, n NG, l later: ", "pnl", error);
    if (letter == 0 || letter == 'l')
        return letter != 0;
    return lcm_inspection_rule(asking->inspection, finding->id,
                               letter == 'p' ? LCM_RULING_PASS : LCM_RULING_NG, NULL, error);
}

static bool ask_for_presses(const Asking *asking, GError **error)
{
    LcmPressingEnd end;

    if (!lcm_unit_needs_touch(get_unit(asking), asking->terms) ||
        !lcm_touch_is_testable(asking->rig->profile, asking->rig->wiring) ||
        lcm_cli_press_unit(asking->cli, asking->rig, asking->inspection, &end, error))
        return true;

    /* As with a pattern, a loose module is no reason to stop the batch. */
    if (asking->rig->fixture == NULL || !g_error_matches(*error, LCM_ERROR, LCM_ERROR_STATION))
        return false;
    lcm_cli_print(asking->cli, "The touch panel is not judged: %s\n", (*error)->message);
    g_clear_error(error);
    return true;
}

bool lcm_questions_ask(const LcmCli *cli, LcmRig *rig, const LcmInspection *inspection,
                       GError **error)
{
    Asking asking = {cli, rig, inspection, inspection->lot->terms, 0, false, false};

    lcm_terminal_discard_input(); /* what was typed before a question was put is no answer */
    if (!ask_for_presses(&asking, error))
        return false;
    asking.index = lcm_unit_find_next_check(get_unit(&asking), asking.terms);
    while (asking.index < asking.terms->checks->len && !asking.left)
        if (!ask_check(&asking, error) && !forgive(&asking, error))
            return false;
    for (unsigned i = 0; !asking.left && i < get_unit(&asking)->findings->len; i++)
        if (lcm_unit_is_finding_open(get_unit(&asking), i) && !ask_ruling(&asking, i, error))
            return false;
    return true;
}
