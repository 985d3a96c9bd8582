#include "ui/cli/bench/questions.h"

#include <string.h>

#include "station/judging/fields.h"
#include "ui/cli/bench/touch.h"
#include "ui/cli/core/terminal.h"

static const LcmUnit *get_unit(const LcmFace *face)
{
    return lcm_socket_state_get_unit(face->state);
}

static const LcmSpec *get_spec(const LcmFace *face)
{
    return face->state->lot->terms->spec;
}

/* It takes a line, or the answer that was about to come would be taken for the next serial. */
static bool tell_of_withdrawal(const LcmFace *face, GError **error)
{
    g_autofree char *line = lcm_terminal_ask(
        face->cli->text,
        "  Nothing more is asked: the run was voided, or the lot closed, elsewhere. Press Enter: ",
        error);

    return line != NULL;
}

/* Asks until one of `letters` is typed. It gives none if the question goes meanwhile. */
static bool ask_letter(LcmFace *face, const char *prompt, const char *letters, char *letter,
                       GError **error)
{
    const LcmSocketState *state = face->state;
    const unsigned turn = state->turn;
    const bool lacked_pattern = lcm_socket_state_lacks_pattern(state);

    lcm_cli_print(face->cli, "  %s: ", prompt);
    while (state->turn == turn && lcm_socket_state_lacks_pattern(state) == lacked_pattern) {
        g_autofree char *line = NULL;

        if (!lcm_face_listen_for_keys(face, &line, error))
            break;
        if (line == NULL)
            continue;
        if (strlen(g_strstrip(line)) == 1 && strchr(letters, g_ascii_tolower(*line)) != NULL) {
            *letter = g_ascii_tolower(*line);
            return true;
        }
        lcm_cli_print(face->cli, "  Type one of those letters, then Enter.\n  %s: ", prompt);
    }
    lcm_cli_print(face->cli, "\n");
    return *error == NULL && (lcm_socket_state_is_asking(state) || tell_of_withdrawal(face, error));
}

static void list_clauses(const LcmFace *face, const LcmCheck *check)
{
    for (unsigned i = 0; i < check->clauses->len; i++) {
        const LcmClause *clause = check->clauses->pdata[i];
        lcm_cli_print(face->cli, "  %-6s %s%s\n", clause->number, clause->text,
                      clause->is_yes_no ? "" : " (f, to measure)");
    }
}

static bool ask_clause(const LcmFace *face, GError **error)
{
    const LcmCheck *check = lcm_socket_state_get_check(face->state);

    if (check->kind != LCM_CHECK_CHECKLIST)
        list_clauses(face, check);

    g_autofree char *number =
        lcm_terminal_ask(face->cli->text, "  Which clause? Enter for none: ", error);
    if (number == NULL || *number == '\0')
        return number != NULL;
    return lcm_shift_take(face->shift, &(LcmEvent){LCM_EVENT_FAIL, .text = number}, error);
}

static bool ask_fields(const LcmFace *face, const LcmKind *kind, LcmFinding *finding,
                       GError **error)
{
    for (size_t i = 0; i < LCM_N_FINDING_FIELDS; i++) {
        const LcmFindingField *field = &lcm_finding_fields[i];
        g_autofree char *prompt = g_strdup_printf(
            "  %s%s? ", field->title, kind->required_fields & field->field ? "" : " (or Enter)");

        if ((kind->useful_fields & field->field) == 0)
            continue;

        g_autofree char *text = lcm_terminal_ask(face->cli->text, prompt, error);
        if (text == NULL || !lcm_finding_field_parse(field, text, finding, error))
            return false;
    }
    return true;
}

static bool ask_finding(const LcmFace *face, GError **error)
{
    static const char *const words[] = {"Within limits", "Left to you", "NG"};
    const LcmCriteria *criteria = get_spec(face)->criteria;

    for (unsigned i = 0; i < criteria->kinds->len; i++) {
        const LcmKind *listed = criteria->kinds->pdata[i];
        lcm_cli_print(face->cli, "  %-19s %s\n", listed->name, listed->title);
    }

    g_autofree char *name =
        lcm_terminal_ask(face->cli->text, "  Which kind? Enter for none: ", error);
    if (name == NULL || *name == '\0')
        return name != NULL;

    const LcmKind *kind = lcm_criteria_find_kind(criteria, name);
    if (kind == NULL)
        return lcm_fail(error, LCM_ERROR_INPUT, "there is no kind \"%s\"", name);

    LcmEvent event = {LCM_EVENT_FINDING, .finding = lcm_finding_make(kind->name)};
    if (!ask_fields(face, kind, &event.finding, error) ||
        !lcm_shift_take(face->shift, &event, error))
        return false;

    const LcmUnit *unit = get_unit(face);
    const LcmReason *reason = lcm_reasons_find(unit->reasons, unit->findings->len - 1);
    lcm_cli_print(face->cli, "  %s. %s: %s\n", words[reason->judged], reason->clause->number,
                  reason->text);
    return true;
}

