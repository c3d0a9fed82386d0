/* Finds the event that was hosted last. */

#pragma once

/* The store in the usual folder that was written last, or NULL if there is none. Free it with
 * g_free(). */
char *cmz_find_latest_store (void);
