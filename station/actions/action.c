#include "station/actions/action.h"

typedef struct {
    LcmAction action; /* first, so that the two have one address */
    GPtrArray *blocks;
} Copy;

static void *keep(Copy *copy, const void *data, size_t size)
{
    void *block = g_memdup2(data, size);

    g_ptr_array_add(copy->blocks, block);
    return block;
}

static void keep_text(Copy *copy, const char **text)
{
    if (*text != NULL)
        *text = keep(copy, *text, strlen(*text) + 1);
}

static void keep_texts(Copy *copy, const char *const **texts)
{
    if (*texts == NULL)
        return;

    const char **kept = keep(copy, *texts, (g_strv_length((char **)*texts) + 1) * sizeof *kept);
    for (*texts = kept; *kept != NULL; kept++)
        keep_text(copy, kept);
}

static void keep_single_texts(Copy *copy)
{
    LcmAction *action = &copy->action;
    const char **texts[] = {
        &action->actor,
        &action->reason,
        &action->lot,
        &action->serial,
        &action->label,
        &action->finding.defect,
        &action->finding.note,
        &action->opening.name,
        &action->opening.part,
        &action->opening.supplier,
        &action->opening.order_number,
        &action->opening.arrived,
        &action->opening.resubmits,
        &action->feedback.line,
        &action->feedback.remark,
        &action->reading.name,
        &action->reading.instrument,
        &action->rohs.source,
        &action->check.clause,
        &action->file.path,
        &action->file.encoding,
        &action->file.instrument,
        &action->request.due,
        &action->request.cause,
        &action->request.action,
        &action->calibration.instrument,
        &action->calibration.calibrated,
        &action->calibration.due,
        &action->merge.supplier,
        &action->merge.into,
        &action->switching.key.supplier,
        &action->switching.key.part,
        &action->switching.key.class_name,
        &action->qualification.name,
        &action->qualification.part,
        &action->qualification.test,
        &action->exposure.moment,
    };

    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        keep_text(copy, texts[i]);
}

LcmAction *lcm_action_copy(const LcmAction *action)
{
    Copy *copy = g_new(Copy, 1);

    *copy = (Copy){*action, g_ptr_array_new_with_free_func(g_free)};
    if (action->loaded_lot != NULL)
        copy->action.lot = action->loaded_lot->record->name;
    copy->action.loaded_lot = NULL;
    keep_single_texts(copy);
    keep_texts(copy, &copy->action.rohs.values);
    keep_texts(copy, &copy->action.qualification.serials);
    keep_texts(copy, &copy->action.exposure.applied);
    for (size_t i = 0; i < LCM_FEEDBACK_MAX_SIZES; i++)
        keep_text(copy, &copy->action.feedback.sizes[i]);

    LcmFinding *findings = keep(copy, action->findings, action->n_findings * sizeof *findings);
    for (size_t i = 0; i < action->n_findings; i++) {
        keep_text(copy, &findings[i].defect);
        keep_text(copy, &findings[i].note);
    }
    copy->action.findings = findings;
    copy->action.touch = keep(copy, action->touch, sizeof *action->touch);
    return &copy->action;
}

void lcm_action_free(LcmAction *action)
{
    if (action != NULL)
        g_ptr_array_unref(((Copy *)action)->blocks);
    g_free(action);
}

void lcm_action_result_clear(LcmActionResult *result)
{
    g_clear_pointer(&result->lot, lcm_lot_free);
    g_clear_pointer(&result->serial, g_free);
    g_clear_pointer(&result->run, lcm_run_unref);
    g_clear_pointer(&result->warnings, g_ptr_array_unref);
}
