#include "station/bench/adapter.h"

#include <glib/gi18n.h>
#include <string.h>

#include "fixtures/base/error.h"
#include "fixtures/usb/adapter-list.h"

#define USB_PREFIX "usb:"

bool lcm_adapter_check(const char *adapter, GError **error)
{
    if (adapter == NULL || g_str_equal(adapter, "usb") || lcm_adapter_is_simulated(adapter) ||
        lcm_adapter_get_usb_name(adapter) != NULL)
        return true;
    return lcm_fail(error, LCM_ERROR_INPUT,
                    _("unknown adapter \"%s\"; expected usb, usb:SERIAL, usb:POSITION or sim"),
                    adapter);
}

bool lcm_adapter_is_simulated(const char *adapter)
{
    return g_strcmp0(adapter, "sim") == 0;
}

const char *lcm_adapter_get_usb_name(const char *adapter)
{
    if (adapter == NULL || !g_str_has_prefix(adapter, USB_PREFIX) ||
        g_str_equal(adapter, USB_PREFIX))
        return NULL;
    return adapter + strlen(USB_PREFIX);
}

char *lcm_adapter_find(const char *adapter, GError **error)
{
    if (lcm_adapter_is_simulated(adapter))
        return g_strdup(adapter);

    g_autoptr(LcmUsbList) list = lcm_adapter_check(adapter, error) ? lcm_usb_list_new(error) : NULL;
    const LcmUsbAdapter *found =
        list ? lcm_usb_list_choose(list, lcm_adapter_get_usb_name(adapter), error) : NULL;
    if (found == NULL || (!found->permitted && !lcm_usb_fail_permission(found, error)))
        return NULL;
    return lcm_usb_adapter_get_name(found);
}
