/* What may be a serial, a lot's id, a person's name or a note. */
#pragma once

#include <glib.h>
#include <stdbool.h>

enum {
    LCM_MAX_NAME_CHARACTERS = 200,
    LCM_MAX_NOTE_CHARACTERS = 10000,
};

/* A copy without the spaces around it. Refuses text that is empty, too long, not UTF-8, or has a
 * control character; `what` names it in the message. The caller frees it. */
char *lcm_name_clean(const char *text, const char *what, GError **error);

/* The same for a serial, which is also narrowed: it is one unit however it was typed. */
char *lcm_serial_clean(const char *text, GError **error);

/* The ASCII form of what a Chinese input method types full-width. The text, which must be UTF-8,
 * is changed in place and returned. */
gunichar lcm_character_narrow(gunichar character);
char *lcm_text_narrow(char *text);

/* Whether it is NULL, or has nothing but spaces. */
bool lcm_text_is_blank(const char *text);

/* Free text, which may be NULL and may have several lines. */
bool lcm_note_check(const char *text, const char *what, GError **error);

/* For a correction that can lift an NG. */
bool lcm_reason_require(const char *reason, GError **error);
