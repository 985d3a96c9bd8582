/* Each test file is one libcheck suite and one program; suite.c has the main function. */
#pragma once

#include <check.h>
#include <glib.h>
#include <string.h>

/* Defined by each test file: adds its tests to `tests`. */
void lcm_suite_add_tests(TCase *tests);

#define ck_assert_contains(text, part)                                                             \
    ck_assert_msg(strstr((text), (part)) != NULL, "\"%s\" does not contain \"%s\"", (text), (part))

#define ck_assert_no_error(error)                                                                  \
    ck_assert_msg((error) == NULL, "unexpected error: %s", (error) ? (error)->message : "")