static bool send_count(const LcmFace *face, char digit, GError **error)
{
    const LcmEvent event = {LCM_EVENT_COUNT, .n_counted = (unsigned)g_ascii_digit_value(digit)};
    const unsigned n_miscounts = get_unit(face)->n_miscounts;

    if (!lcm_shift_take(face->shift, &event, error))
        return false;
    if (get_unit(face)->n_miscounts > n_miscounts)
        lcm_cli_print(face->cli, "  That is not what was drawn.%s\n",
                      lcm_socket_state_is_counting(face->state) ? " The marks are drawn anew."
                                                                : "");
    return true;
}

static bool take_letter(LcmFace *face, const char *prompt, const char *letters, GError **error)
{
    const bool is_ruling = face->state->stage == LCM_STAGE_RULING;
    char letter = 0;

    if (!ask_letter(face, prompt, letters, &letter, error))
        return false;
    switch (letter) {
    case 0:
        return true;
    case 'p':
        return lcm_face_send(face, LCM_EVENT_PASS, error);
    case 'n':
        return is_ruling ? lcm_face_send(face, LCM_EVENT_FAIL, error) : ask_clause(face, error);
    case 'f':
        return ask_finding(face, error);
    case 'b':
        return lcm_face_send(face, LCM_EVENT_BACK, error);
    case 'l':
        return lcm_face_send(face, is_ruling ? LCM_EVENT_SKIP : LCM_EVENT_PUT_ASIDE, error);
    case 'r':
        return lcm_face_send(face, LCM_EVENT_AGAIN, error);
    case 'c':
        return lcm_face_send(face, LCM_EVENT_SKIP, error);
    default:
        return send_count(face, letter, error);
    }
}

static bool ask_check(LcmFace *face, GError **error)
{
    const LcmSocketState *state = face->state;
    const LcmCheck *check = lcm_socket_state_get_check(state);
    const LcmAnswerKind earlier = get_unit(face)->answers[state->check];
    g_autofree char *title = lcm_check_describe(check);

    lcm_cli_print(face->cli, "%s [%u/%u] %s. ", state->serial, state->check + 1,
                  state->lot->terms->checks->len, title);
    if (lcm_socket_state_lacks_pattern(state)) {
        lcm_cli_print(face->cli, "Not shown: %s\n", state->trouble);
        return take_letter(face,
                           state->module_lost ? "r test it again, c go on to the checklist, l later"
                                              : "r try again, c go on to the checklist, l later",
                           "rcl", error);
    }
    if (lcm_socket_state_is_counting(state)) {
        lcm_cli_print(face->cli, "%s\n", state->pattern.look_for);
        return take_letter(face, "0 to 9, b back, l later", "0123456789bl", error);
    }
    if (check->kind == LCM_CHECK_COUNT) {
        lcm_cli_print(face->cli, "Two counts were wrong. Does it show %u marks now?\n",
                      state->n_marks);
    } else if (check->kind == LCM_CHECK_PATTERN) {
        lcm_cli_print(face->cli, "%s\n", state->pattern.look_for);
    } else {
        lcm_cli_print(face->cli, "Look for:\n");
        list_clauses(face, check);
    }
    if (earlier == LCM_ANSWER_PASS || earlier == LCM_ANSWER_NG)
        lcm_cli_print(face->cli, "  The answer so far is %s.\n",
                      earlier == LCM_ANSWER_PASS ? "pass" : "NG");
    return take_letter(face, "p pass, n NG, f log a finding, b back, l later", "pnfbl", error);
}

static bool ask_ruling(LcmFace *face, GError **error)
{
    g_autofree char *text =
        lcm_finding_describe(get_spec(face), lcm_socket_state_get_finding(face->state));

    lcm_cli_print(face->cli, "The tables leave this to you: %s\n", text);
    return take_letter(face, "p pass, n NG, l later", "pnl", error);
}

bool lcm_questions_offer_retest(LcmFace *face, bool *is_wanted, GError **error)
{
    char letter = 0;

    lcm_terminal_discard_input();

    const bool is_answered = ask_letter(face, "r test it again, l later", "rl", &letter, error);
    *is_wanted = letter == 'r';
    return is_answered;
}

bool lcm_questions_ask(LcmFace *face, GError **error)
{
    const LcmSocketState *state = face->state;

    lcm_terminal_discard_input(); /* what was typed before a question was put is no answer */
    while (lcm_socket_state_is_asking(state)) {
        if (state->stage == LCM_STAGE_TOUCH) {
            if (!lcm_cli_press_targets(face, error))
                return false;
        } else if (!lcm_face_check_trouble(face, error) ||
                   (!(state->stage == LCM_STAGE_RULING ? ask_ruling : ask_check)(face, error) &&
                    !lcm_face_forgive(face, error))) {
            return false;
        }
    }
    return true;
}
