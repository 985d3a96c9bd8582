/* What is decided of a supplier, and of a lot that it has failed with. */
#include "db/queries/lot-queries.h"
#include "db/queries/supplier-queries.h"
#include "station/actions/job.h"
#include "station/common/days.h"
#include "station/lots/disposition.h"
#include "station/lots/switching.h"

bool lcm_do_dispose_lot(LcmJob *job, GError **error)
{
    const LcmLotRecord *record = job->lot->record;
    const int64_t n_left = lcm_lot_count_undisposed(record);
    const int64_t given = job->action->quantity;
    const bool starts_anew = n_left == 0 || n_left == record->size || given == record->size;
    const int64_t most = starts_anew ? record->size : n_left;
    const LcmDisposition disposition = {job->action->disposition, given != 0 ? given : most,
                                        starts_anew && record->dispositions->len > 0, job->signoff};

    if (job->lot->standing.verdict != LCM_LOT_REJECT)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("lot %s is %s, and only a rejected lot takes a disposition"),
                        record->name, _(lcm_lot_verdict_names[job->lot->standing.verdict]));
    if (disposition.quantity < 1 || disposition.quantity > most)
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("lot %s has %u units to dispose of, so the quantity is from 1 to that"),
                        record->name, (unsigned)most);
    if (disposition.replaces) {
        g_autofree char *earlier = lcm_dispositions_describe(record);
        g_ptr_array_add(job->result.warnings,
                        g_strdup_printf(_("this replaces the earlier disposition (%s)"), earlier));
    }
    lcm_db_add_disposition(job->db, record->id, &disposition);
    return true;
}

static bool add_request(LcmJob *job, LcmRequest request, GError **error)
{
    const char *typed = job->action->request.due;
    const bool has_day = request.kind == LCM_REQUEST_SENT || !lcm_text_is_blank(typed);
    g_autofree char *due =
        has_day ? lcm_day_parse(typed ? typed : "", _("the due day"), error) : NULL;

    if (has_day && due == NULL)
        return false;
    if (job->lot->standing.verdict == LCM_LOT_CANCELLED)
        return lcm_fail(error, LCM_ERROR_INPUT, _("lot %s is cancelled"), job->lot->record->name);
    request.due = due;
    request.signoff = job->signoff;
    lcm_db_add_request(job->db, job->lot->record->id, &request);
    return true;
}

bool lcm_do_request_action(LcmJob *job, GError **error)
{
    return add_request(job, (LcmRequest){.kind = LCM_REQUEST_SENT}, error);
}

bool lcm_do_record_reply(LcmJob *job, GError **error)
{
    const LcmRequest reply = {LCM_REQUEST_REPLIED, .cause = job->action->request.cause,
                              .action = job->action->request.action};

    if (lcm_text_is_blank(reply.cause) || lcm_text_is_blank(reply.action))
        return lcm_fail(error, LCM_ERROR_INPUT,
                        _("a reply gives the cause and the corrective action"));
    return lcm_note_check(reply.cause, _("the cause"), error) &&
           lcm_note_check(reply.action, _("the corrective action"), error) &&
           add_request(job, reply, error);
}

/* Its name, cleaned. The caller frees it. */
static char *find_supplier(LcmDb *db, const char *typed, GError **error)
{
    g_autofree char *name = lcm_name_clean(typed, _("the supplier"), error);
    g_autoptr(GPtrArray) lots =
        name ? lcm_db_list_lots(db, &(LcmLotFilter){.supplier = name, .limit = 1}, error) : NULL;

    if (lots != NULL && lots->len == 0)
        lcm_fail(error, LCM_ERROR_NOT_FOUND, _("no lot has come from \"%s\""), name);
    return lots != NULL && lots->len > 0 ? g_steal_pointer(&name) : NULL;
}

/* One name's acceptances may fall between the other's rejections. */
static bool check_merged(LcmJob *job, const LcmSwitchList *before, GError **error)
{
    for (unsigned i = 0; i < before->entries->len; i++) {
        const LcmSwitchEntry *entry = &g_array_index(before->entries, LcmSwitchEntry, i);
        const LcmSwitchKey *key = &entry->key;
        const LcmSeverity was = entry->state.severity;
        const LcmSeverity now = lcm_switching_get_state(job->db, key).severity;

        if (was == LCM_SEVERITY_DISCONTINUED && now != was)
            return lcm_fail(error, LCM_ERROR_INPUT,
                            _("that would end the discontinuation of %s from \"%s\". A named "
                              "person has to resume it first."),
                            key->part, key->supplier);
        if (now != was)
            g_ptr_array_add(job->result.warnings,
                            g_strdup_printf(_("%s from \"%s\", class %s: was %s, and is now %s"),
                                            key->part, key->supplier, _(key->class_name),
                                            _(lcm_severity_names[was]),
                                            _(lcm_severity_names[now])));
    }
    return true;
}

