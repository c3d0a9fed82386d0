/* A theme's facts, told as sentences for people to read. */

#pragma once

#include <glib.h>

/* Returns a sentence for @fact, which is written like "climate(cold)". Facts of the built-in domain
 * are translated, and any other is spelt out from its own words. Free it with g_free(). */
char *cmz_fact_describe (const char *fact);
