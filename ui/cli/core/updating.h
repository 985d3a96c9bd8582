/* A progress bar for records that are being brought up to this version. */
#pragma once

/* From now on it is drawn on standard error, if that is a terminal. */
void lcm_updating_show_at_terminal(void);
