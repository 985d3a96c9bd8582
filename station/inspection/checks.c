/* Stepping through a unit's patterns, checklist and rulings. */
#include <glib/gi18n.h>

#include "patterns/cross-hair.h"
#include "station/inspection/socket-private.h"

static bool is_of_checklist(const LcmSocketState *state)
{
    return lcm_socket_state_get_check(state)->kind == LCM_CHECK_CHECKLIST;
}

static void show(LcmSocket *socket)
{
    LcmSocketState *state = socket->state;
    LcmRig *rig = socket->rig;
    g_autoptr(GError) cause = NULL;

    if (is_of_checklist(state)) {
        socket->is_watching = state->module_lost = false;
        state->shown = lcm_rig_release(rig, &cause) && lcm_rig_connect(rig, &cause);
    } else if (lcm_socket_recognise_module(socket)) {
        state->shown =
            lcm_rig_show(rig, &state->pattern,
                         lcm_socket_state_get_check(state)->kind == LCM_CHECK_COUNT, &cause);
        socket->is_watching |= state->shown;
    } else {
        state->shown = false;
        return;
    }
    lcm_socket_note_trouble(socket, cause);
}

static void check_bench(LcmSocket *socket)
{
    g_autoptr(GError) cause = NULL;

    if (!lcm_socket_watch_module(socket) || lcm_rig_check(socket->rig, &cause))
        return;
    socket->state->shown = false;
    lcm_socket_note_trouble(socket, cause);
}

void lcm_socket_watch_pattern(LcmSocket *socket)
{
    if (socket->state->shown)
        check_bench(socket);
    else
        show(socket);
}

bool lcm_socket_point(LcmSocket *socket, const LcmPoint *point, GError **error)
{
    const LcmPattern cross_hair = lcm_cross_hair_make(point->column, point->row, point->on_white);

    if (socket->state->stage != LCM_STAGE_CHECK)
        return true;
    if (point->visible)
        return lcm_socket_recognise_module(socket)
                   ? lcm_rig_show(socket->rig, &cross_hair, false, error)
                   : lcm_fail(error, LCM_ERROR_NOT_SHOWN, "%s", socket->state->trouble);
    show(socket);
    return true;
}

static void ask(LcmSocket *socket, unsigned index)
{
    LcmSocketState *state = socket->state;
    const LcmCheck *check = lcm_terms_get_check(state->lot->terms, index);

    state->check = index;
    socket->furthest = MAX(socket->furthest, index);
    if (check->kind == LCM_CHECK_PATTERN)
        state->pattern = *check->pattern;
    if (check->kind == LCM_CHECK_COUNT)
        state->pattern = lcm_rig_make_count(socket->rig, &state->n_marks);
    lcm_socket_enter(socket, LCM_STAGE_CHECK);
    show(socket);
}

bool lcm_unit_is_inspected_anew(const LcmUnit *unit)
{
    unsigned n_runs = 0;

    for (unsigned i = 0; i < unit->record->runs->len; i++)
        n_runs += lcm_run_counts(unit->record->runs->pdata[i]);
    return n_runs > 1 && unit->run != NULL && unit->verdict != LCM_VERDICT_NG;
}

/* What was answered before the latest test may have been seen on another module. */
static bool is_stale(const LcmUnit *unit, const LcmCheck *check)
{
    if (!lcm_unit_is_inspected_anew(unit))
        return false;
    for (unsigned i = 0; i < unit->listings->len; i++)
        if (((const LcmListing *)unit->listings->pdata[i])->run_id == unit->run->id)
            return false;
    for (unsigned i = 0; i < unit->record->answers->len; i++) {
        const LcmAnswer *answer = &g_array_index(unit->record->answers, LcmAnswer, i);

        if (answer->run_id == unit->run->id && g_str_equal(answer->check, check->name))
            return false;
    }
    return true;
}

