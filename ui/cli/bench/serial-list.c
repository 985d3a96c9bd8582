#include "ui/cli/bench/serial-list.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "station/input/serials.h"
#include "station/inspection/socket.h"

enum {
    MAX_COUNT = 1000000,
};

static bool check_faults(const LcmCli *cli, LcmRig *rig, GPtrArray *serials, GError **error)
{
    const LcmManner manner = {.faults = lcm_cli_get_all(cli, "fault")};

    for (const char *const *fault = manner.faults; fault && *fault; fault++) {
        const char *at = strrchr(*fault, '@');
        g_autofree char *owner = g_strndup(*fault, at ? (size_t)(at - *fault) : 0);
        g_auto(GStrv) own = lcm_manner_list_faults(&manner, owner);

        if (!lcm_rig_is_simulated(rig))
            return lcm_fail(error, LCM_ERROR_INPUT, "--fault needs --adapter sim");
        if (at != NULL && serials != NULL &&
            !g_ptr_array_find_with_equal_func(serials, owner, g_str_equal, NULL))
            return lcm_fail(error, LCM_ERROR_INPUT, "--fault %s: \"%s\" is not among the serials",
                            *fault, owner);
        if (!lcm_rig_change_simulated_module(rig, (const char *const *)own, error))
            return false;
    }
    /* The fault that was tried last must not strike before its unit's turn. */
    return !lcm_rig_is_simulated(rig) ||
           lcm_rig_change_simulated_module(rig, (const char *const[]){NULL}, error);
}

static bool check_room(const LcmLot *lot, const GPtrArray *serials, GError **error)
{
    g_autoptr(GHashTable) all = g_hash_table_new(g_str_hash, g_str_equal);

    for (unsigned i = 0; i < lot->places->len; i++)
        if (lcm_lot_get_place(lot, i)->unit->in_lot)
            g_hash_table_add(all, (void *)lcm_lot_get_place(lot, i)->unit->record->serial);
    for (unsigned i = 0; i < serials->len; i++)
        g_hash_table_add(all, serials->pdata[i]);
    return g_hash_table_size(all) <= lot->record->size ||
           lcm_fail(error, LCM_ERROR_LOT_FULL, "that makes %u units, and lot %s has only %u",
                    g_hash_table_size(all), lot->record->name, (unsigned)lot->record->size);
}

static bool is_input_a_file(void)
{
    struct stat status;

    return fstat(STDIN_FILENO, &status) == 0 && S_ISREG(status.st_mode);
}

static bool list_serials(const LcmCli *cli, const LcmLot *lot, GPtrArray **serials, GError **error)
{
    const char *path = lcm_cli_get(cli, "serials");
    int64_t count = 0;

    if ((path != NULL) == lcm_cli_has(cli, "count"))
        return lcm_fail(error, LCM_ERROR_INPUT, "give either --serials or --count");
    if (path != NULL && g_str_equal(path, "-") && !is_input_a_file())
        return true;
    if (!lcm_cli_get_count(cli, "count", 1, MAX_COUNT, &count, error))
        return false;
    *serials = path ? lcm_serials_read(path, lcm_cli_get(cli, "encoding"), error)
                    : g_ptr_array_new_with_free_func(g_free);
    for (int64_t number = 1; number <= count; number++)
        g_ptr_array_add(*serials, lcm_lot_make_serial(lot, number));
    return *serials != NULL && check_room(lot, *serials, error);
}

bool lcm_serial_list_read(const LcmCli *cli, const LcmLot *lot, LcmRig *rig, GPtrArray **serials,
                          GError **error)
{
    return list_serials(cli, lot, serials, error) && check_faults(cli, rig, *serials, error);
}
