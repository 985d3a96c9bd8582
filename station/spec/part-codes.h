/* The code lists in the coding tables of the RG12864B, RX2402A and RFC570B datasheets. */
#pragma once

typedef struct {
    const char *code;
    const char *meaning; /* untranslated */
} LcmPartCode;

/* Each ends with a NULL code. */

/* All three */
extern const LcmPartCode lcm_maker_codes[];
extern const LcmPartCode lcm_display_codes[];
extern const LcmPartCode lcm_polarizer_codes[];

/* RG12864B */
extern const LcmPartCode lcm_lcd_codes[];

/* RG12864B and RFC570B */
extern const LcmPartCode lcm_backlight_codes[];

/* RG12864B */
extern const LcmPartCode lcm_special_codes[];

/* RX2402A */
extern const LcmPartCode lcm_cog_lcd_codes[];
extern const LcmPartCode lcm_cog_backlight_codes[];

/* RFC570B */
extern const LcmPartCode lcm_resolution_codes[];
extern const LcmPartCode lcm_drive_codes[];
extern const LcmPartCode lcm_interface_codes[];
extern const LcmPartCode lcm_touch_codes[];