bool lcm_socket_wants_pattern(const LcmSocket *socket)
{
    const LcmUnit *unit = lcm_socket_state_get_unit(socket->state);

    if (unit == NULL || socket->work->manner.asks != LCM_ASKS_ALL)
        return false;

    const LcmTerms *terms = socket->state->lot->terms;
    for (unsigned i = 0; i < terms->checks->len; i++) {
        const LcmCheck *check = lcm_terms_get_check(terms, i);

        if (check->kind != LCM_CHECK_CHECKLIST &&
            (lcm_unit_needs_check(unit, terms, i) || is_stale(unit, check)))
            return true;
    }
    return false;
}

/* On a retest, or after going back, the operator comes through answered checks too. */
static bool is_asked_again(const LcmSocket *socket, const LcmUnit *unit, unsigned index)
{
    const LcmCheck *check = lcm_terms_get_check(socket->state->lot->terms, index);
    const bool is_passed_again =
        index <= socket->furthest && socket->furthest > 0 && check->kind != LCM_CHECK_COUNT;

    return is_stale(unit, check) || (is_passed_again && unit->verdict != LCM_VERDICT_NG);
}

void lcm_socket_ask_from(LcmSocket *socket, unsigned first)
{
    const LcmSocketState *state = socket->state;
    const LcmUnit *unit = lcm_socket_state_get_unit(state);
    const LcmTerms *terms = state->lot->terms;
    const unsigned n_checks = terms->checks->len;

    /* To the end, and round again for any that has been left open. */
    for (unsigned i = first; i < first + n_checks; i++) {
        const unsigned index = i % n_checks;

        if (state->skips_patterns && lcm_terms_get_check(terms, index)->kind != LCM_CHECK_CHECKLIST)
            continue;
        if (lcm_unit_needs_check(unit, terms, index) ||
            (i < n_checks && is_asked_again(socket, unit, index))) {
            ask(socket, index);
            return;
        }
    }
    lcm_socket_ask_ruling_from(socket, 0);
}

void lcm_socket_ask_ruling_from(LcmSocket *socket, int64_t first_id)
{
    const LcmUnit *unit = lcm_socket_state_get_unit(socket->state);

    for (unsigned i = 0; i < unit->findings->len; i++) {
        if (lcm_unit_is_finding_open(unit, i) && lcm_unit_get_finding(unit, i)->id >= first_id) {
            socket->state->finding_id = lcm_unit_get_finding(unit, i)->id;
            lcm_socket_enter(socket, LCM_STAGE_RULING);
            return;
        }
    }
    lcm_socket_enter(socket, LCM_STAGE_VERDICT);
}

static bool check_answerable(LcmSocket *socket, GError **error)
{
    if (socket->state->shown)
        check_bench(socket);
    return !lcm_socket_state_lacks_pattern(socket->state) ||
           lcm_fail(error, LCM_ERROR_NOT_SHOWN,
                    _("The module is not showing the pattern, so that was not recorded."));
}

/* A lost adapter or a loose module blanks the glass too, and must not become an NG. */
static bool check_blamable(LcmSocket *socket, GError **error)
{
    LcmSocketState *state = socket->state;
    g_autoptr(GError) cause = NULL;

    if (state->stage != LCM_STAGE_CHECK || is_of_checklist(state))
        return true;
    if (!check_answerable(socket, error))
        return false;
    if (lcm_rig_verify(socket->rig, &cause))
        return true;
    state->shown = false;
    lcm_socket_note_trouble(socket, cause);
    return lcm_fail(error, LCM_ERROR_NOT_SHOWN, _("The NG was not recorded: %s"), state->trouble);
}

/* `clause` is NULL for Pass. */
static bool answer(LcmSocket *socket, const char *clause, GError **error)
{
    const unsigned check = socket->state->check;

    if (!lcm_socket_act(socket,
                        (LcmAction){.kind = LCM_ACTION_ANSWER_CHECK,
                                    .check = {.index = check, .clause = clause}},
                        error))
        return false;
    lcm_socket_ask_from(socket, check + 1);
    return true;
}

