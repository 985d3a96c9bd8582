/* Adding a findings file to a lot. For each serial that it answers, it supersedes the earlier ones.
 */
#include "db/queries/unit-queries.h"
#include "station/actions/job.h"
#include "station/actions/new-serials.h"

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

static void add_rows(const Importing *importing, const LcmUnit *unit, const LcmListedUnit *listed)
{
    const LcmJob *job = importing->job;
    const LcmListing listing = {
        .run_id = unit->run ? unit->run->id : 0,
        .answered = true,
        .file = importing->file_name,
        .note = listed->note,
        .signoff = job->signoff,
    };
    const int64_t unit_id = unit->record->id
                                ? unit->record->id
                                : lcm_db_add_unit(job->db, job->lot->record->id, listed->serial);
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

/* A failed run does not count: once voided, it would leave the NG lifted without a name. */
static bool is_found_defective(const LcmUnit *unit, unsigned class_index)
{
    for (unsigned i = 0; i < unit->failures->len; i++) {
        const LcmFailure *failure = lcm_unit_get_failure(unit, i);
        if (failure->run == NULL && failure->clause->class_index == class_index)
            return true;
    }
    return false;
}

static bool check_nothing_is_lifted(const Importing *importing, const LcmUnit *before,
                                    const LcmUnit *after, GError **error)
{
    for (unsigned i = 0; i < before->failures->len; i++) {
        const LcmFailure *failure = lcm_unit_get_failure(before, i);
        const LcmClause *clause = failure->clause;

        if (failure->run == NULL && !is_found_defective(after, clause->class_index))
            return lcm_db_check(importing->job->db, error) &&
                   lcm_fail(error, LCM_ERROR_INPUT,
                            _("%s would lift the NG of unit %s under clause %s. That needs a name "
                              "and a reason (--by and --reason)."),
                            importing->file_name, before->record->serial, clause->number);
    }
    return true;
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

    const bool awaited_ruling = (before->lacks & LCM_LACKS_RULING) != 0;
    const bool must_stay_ng = before->verdict == LCM_VERDICT_NG && job->signoff.reason == NULL;
    g_autoptr(LcmUnit) after = awaited_ruling || must_stay_ng
                                   ? lcm_lot_load_unit(job->db, job->lot, listed->serial)
                                   : NULL;
    if (awaited_ruling && (after->lacks & LCM_LACKS_RULING) == 0)
        g_ptr_array_add(
            job->result.warnings,
            g_strdup_printf(_("unit %s had a finding that waited for a ruling, and this file "
                              "replaces it"),
                            listed->serial));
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
    return lcm_lot_check_room(job->db, job->lot, 0, error);
}
