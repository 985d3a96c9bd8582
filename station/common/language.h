/* The language of what the station says. Each thread has its own, and starts in English. Records
 * are always in English. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
    LCM_LANGUAGE_ENGLISH,
    LCM_LANGUAGE_CHINESE, /* traditional */
} LcmLanguage;

/* "en" and "zh_TW", ending with NULL. */
extern const char *const lcm_language_names[];

/* Call it first of all, while there is only one thread. */
void lcm_language_set_up(void);

/* In any letter case; "zh" and "zh-TW" are taken too. */
bool lcm_language_parse(const char *text, LcmLanguage *language, GError **error);

/* The language of `text`, or if that is NULL or unknown, that of the user's locale. */
LcmLanguage lcm_language_choose(const char *text);

/* For the calling thread. Returns the language that it had. */
LcmLanguage lcm_language_use(LcmLanguage language);
LcmLanguage lcm_language_get(void);

/* Puts back the environment that lcm_language_set_up() changed, for a program to be started. */
GStrv lcm_language_get_plain_environment(void);
