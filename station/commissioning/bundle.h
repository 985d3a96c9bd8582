/* The files that a commissioning leaves, as one ZIP archive. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define LCM_BUNDLE_MANIFEST "commissioning.ini"

typedef struct LcmBundle LcmBundle;

LcmBundle *lcm_bundle_new(void);
/* NULL, with an error, if the file is damaged or no bundle. */
LcmBundle *lcm_bundle_read(const char *path, GError **error);
void lcm_bundle_free(LcmBundle *bundle);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmBundle, lcm_bundle_free)

/* Takes over `content`. The manifest must be added first. */
void lcm_bundle_add(LcmBundle *bundle, const char *name, GBytes *content);
void lcm_bundle_add_text(LcmBundle *bundle, const char *name, const char *text);

/* Borrowed; NULL, with an error, if the bundle lacks it. */
GBytes *lcm_bundle_get(const LcmBundle *bundle, const char *name, GError **error);
/* The caller frees it. */
char *lcm_bundle_get_text(const LcmBundle *bundle, const char *name, GError **error);

GBytes *lcm_bundle_pack(const LcmBundle *bundle, GError **error);

/* Whether a bundle can be written there, and would replace nothing but an earlier one. */
bool lcm_bundle_check_place(const char *path, GError **error);
