/* Adding a findings file to a lot. For each serial that it answers, it takes the place of the same
 * operator's earlier files, and counts beside those of others. */
#include "db/queries/unit-queries.h"
#include "station/actions/job.h"
#include "station/actions/new-serials.h"
#include "station/lots/units/finding-history.h"

static bool read_findings(LcmJob *job, const LcmSpec *spec, GError **error)
{
    const LcmAction *action = job->action;

    job->findings =
        job->serial
            ? lcm_findings_file_make(spec, job->serial, action->findings, action->n_findings, error)
            : lcm_findings_file_read(spec, action->file.path, action->file.encoding, error);
    if (job->findings != NULL)
        lcm_job_warn(job, job->findings->warnings);
    return job->findings != NULL;
}

bool lcm_job_read_findings(LcmJob *job, GError **error)
{
    return read_findings(job, job->lot->terms->spec, error);
}

bool lcm_job_read_sample_findings(LcmJob *job, GError **error)
{
    g_autoptr(LcmQualification) qualification = lcm_job_load_qualification(job, error);

    job->spec = qualification ? g_steal_pointer(&qualification->spec) : NULL;
    return job->spec != NULL && read_findings(job, job->spec, error);
}

typedef struct {
    LcmJob *job;
    const char *file_name;
    LcmNewSerials *new_serials;
} Importing;

static GPtrArray *judge_imported(const LcmUnit *unit, const LcmTerms *terms)
{
    g_autoptr(GArray) views = lcm_unit_view_findings(unit, terms);
    g_autoptr(GArray) findings = g_array_new(FALSE, FALSE, sizeof(LcmFinding));

    for (unsigned i = 0; i < views->len; i++) {
        const LcmFindingView *view = &g_array_index(views, LcmFindingView, i);
        if (view->logged->listing_id != 0 && view->reason != NULL)
            g_array_append_val(findings, view->logged->finding);
    }
    return lcm_judge(terms->spec, (const void *)findings->data, findings->len);
}

static bool fails_clause(const GPtrArray *reasons, const LcmClause *clause)
{
    for (unsigned i = 0; i < reasons->len; i++) {
        const LcmReason *reason = reasons->pdata[i];
        if (reason->judged == LCM_JUDGED_NG && reason->clause == clause)
            return true;
    }
    return false;
}

/* Whether the earlier files fail a clause that these rows do not. */
static bool lifts_clause(const LcmUnit *unit, const LcmTerms *terms, const GArray *findings)
{
    g_autoptr(GPtrArray) earlier = judge_imported(unit, terms);
    g_autoptr(GPtrArray) later =
        lcm_judge(terms->spec, (const void *)findings->data, findings->len);

    for (unsigned i = 0; i < earlier->len; i++) {
        const LcmReason *reason = earlier->pdata[i];
        if (reason->judged == LCM_JUDGED_NG && !fails_clause(later, reason->clause))
            return true;
    }
    return false;
}

static LcmListingScope choose_scope(const LcmJob *job, const LcmUnit *unit, const GArray *findings)
{
    if (job->action->file.adds)
        return LCM_SUPERSEDES_NONE;
    if (job->signoff.reason == NULL)
        return LCM_SUPERSEDES_OWN;
    if (job->lot->terms->mode == LCM_MODE_PRODUCTION && unit->first_verdict == LCM_VERDICT_NG &&
        lifts_clause(unit, job->lot->terms, findings) && !job->action->file.mends_mistake)
        return LCM_SUPERSEDES_REWORKED;
    return LCM_SUPERSEDES_ALL;
}

static void add_rows(const Importing *importing, const LcmUnit *unit, const LcmListedUnit *listed)
{
    const LcmJob *job = importing->job;
    const LcmListing listing = {
        .run_id = unit->run ? unit->run->id : 0,
        .answered = true,
        .file = importing->file_name,
        .note = listed->note,
        .signoff = job->signoff,
        .scope = choose_scope(job, unit, listed->findings),
    };
    const int64_t unit_id = lcm_lot_enter_unit(job->db, job->lot, unit);
    LcmLoggedFinding logged = {
        .run_id = listing.run_id,
        .listing_id = lcm_db_add_listing(job->db, unit_id, &listing),
        .logged.by = listing.signoff.by,
    };

    for (unsigned i = 0; i < listed->findings->len; i++) {
        logged.finding = g_array_index(listed->findings, LcmFinding, i);
        lcm_db_add_finding(job->db, unit_id, &logged);
    }
}

static bool fails_class(const GPtrArray *reasons, unsigned class_index)
{
    for (unsigned i = 0; i < reasons->len; i++) {
        const LcmReason *reason = reasons->pdata[i];
        if (reason->judged == LCM_JUDGED_NG && reason->clause->class_index == class_index)
            return true;
    }
    return false;
}

