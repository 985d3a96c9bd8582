#include "ui/cli/text/view-text.h"

void lcm_print_view(const LcmCli *cli, int indent, LcmView *view)
{
    for (unsigned i = 0; i < view->items->len; i++) {
        const LcmViewItem *item = &g_array_index(view->items, LcmViewItem, i);
        const LcmSignoff *signoff = item->signoff;

        lcm_cli_print(cli, "%*s", indent, "");
        if (item->kind == LCM_VIEW_SIGNOFF)
            lcm_cli_print(cli, "%s, %.19sZ, by %s%s%s\n", item->label, signoff->at, signoff->by,
                          signoff->reason ? ": " : "", signoff->reason ? signoff->reason : "");
        else if (item->kind == LCM_VIEW_FACT)
            lcm_cli_print(cli, "%s: %s\n", item->label, item->text);
        else
            lcm_cli_print(cli, "%s\n", item->text);
    }
    lcm_view_free(view);
}
