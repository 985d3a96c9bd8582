#include "station/lots/edits/answers.h"

#include <glib/gi18n.h>

#include "db/queries/unit-queries.h"
#include "fixtures/base/error.h"
#include "station/common/names.h"
#include "station/lots/edits/edit.h"
#include "station/spec/part-number.h"

static bool begin_answering(LcmEdit *edit, const LcmInspection *inspection, GError **error)
{
    return lcm_edit_begin_existing(edit, inspection->db, inspection->lot, inspection->serial,
                                   error) &&
           (edit->unit->run != NULL ||
            lcm_fail(error, LCM_ERROR_INPUT, _("unit %s needs its automatic test first"),
                     inspection->serial));
}

static bool store_answer(LcmEdit *edit, unsigned check, LcmAnswer *answer, GError **error)
{
    answer->run_id = edit->unit->run->id;
    answer->check = lcm_terms_get_check(edit->lot->terms, check)->name;
    lcm_db_add_answer(edit->db, edit->unit->record->id, answer);
    return lcm_edit_commit(edit, error);
}

bool lcm_inspection_answer(const LcmInspection *inspection, unsigned check, const LcmClause *clause,
                           GError **error)
{
    const bool is_count =
        lcm_terms_get_check(inspection->lot->terms, check)->kind == LCM_CHECK_COUNT;
    g_auto(LcmEdit) edit = {0};
    LcmAnswer answer = {
        .kind = clause ? LCM_ANSWER_NG : LCM_ANSWER_PASS,
        .clause = clause ? clause->number : NULL,
        .signoff = {inspection->operator_name, is_count ? "ruled" : NULL, NULL},
    };

    if (clause != NULL && !clause->is_yes_no)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("clause %s is judged by size and count: log the finding instead"),
                        clause->number);
    if (!begin_answering(&edit, inspection, error))
        return false;
    if (is_count && clause == NULL && edit.unit->n_miscounts < LCM_MAX_MISCOUNTS)
        return lcm_fail(error, LCM_ERROR_INPUT, _("the count of unit %s needs no ruling"),
                        inspection->serial);
    if (clause == NULL && edit.unit->answers[check] == LCM_ANSWER_NG)
        answer.signoff.reason = "in place of an NG";
    return store_answer(&edit, check, &answer, error);
}

bool lcm_inspection_count(const LcmInspection *inspection, unsigned check, unsigned n_shown,
                          unsigned n_counted, GError **error)
{
    g_autofree char *note = g_strdup_printf("%u shown, %u counted", n_shown, n_counted);
    g_auto(LcmEdit) edit = {0};
    LcmAnswer answer = {
        .kind = n_shown == n_counted ? LCM_ANSWER_PASS : LCM_ANSWER_MISCOUNT,
        .signoff = {inspection->operator_name, note, NULL},
    };

    if (!begin_answering(&edit, inspection, error))
        return false;
    if (edit.unit->n_miscounts >= LCM_MAX_MISCOUNTS)
        return lcm_fail(error, LCM_ERROR_INPUT, _("the count was wrong twice, and needs a ruling"));
    return store_answer(&edit, check, &answer, error);
}

bool lcm_inspection_rule_on_count(const LcmInspection *inspection, LcmRuling ruling, GError **error)
{
    const LcmTerms *terms = inspection->lot->terms;
    const unsigned index = lcm_terms_find_count(terms);
    const LcmClause *missing_dots = lcm_terms_get_check(terms, index)->clauses->pdata[0];

    return lcm_inspection_answer(inspection, index, ruling == LCM_RULING_NG ? missing_dots : NULL,
                                 error);
}

static bool log_finding(const LcmInspection *inspection, const LcmFinding *finding,
                        bool falls_with_run, GError **error)
{
    LcmLoggedFinding logged = {.finding = *finding, .logged.by = inspection->operator_name};
    g_auto(LcmEdit) edit = {0};

    if (!lcm_edit_begin(&edit, inspection->db, inspection->lot, inspection->serial, error) ||
        !lcm_unit_check_finding(edit.unit, edit.lot->terms, &logged.finding, error))
        return false;

    const int64_t unit_id = lcm_edit_enter_unit(&edit, error);
    if (unit_id == 0)
        return false;
    logged.run_id = falls_with_run && edit.unit->run ? edit.unit->run->id : 0;
    lcm_db_add_finding(edit.db, unit_id, &logged);
    return lcm_edit_commit(&edit, error);
}

bool lcm_inspection_log(const LcmInspection *inspection, const LcmFinding *finding, GError **error)
{
    return log_finding(inspection, finding, true, error);
}

/* No fault of the fixture changes a label, so voiding a run leaves it. In production, each
 * inspection starts afresh. */
bool lcm_inspection_log_label(const LcmInspection *inspection, const char *label, GError **error)
{
    const LcmSpec *spec = inspection->lot->terms->spec;
    g_autoptr(GPtrArray) differences = lcm_part_compare(label, spec->profile->part);
    g_autofree char *note = g_strdup_printf("label: %s", label);
    LcmFinding finding = lcm_finding_make(spec->criteria->automatic[LCM_DEFECT_WRONG_TYPE]);

    if (differences->len == 0)
        return lcm_fail(error, LCM_ERROR_INPUT, _("the label names the lot's own part"));
    finding.note = note;
    return log_finding(inspection, &finding, inspection->lot->terms->mode == LCM_MODE_PRODUCTION,
                       error);
}

static bool begin_on_finding(LcmEdit *edit, const LcmInspection *inspection, int64_t finding_id,
                             unsigned *index, GError **error)
{
    if (!lcm_edit_begin_existing(edit, inspection->db, inspection->lot, inspection->serial, error))
        return false;
    for (*index = 0; *index < edit->unit->findings->len; ++*index)
        if (lcm_unit_get_finding(edit->unit, *index)->id == finding_id)
            return true;
    return lcm_fail(error, LCM_ERROR_NOT_FOUND, _("unit %s has no finding %u in force"),
                    inspection->serial, (unsigned)finding_id);
}

bool lcm_inspection_rule(const LcmInspection *inspection, int64_t finding_id, LcmRuling ruling,
                         const char *reason, GError **error)
{
    const LcmSignoff signoff = {inspection->operator_name, reason, NULL};
    g_auto(LcmEdit) edit = {0};
    unsigned index = 0;

    if (!begin_on_finding(&edit, inspection, finding_id, &index, error))
        return false;

    const LcmRuling earlier = lcm_unit_get_finding(edit.unit, index)->ruling;
    if (earlier == LCM_RULING_NONE && !lcm_unit_is_finding_open(edit.unit, index))
        return lcm_fail(error, LCM_ERROR_INPUT, _("the tables decide finding %u: %s"),
                        (unsigned)finding_id, lcm_reasons_find(edit.unit->reasons, index)->text);
    if (!lcm_signoff_check(&signoff, earlier == LCM_RULING_NG && ruling != earlier, error))
        return false;
    lcm_db_rule(edit.db, finding_id, ruling, &signoff);
    return lcm_edit_commit(&edit, error);
}

bool lcm_inspection_withdraw(const LcmInspection *inspection, int64_t finding_id,
                             const char *reason, GError **error)
{
    const LcmSignoff signoff = {inspection->operator_name, reason, NULL};
    g_auto(LcmEdit) edit = {0};
    unsigned index = 0;

    if (!lcm_signoff_check(&signoff, true, error) ||
        !begin_on_finding(&edit, inspection, finding_id, &index, error))
        return false;
    lcm_db_withdraw(edit.db, finding_id, &signoff);
    return lcm_edit_commit(&edit, error);
}
