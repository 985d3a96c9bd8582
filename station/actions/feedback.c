/* Answering a lot's feedback sheet. */
#include "station/actions/job.h"

bool lcm_do_answer_feedback(LcmJob *job, GError **error)
{
    LcmFeedbackAnswer answer = job->action->feedback;

    answer.signoff = job->signoff;
    return lcm_feedback_answer(job->db, job->lot, &answer, 1, &job->result.n_stored, error);
}

bool lcm_job_read_feedback(LcmJob *job, GError **error)
{
    g_autoptr(LcmFeedbackSheet) sheet = lcm_feedback_sheet_load(job->db, job->lot, error);

    if (sheet != NULL)
        job->feedback = lcm_feedback_file_read(sheet, job->action->file.path,
                                               job->action->file.encoding, job->signoff.by, error);
    return job->feedback != NULL;
}

bool lcm_do_import_feedback(LcmJob *job, GError **error)
{
    const GArray *answers = job->feedback->answers;

    lcm_job_warn(job, lcm_table_get_warnings(job->feedback->table));
    return lcm_feedback_answer(job->db, job->lot, (const void *)answers->data, answers->len,
                               &job->result.n_stored, error);
}