static bool count(LcmSocket *socket, unsigned n_counted, GError **error)
{
    const LcmSocketState *state = socket->state;
    const LcmAction action = {
        .kind = LCM_ACTION_COUNT,
        .check = {state->check, .n_shown = state->n_marks, .n_counted = n_counted}};

    if (lcm_socket_state_get_check(state)->kind != LCM_CHECK_COUNT)
        return lcm_fail(error, LCM_ERROR_INPUT, _("Nothing is being counted."));
    if (!check_answerable(socket, error) || !lcm_socket_act(socket, action, error))
        return false;
    if (n_counted == state->n_marks)
        lcm_socket_ask_from(socket, state->check + 1);
    else if (lcm_socket_state_is_counting(state))
        ask(socket, state->check);
    else
        lcm_socket_enter(socket, LCM_STAGE_CHECK);
    return true;
}

bool lcm_socket_answer_check(LcmSocket *socket, const LcmEvent *event, GError **error)
{
    switch (event->kind) {
    case LCM_EVENT_PASS:
        return check_answerable(socket, error) && answer(socket, NULL, error);
    case LCM_EVENT_FAIL:
        return check_blamable(socket, error) &&
               answer(socket, event->text ? event->text : "", error);
    case LCM_EVENT_COUNT:
        return count(socket, event->n_counted, error);
    case LCM_EVENT_SKIP:
        socket->state->skips_patterns = true;
        lcm_socket_ask_from(socket, socket->state->check);
        return true;
    default:
        show(socket);
        return true;
    }
}

bool lcm_socket_answer_ruling(LcmSocket *socket, const LcmEvent *event, GError **error)
{
    const int64_t finding_id = socket->state->finding_id;
    const LcmAction action = {.kind = LCM_ACTION_RULE_FINDING,
                              .id = finding_id,
                              .ruling =
                                  event->kind == LCM_EVENT_PASS ? LCM_RULING_PASS : LCM_RULING_NG};

    if (event->kind == LCM_EVENT_COUNT || event->kind == LCM_EVENT_AGAIN)
        return lcm_socket_refuse_unasked(error);
    if (event->kind != LCM_EVENT_SKIP && !lcm_socket_act(socket, action, error))
        return false;
    lcm_socket_ask_ruling_from(socket, finding_id + 1);
    return true;
}

void lcm_socket_go_back(LcmSocket *socket)
{
    unsigned index = 0;

    if (lcm_socket_state_find_earlier_check(socket->state, &index))
        ask(socket, index);
}

/* A finding can settle the unit, or call for a ruling. */
static bool store_finding(LcmSocket *socket, LcmAction action, GError **error)
{
    const LcmSocketState *state = socket->state;

    if (!lcm_socket_act(socket, action, error))
        return false;

    const LcmUnit *unit = lcm_socket_state_get_unit(state);
    if (state->stage == LCM_STAGE_RULING)
        lcm_socket_ask_ruling_from(socket, 0);
    else if (state->stage != LCM_STAGE_CHECK)
        lcm_socket_enter(socket, LCM_STAGE_VERDICT);
    else if (unit->verdict == LCM_VERDICT_NG &&
             !lcm_unit_needs_check(unit, state->lot->terms, state->check))
        lcm_socket_ask_from(socket, state->check);
    return true;
}

bool lcm_socket_log_finding(LcmSocket *socket, const LcmFinding *finding, GError **error)
{
    if (lcm_socket_state_get_unit(socket->state) == NULL)
        return lcm_socket_refuse_no_unit(error);
    return check_blamable(socket, error) &&
           store_finding(socket, (LcmAction){.kind = LCM_ACTION_LOG_FINDING, .finding = *finding},
                         error);
}

bool lcm_socket_log_label(LcmSocket *socket, GError **error)
{
    LcmSocketState *state = socket->state;

    if (state->label != NULL &&
        !store_finding(socket, (LcmAction){.kind = LCM_ACTION_LOG_LABEL, .label = state->label},
                       error))
        return false;
    g_clear_pointer(&state->label, g_free);
    return true;
}
