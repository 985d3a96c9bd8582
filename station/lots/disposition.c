#include "station/lots/disposition.h"

#include <glib/gi18n.h>

static const LcmDisposition *get_disposition(const LcmLotRecord *record, unsigned index)
{
    return &g_array_index(record->dispositions, LcmDisposition, index);
}

unsigned lcm_dispositions_find_first(const LcmLotRecord *record)
{
    for (unsigned i = record->dispositions->len; i-- > 0;)
        if (get_disposition(record, i)->replaces)
            return i;
    return 0;
}

int64_t lcm_lot_count_undisposed(const LcmLotRecord *record)
{
    int64_t n_left = record->size;

    for (unsigned i = lcm_dispositions_find_first(record); i < record->dispositions->len; i++)
        n_left -= get_disposition(record, i)->quantity;
    return n_left >= 0 ? n_left : record->size;
}

char *lcm_dispositions_describe(const LcmLotRecord *record)
{
    GString *text = g_string_new(NULL);

    for (unsigned i = lcm_dispositions_find_first(record); i < record->dispositions->len; i++)
        g_string_append_printf(text, "%s%s: %u", text->len > 0 ? ", " : "",
                               _(lcm_disposition_names[get_disposition(record, i)->kind]),
                               (unsigned)get_disposition(record, i)->quantity);
    return g_string_free(text, text->len == 0);
}

const LcmRequest *lcm_lot_find_open_request(const LcmLotRecord *record)
{
    const GArray *requests = record->requests;
    const LcmRequest *last =
        requests->len > 0 ? &g_array_index(requests, LcmRequest, requests->len - 1) : NULL;

    return last != NULL && last->kind == LCM_REQUEST_SENT ? last : NULL;
}
