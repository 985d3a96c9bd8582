/* The names of adapters: "usb", "usb:SERIAL", "usb:POSITION" or "sim". NULL stands for "usb". */
#pragma once

#include <glib.h>
#include <stdbool.h>

bool lcm_adapter_check(const char *adapter, GError **error);
bool lcm_adapter_is_simulated(const char *adapter);

/* What follows "usb:"; NULL if nothing does. */
const char *lcm_adapter_get_usb_name(const char *adapter);

/* Its full name, if it is plugged in; it is not opened. The caller frees it. */
char *lcm_adapter_find(const char *adapter, GError **error);
