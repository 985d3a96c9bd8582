/* Whom the reference module says to blame for an NG. All runs are on one fixture. */
#include "tests/model/rules/model.h"

static bool is_reference(const Record *record, Module module)
{
    return record->step->verb == REFERENCE && record->step->module == module;
}

static bool passed(const Record *record)
{
    return record->kind == RUN && record->step->module == SOUND;
}

/* After one of these, somebody mends the fixture. */
static bool shows_fault(const Record *record)
{
    return is_reference(record, BROKEN) || (record->kind == RUN && record->step->module == NOISY);
}

bool run_is_ng(const Record *run)
{
    return run->kind == RUN && run->step->verb != REFERENCE && !run->is_void &&
           (run->step->module == BROKEN || run->is_declared);
}

bool run_refutes(const Record *run)
{
    return is_reference(run, BROKEN) || is_reference(run, NOISY);
}

bool run_is_refuted_by(const Record *run, const Record *reference)
{
    if (reference < run || !run_refutes(reference))
        return false;
    for (const Record *between = run; between < reference; between++)
        if (passed(between))
            return false;
    return true;
}

bool run_was_on_proved_fixture(const Model *model, const Record *run)
{
    bool is_proved = false;

    for (const Record *earlier = model->records; earlier < run; earlier++)
        if (is_reference(earlier, SOUND))
            is_proved = true;
        else if (shows_fault(earlier) || is_reference(earlier, SILENT))
            is_proved = false;
    return is_proved;
}

Suspicion run_get_suspicion(const Model *model, const Record *run)
{
    const Record *end = model->records + model->n_records;

    for (const Record *later = run; later < end && !passed(later); later++)
        if (run_refutes(later) && later >= model->records + run->declared_at)
            return REFUTED;
    if (run_was_on_proved_fixture(model, run))
        return CONFIRMED;
    for (const Record *later = run; later < end && !shows_fault(later); later++)
        if (is_reference(later, SOUND))
            return CONFIRMED;
    return UNCONFIRMED;
}
