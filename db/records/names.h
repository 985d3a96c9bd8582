/* The forms in which names are compared, and stored beside those that were typed. The caller frees
 * them. */
#pragma once

/* The same for names that differ only in letter case or spacing. */
char *lcm_supplier_make_key(const char *supplier);
/* The same without spaces and punctuation either. Names that agree in that are one supplier. */
char *lcm_supplier_make_plain(const char *supplier);

/* The same for serials that differ only in letter case, in the width of their characters, or in
 * marks that cannot be seen. NULL for NULL. */
char *lcm_serial_make_plain(const char *serial);