/* Both are of LcmReason. NULL if every class that failed still does. */
static const LcmClause *find_lifted(const GPtrArray *before, const GPtrArray *after)
{
    for (unsigned i = 0; i < before->len; i++) {
        const LcmReason *reason = before->pdata[i];
        if (reason->judged == LCM_JUDGED_NG && !fails_class(after, reason->clause->class_index))
            return reason->clause;
    }
    return NULL;
}

/* Another failure of the unit is no excuse: once that is taken back, this NG would have been lifted
 * without a name. */
static bool check_nothing_is_lifted(const Importing *importing, const LcmUnit *before,
                                    const LcmUnit *after, GError **error)
{
    g_autoptr(GPtrArray) earlier = judge_imported(before, importing->job->lot->terms);
    g_autoptr(GPtrArray) later = judge_imported(after, importing->job->lot->terms);
    const LcmClause *lifted = find_lifted(before->reasons, after->reasons);

    if (lifted == NULL)
        lifted = find_lifted(earlier, later);
    return lcm_db_check(importing->job->db, error) &&
           (lifted == NULL ||
            lcm_fail(error, LCM_ERROR_INPUT,
                     _("%s would lift the NG of unit %s under clause %s. That needs a name "
                       "and a reason (--by and --reason)."),
                     importing->file_name, before->record->serial, lifted->number));
}

static bool is_same_finding(const LcmFinding *a, const LcmFinding *b)
{
    return g_str_equal(a->defect, b->defect) && a->length_nm == b->length_nm &&
           a->width_nm == b->width_nm && a->depth_nm == b->depth_nm && a->x_nm == b->x_nm &&
           a->y_nm == b->y_nm && a->column == b->column && a->row == b->row;
}

static bool take_same(GArray *findings, const LcmFinding *wanted)
{
    for (unsigned i = 0; i < findings->len; i++) {
        if (is_same_finding(&g_array_index(findings, LcmFinding, i), wanted)) {
            g_array_remove_index(findings, i);
            return true;
        }
    }
    return false;
}

static void warn_of_dropped(const Importing *importing, const LcmUnit *before, const LcmUnit *after)
{
    g_autoptr(GArray) kept = g_array_copy(after->findings);
    g_autoptr(GString) dropped = g_string_new(NULL);

    for (unsigned i = 0; i < before->findings->len; i++) {
        const LcmFinding *finding = lcm_unit_get_finding(before, i);

        if (take_same(kept, finding))
            continue;
        g_string_append_printf(dropped, "%s%s", dropped->len > 0 ? ", " : "", finding->defect);
        if (finding->length_nm != LCM_DECIMAL_NONE)
            g_string_append_printf(dropped, " %s mm",
                                   lcm_decimal_format(finding->length_nm, 0).text);
    }
    if (dropped->len > 0)
        g_ptr_array_add(
            importing->job->result.warnings,
            g_strdup_printf(_("unit %s: this file replaces an earlier one, and drops: %s"),
                            before->record->serial, dropped->str));
}

static bool import_unit(const Importing *importing, const LcmListedUnit *listed, GError **error)
{
    const LcmJob *job = importing->job;
    g_autoptr(LcmUnit) before = lcm_lot_load_unit(job->db, job->lot, listed->serial);

    if (!before->in_lot && !lcm_new_serials_admit(importing->new_serials, listed->serial, error)) {
        g_prefix_error(error, "%s: ", importing->file_name);
        return false;
    }
    add_rows(importing, before, listed);
    if (before->findings->len == 0)
        return lcm_db_check(job->db, error);

    const bool awaited_ruling = (before->lacks & LCM_LACKS_RULING) != 0;
    const bool must_stay_ng = before->verdict == LCM_VERDICT_NG && job->signoff.reason == NULL;
    g_autoptr(LcmUnit) after = lcm_lot_load_unit(job->db, job->lot, listed->serial);
    if (after->findings->len > LCM_MAX_FINDINGS)
        return lcm_fail(error, LCM_ERROR_INPUT, _("a unit can have at most %d findings"),
                        LCM_MAX_FINDINGS);
    if (awaited_ruling && (after->lacks & LCM_LACKS_RULING) == 0)
        g_ptr_array_add(
            job->result.warnings,
            g_strdup_printf(_("unit %s had a finding that waited for a ruling, and this file "
                              "replaces it"),
                            listed->serial));
    warn_of_dropped(importing, before, after);
    return must_stay_ng ? check_nothing_is_lifted(importing, before, after, error)
                        : lcm_db_check(job->db, error);
}

bool lcm_do_import_findings(LcmJob *job, GError **error)
{
    g_autofree char *file_name = g_filename_display_basename(job->action->file.path);
    g_autoptr(LcmNewSerials) new_serials = lcm_new_serials_new(job->lot, job->result.warnings);
    const Importing importing = {job, file_name, new_serials};

    for (unsigned i = 0; i < job->findings->units->len; i++) {
        const LcmListedUnit *listed = job->findings->units->pdata[i];

        if (listed->answered && !import_unit(&importing, listed, error))
            return false;
        job->result.n_stored += listed->answered;
    }
    return true;
}
