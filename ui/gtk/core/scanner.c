#include "ui/gtk/core/scanner.h"

#include <string.h>

enum {
    MAX_GAP_MS = 60,    /* between two keys of a scan; nobody types a whole line this fast */
    MAX_STALL_MS = 600, /* of a scanner in mid-line; keys from before a longer pause are stray */
    MAX_TAIL_MS = 150,  /* within which a second line end belongs to the first */
    MIN_SURE_SCAN = 2,  /* characters; one key and Enter may be a quick hand */
    MAX_LINE_BYTES = 4096,
};

void lcm_scanner_init(LcmScanner *scanner)
{
    *scanner = (LcmScanner){
        .typed = g_string_new(NULL), .burst = g_string_new(NULL), .recent = g_string_new(NULL)};
}

void lcm_scanner_clear(LcmScanner *scanner)
{
    g_string_free(scanner->typed, TRUE);
    g_string_free(scanner->burst, TRUE);
    g_string_free(scanner->recent, TRUE);
    g_free(scanner->field_text);
}

static void append(GString *text, gunichar character)
{
    if (text->len < MAX_LINE_BYTES)
        g_string_append_unichar(text, character);
}

static LcmInput take_character(LcmScanner *scanner, gunichar character, GtkEntry *field)
{
    if (scanner->recent->len == 0) {
        g_free(scanner->field_text);
        scanner->field_text = g_strdup(field ? gtk_entry_get_text(field) : "");
    }
    append(scanner->burst, character);
    append(scanner->recent, character);
    if (field != NULL)
        return LCM_INPUT_PASS_ON;
    append(scanner->typed, character);
    return LCM_INPUT_TAKEN;
}

/* Outside a field the whole line counts, however slowly it came, so a slow scanner loses nothing.
 */
static LcmInput end_line(LcmScanner *scanner, GtkEntry *field, char **line)
{
    const bool is_scan = g_utf8_strlen(scanner->burst->str, -1) >= (field ? MIN_SURE_SCAN : 1);

    if (field != NULL && !is_scan)
        return LCM_INPUT_PASS_ON;
    if (field == NULL && scanner->typed->len == 0)
        return LCM_INPUT_TAKEN;
    if (field == NULL) {
        *line = g_strdup(scanner->burst->len >= MIN_SURE_SCAN ? scanner->recent->str
                                                              : scanner->typed->str);
    } else {
        *line = g_strdup(scanner->recent->str);
        gtk_entry_set_text(field, scanner->field_text);
        gtk_editable_set_position(GTK_EDITABLE(field), -1);
    }
    g_string_truncate(scanner->typed, 0);
    return is_scan ? LCM_INPUT_SCAN : LCM_INPUT_TYPED;
}

static LcmInput take_back(LcmScanner *scanner, GtkEntry *field)
{
    const char *text = scanner->typed->str;

    if (field != NULL)
        return LCM_INPUT_PASS_ON;
    if (*text != '\0')
        g_string_truncate(scanner->typed, (size_t)(g_utf8_prev_char(text + strlen(text)) - text));
    return LCM_INPUT_TAKEN;
}

static bool is_line_end(const LcmScanner *scanner, unsigned keyval, const GtkEntry *field)
{
    return keyval == GDK_KEY_Return || keyval == GDK_KEY_KP_Enter || keyval == GDK_KEY_Linefeed ||
           (keyval == GDK_KEY_Tab && scanner->burst->len >= (field ? 4 : 1));
}

LcmInput lcm_scanner_take(LcmScanner *scanner, const GdkEventKey *event, GtkEntry *field,
                          char **line)
{
    const gunichar character = gdk_keyval_to_unicode(event->keyval);
    const bool is_chord = (event->state & (GDK_CONTROL_MASK | GDK_MOD1_MASK)) != 0;
    const bool is_tail = scanner->ended_ms != 0 && event->time - scanner->ended_ms < MAX_TAIL_MS;

    if (is_chord && field != NULL) /* it edits the field, so a scan starts after it */
        g_string_truncate(scanner->recent, 0);
    if (event->is_modifier || is_chord)
        return LCM_INPUT_PASS_ON;
    if (event->time - scanner->last_ms > MAX_GAP_MS)
        g_string_truncate(scanner->burst, 0);
    if (event->time - scanner->last_ms > MAX_STALL_MS)
        g_string_truncate(scanner->recent, 0);
    scanner->last_ms = event->time;
    if (character != 0 && g_unichar_isprint(character))
        return take_character(scanner, character, field);

    LcmInput input = event->keyval == GDK_KEY_Tab ? LCM_INPUT_PASS_ON : LCM_INPUT_COMMAND;
    if (event->keyval == GDK_KEY_BackSpace)
        input = take_back(scanner, field);
    /* Some scanners send the LF of their CR LF as Down. */
    else if (is_tail && scanner->burst->len == 0 &&
             (is_line_end(scanner, event->keyval, field) || event->keyval == GDK_KEY_Down))
        input = LCM_INPUT_TAKEN;
    else if (is_line_end(scanner, event->keyval, field))
        input = end_line(scanner, field, line);
    if (input == LCM_INPUT_SCAN)
        scanner->ended_ms = event->time;
    else if (input == LCM_INPUT_COMMAND) /* a hand is at the keys, so the scan is over */
        scanner->ended_ms = 0;
    g_string_truncate(scanner->burst, 0);
    g_string_truncate(scanner->recent, 0);
    return input;
}
