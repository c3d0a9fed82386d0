/* Serves the files of data/web, which are built into the program, and their translations. */

#pragma once

#include "src/host/request.h"

/* Answers a request for a script, a style sheet or "words", and with the empty route for the file
 * @page. Returns FALSE for any other route. */
gboolean cmz_serve_page (const CmzRequest *request, const char *page);

/* Sends a browser on to "TOKEN/" if the path looks like a token without its slash, whether or not
 * the token is anybody's. Returns FALSE for any other path. */
gboolean cmz_serve_missing_slash (const CmzRequest *request);

/* Answers 404. Somebody who opens the link in a browser also gets a way back to the short code. */
void cmz_serve_dead_link (const CmzRequest *request);
