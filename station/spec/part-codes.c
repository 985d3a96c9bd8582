#include "station/spec/part-codes.h"

#include <glib/gi18n.h>

const LcmPartCode lcm_maker_codes[] = {
    {"R", N_("Raystar Optronics")},
    {NULL, NULL},
};

const LcmPartCode lcm_display_codes[] = {
    {"C", N_("character")},     {"G", N_("graphic")}, {"T", N_("TAB")},
    {"X", N_("chip on glass")}, {"F", N_("TFT")},     {NULL, NULL},
};

const LcmPartCode lcm_polarizer_codes[] = {
    {"A", N_("reflective, normal temperature, 6 o'clock")},
    {"D", N_("reflective, normal temperature, 12 o'clock")},
    {"G", N_("reflective, wide temperature, 6 o'clock")},
    {"J", N_("reflective, wide temperature, 12 o'clock")},
    {"0", N_("reflective, ultra-wide temperature, 6 o'clock")},
    {"3", N_("reflective, ultra-wide temperature, 12 o'clock")},
    {"B", N_("transflective, normal temperature, 6 o'clock")},
    {"E", N_("transflective, normal temperature, 12 o'clock")},
    {"H", N_("transflective, wide temperature, 6 o'clock")},
    {"K", N_("transflective, wide temperature, 12 o'clock")},
    {"1", N_("transflective, ultra-wide temperature, 6 o'clock")},
    {"4", N_("transflective, ultra-wide temperature, 12 o'clock")},
    {"C", N_("transmissive, normal temperature, 6 o'clock")},
    {"F", N_("transmissive, normal temperature, 12 o'clock")},
    {"I", N_("transmissive, wide temperature, 6 o'clock")},
    {"L", N_("transmissive, wide temperature, 12 o'clock")},
    {"2", N_("transmissive, ultra-wide temperature, 6 o'clock")},
    {"5", N_("transmissive, ultra-wide temperature, 12 o'clock")},
    {NULL, NULL},
};

const LcmPartCode lcm_lcd_codes[] = {
    {"P", N_("TN positive, grey")},  {"N", N_("TN negative")},
    {"G", N_("STN positive, grey")}, {"Y", N_("STN positive, yellow-green")},
    {"B", N_("STN negative, blue")}, {"F", N_("FSTN positive")},
    {"T", N_("FSTN negative")},      {NULL, NULL},
};

const LcmPartCode lcm_backlight_codes[] = {
    {"N", N_("no backlight")},
    {"P", N_("EL, blue-green")},
    {"T", N_("EL, green")},
    {"D", N_("EL, white")},
    {"F", N_("CCFL, white")},
    {"Y", N_("LED, yellow-green")},
    {"A", N_("LED, amber")},
    {"W", N_("LED, white")},
    {"O", N_("LED, orange")},
    {"G", N_("LED, green")},
    {NULL, NULL},
};

const LcmPartCode lcm_special_codes[] = {
    {"V", N_("built-in negative voltage")},
    {NULL, NULL},
};

const LcmPartCode lcm_cog_lcd_codes[] = {
    {"P", N_("TN positive, grey")},
    {"N", N_("TN negative")},
    {"L", N_("VA negative")},
    {"H", N_("HTN positive, grey")},
    {"I", N_("HTN negative, black")},
    {"U", N_("HTN negative, blue")},
    {"B", N_("STN negative, blue")},
    {"G", N_("STN positive, grey")},
    {"Y", N_("STN positive, yellow-green")},
    {"V", N_("FSTN negative, blue")},
    {"T", N_("FSTN negative, black")},
    {"D", N_("FSTN negative, double film")},
    {"F", N_("FSTN positive")},
    {"K", N_("FSC negative")},
    {"S", N_("FSC positive")},
    {"E", N_("ISTN negative, black")},
    {"C", N_("CSTN negative, black")},
    {"A", N_("ASTN negative, black")},
    {NULL, NULL},
};

const LcmPartCode lcm_cog_backlight_codes[] = {
    {"N", N_("no backlight")},
    {"P", N_("EL, blue")},
    {"T", N_("EL, green")},
    {"D", N_("EL, white")},
    {"M", N_("EL, yellow-green")},
    {"F", N_("CCFL, white")},
    {"Y", N_("LED, yellow-green")},
    {"G", N_("LED, green")},
    {"W", N_("LED, white")},
    {"A", N_("LED, amber")},
    {"R", N_("LED, red")},
    {"O", N_("LED, orange")},
    {"B", N_("LED, blue")},
    {"X", N_("LED, two colours")},
    {"C", N_("LED, full colour")},
    {"H", N_("LED, bright white")},
    {"S", N_("LED, full colour")},
    {"J", N_("DIP LED, blue")},
    {"K", N_("DIP LED, white")},
    {"E", N_("DIP LED, yellow")},
    {"L", N_("DIP LED, amber")},
    {"I", N_("DIP LED, red")},
    {NULL, NULL},
};

const LcmPartCode lcm_resolution_codes[] = {
    {"A", N_("128 x 160 pixels")}, {"B", N_("320 x 234 pixels")}, {"C", N_("320 x 240 pixels")},
    {"D", N_("480 x 234 pixels")}, {"G", N_("640 x 480 pixels")}, {NULL, NULL},
};

const LcmPartCode lcm_drive_codes[] = {
    {"D", N_("digital")},
    {"A", N_("analogue")},
    {NULL, NULL},
};

const LcmPartCode lcm_interface_codes[] = {
    {"N", N_("no control board")},
    {"A", N_("8-bit bus")},
    {"B", N_("16-bit bus")},
    {NULL, NULL},
};

const LcmPartCode lcm_touch_codes[] = {
    {"N", N_("no touch panel")},
    {"S", N_("resistive")},
    {"C", N_("capacitive")},
    {NULL, NULL},
};
