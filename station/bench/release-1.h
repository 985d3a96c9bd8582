/* Release 1 stored a diagnosis as an English sentence. release-1.tsv has all that it could say, so
 * that nothing here depends on today's wording. */
#pragma once

/* Returns the sentence's code, and sets `facts` to those that it states. One that fits no row is
 * "release-1", with itself as `message`. The caller frees the facts. */
const char *lcm_release1_identify(const char *text, char **facts);

/* The sentence itself if it fits no row. The caller frees it. */
char *lcm_release1_in_chinese(const char *text);
