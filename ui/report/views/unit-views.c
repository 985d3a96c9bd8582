/* What is said about a unit, and about what people found, measured and answered on it. */
#include <glib/gi18n.h>

#include "station/spec/measurement.h"
#include "ui/report/views/views.h"

LcmView *lcm_view_unit(const LcmLot *lot, const LcmPlace *place)
{
    const LcmUnit *unit = place->unit;
    LcmView *view = lcm_view_new(_("VOIDED"), LCM_TONE_PLAIN);
    g_autoptr(GPtrArray) lacks = lcm_unit_describe_lacks(unit, lot->terms);

    view->title = unit->record->serial;
    if (!unit->in_lot)
        return view;
    view->word = _(lcm_verdict_names[unit->verdict]);
    view->tone = lcm_tone_of_verdict(unit->verdict);
    for (unsigned i = 0; i < unit->failures->len; i++)
        lcm_view_add_line(view, LCM_TONE_BAD,
                          lcm_view_keep(view, lcm_failure_describe(lcm_unit_get_failure(unit, i))));
    lcm_view_add_line(view, LCM_TONE_PLAIN, lcm_suspicion_describe(unit->suspicion));
    if (place->outside_sample)
        lcm_view_add_aside(view, _("It is outside its class's sample, and is not counted."));
    if (unit->is_judged_otherwise_now)
        lcm_view_add_aside(view, _("This is what was stored when the lot was closed. Today its "
                                   "records would be judged otherwise."));
    lcm_view_add_lines(view, LCM_TONE_WARNING, lacks);
    return view;
}

static void add_note(LcmView *view, const char *note)
{
    if (note != NULL)
        lcm_view_add_aside(view, lcm_view_format(view, _("Note: %s"), note));
}

LcmView *lcm_view_finding(const LcmSpec *spec, const LcmFindingView *finding)
{
    static const LcmTone tones[LCM_FINDING_SUPERSEDED + 1] = {
        [LCM_FINDING_WITHIN] = LCM_TONE_GOOD,
        [LCM_FINDING_OPEN] = LCM_TONE_WARNING,
        [LCM_FINDING_NG] = LCM_TONE_BAD,
    };
    const LcmLoggedFinding *logged = finding->logged;
    const LcmReason *reason = finding->reason;
    LcmView *view = lcm_view_new(_(lcm_finding_state_names[finding->state]), tones[finding->state]);

    view->title = lcm_view_keep(view, lcm_finding_describe(spec, &logged->finding));
    if (reason != NULL)
        lcm_view_add_line(view, LCM_TONE_PLAIN,
                          lcm_view_format(view, "%s: %s", reason->clause->number, reason->text));
    add_note(view, logged->finding.note);
    lcm_view_add_signoff(view, logged->listing_id != 0 ? _("Imported") : _("Logged"),
                         &logged->logged);
    lcm_view_add_signoff(view,
                         logged->finding.ruling == LCM_RULING_NG ? _("Ruled NG") : _("Ruled Pass"),
                         &logged->ruled);
    lcm_view_add_signoff(view, _("Withdrawn"), &logged->withdrawn);
    return view;
}

LcmView *lcm_view_reading(const LcmProfile *profile, const LcmReadingView *reading)
{
    const LcmMeasurement *taken = &reading->measurement;
    g_autofree char *value = lcm_measurement_describe_value(taken);
    g_autofree char *limits = lcm_measurement_describe_limits(taken, profile);
    LcmView *view = lcm_view_new(_(lcm_reading_outcome_names[taken->outcome]),
                                 lcm_tone_of_reading(taken->outcome));

    view->title = lcm_view_format(view, "%s: %s (%s)", _(lcm_measurement_get_title(taken, profile)),
                                  value, limits);
    if (reading->state != LCM_READING_IN_FORCE) {
        view->word =
            lcm_view_format(view, "%s, %s", view->word, _(lcm_reading_state_names[reading->state]));
        view->tone = LCM_TONE_PLAIN;
    }
    lcm_view_add_signoff(view, lcm_view_keep(view, lcm_reading_describe_origin(reading->logged)),
                         &reading->logged->logged);
    lcm_view_add_line(view, LCM_TONE_WARNING,
                      lcm_view_keep(view, lcm_reading_describe_overdue(reading->logged)));
    lcm_view_add_signoff(view, _("Withdrawn"), &reading->logged->withdrawn);
    return view;
}

/* The latest that was given at the station. */
static const LcmAnswer *find_answer(const LcmUnit *unit, const LcmCheck *check, LcmAnswerKind kind)
{
    for (unsigned i = unit->record->answers->len; i-- > 0;) {
        const LcmAnswer *answer = &g_array_index(unit->record->answers, LcmAnswer, i);
        if (answer->kind == kind && g_str_equal(answer->check, check->name))
            return answer;
    }
    return NULL;
}

LcmView *lcm_view_answer(const LcmUnit *unit, const LcmTerms *terms, unsigned index)
{
    static const LcmTone tones[] = {
        [LCM_ANSWER_PASS] = LCM_TONE_GOOD,
        [LCM_ANSWER_NG] = LCM_TONE_BAD,
        [LCM_ANSWER_MISCOUNT] = LCM_TONE_WARNING,
    };
    const LcmCheck *check = lcm_terms_get_check(terms, index);
    const LcmAnswerKind kind = unit->answers[index];
    const LcmAnswer *answer = find_answer(unit, check, kind);
    /* An imported row says that a check was gone through, not how it came out. */
    LcmView *view =
        kind == LCM_ANSWER_PASS && unit->listings->len > 0 && unit->verdict == LCM_VERDICT_NG
            ? lcm_view_new(_("gone through"), LCM_TONE_PLAIN)
            : lcm_view_new(_(lcm_answer_names[kind]), tones[kind]);

    view->title = lcm_view_keep(view, lcm_check_describe(check));
    if (kind != LCM_ANSWER_NONE && answer != NULL)
        lcm_view_add_signoff(view, _("Answered"), &answer->signoff);
    else if (kind != LCM_ANSWER_NONE && unit->listings->len > 0)
        lcm_view_add_aside(view, _("by the imported findings"));
    return view;
}

LcmView *lcm_view_import(const LcmUnit *unit)
{
    LcmView *view = lcm_view_new(NULL, LCM_TONE_PLAIN);

    for (unsigned i = 0; i < unit->listings->len; i++) {
        const LcmListing *listing = unit->listings->pdata[i];

        lcm_view_add_signoff(view, lcm_view_format(view, _("Imported from %s"), listing->file),
                             &listing->signoff);
        add_note(view, listing->note);
    }
    return view;
}