static bool merge(LcmJob *job, const char *supplier, const char *into, GError **error)
{
    g_autoptr(LcmSwitchList) real = lcm_switching_list(job->db, &(LcmSwitchKey){0}, error);
    g_autoptr(LcmSwitchList) simulated =
        real ? lcm_switching_list(job->db, &(LcmSwitchKey){.simulated = true}, error) : NULL;

    if (simulated == NULL)
        return false;
    lcm_db_merge_suppliers(job->db, &(LcmSupplierMerge){supplier, into, job->signoff});
    return check_merged(job, real, error) && check_merged(job, simulated, error);
}

bool lcm_do_merge_suppliers(LcmJob *job, GError **error)
{
    g_autofree char *supplier = find_supplier(job->db, job->action->merge.supplier, error);
    g_autofree char *into =
        supplier ? find_supplier(job->db, job->action->merge.into, error) : NULL;

    if (into == NULL)
        return false;

    g_autofree char *first = lcm_db_identify_supplier(job->db, supplier);
    g_autofree char *second = lcm_db_identify_supplier(job->db, into);
    if (g_str_equal(first, second))
        return lcm_fail(error, LCM_ERROR_INPUT, _("\"%s\" and \"%s\" are one supplier already"),
                        supplier, into);
    return merge(job, supplier, into, error);
}

static const char *explain_refusal(LcmSwitchKind decision)
{
    switch (decision) {
    case LCM_SWITCH_APPROVE_REDUCED:
        return _("reduced inspection needs the last 10 lots accepted on normal, or under ISO "
                 "2859-1 a switching score of 30");
    case LCM_SWITCH_ORDER_NORMAL:
        return _("inspection is not reduced");
    default:
        return _("inspection is not discontinued");
    }
}

/* A class that such a lot has not finished may yet be rejected too. */
static bool check_no_rejection_is_open(LcmDb *db, const LcmSwitchKey *key, GError **error)
{
    g_autoptr(GPtrArray) lots =
        lcm_db_list_lots(db, &(LcmLotFilter){.supplier = key->supplier, .only_open = true}, error);

    for (unsigned i = 0; lots != NULL && i < lots->len; i++) {
        const LcmLotRecord *record = lots->pdata[i];
        LcmLotVerdict verdict = LCM_LOT_OPEN;

        if (record->simulated != key->simulated ||
            (key->part != NULL && g_ascii_strcasecmp(record->part, key->part) != 0))
            continue;
        if (!lcm_lot_get_verdict(db, record, &verdict, error))
            return false;
        if (verdict == LCM_LOT_REJECT)
            return lcm_fail(
                error, LCM_ERROR_INPUT,
                _("reduced inspection cannot be approved while lot %s is rejected and not closed"),
                record->name);
    }
    return lots != NULL;
}

bool lcm_do_switch(LcmJob *job, GError **error)
{
    const LcmSwitchKey *key = &job->action->switching.key;
    const LcmSwitchKind decision = job->action->switching.decision;
    g_autoptr(LcmSwitchList) list = lcm_switching_list(job->db, key, error);
    unsigned n_moved = 0;

    if (list == NULL || (decision == LCM_SWITCH_APPROVE_REDUCED &&
                         !check_no_rejection_is_open(job->db, key, error)))
        return false;
    for (unsigned i = 0; i < list->entries->len; i++) {
        const LcmSwitchEntry *entry = &g_array_index(list->entries, LcmSwitchEntry, i);
        const LcmSwitchEvent event = {.kind = decision, .severity = entry->state.severity};

        if (lcm_switch_allows(&entry->state, decision)) {
            lcm_db_add_switch_event(job->db, &entry->key, &event, 0, &job->signoff);
            n_moved++;
        }
    }
    return n_moved > 0 || lcm_fail(error, LCM_ERROR_INPUT, _("%s from \"%s\": %s"), key->part,
                                   key->supplier, explain_refusal(decision));
}
