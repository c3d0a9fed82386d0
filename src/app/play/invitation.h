/* A host's link with its QR code, and the choice among this computer's addresses.
 *
 * Signal: "address-chosen", after which the owner sets the link anew.
 */

#pragma once

#include <adwaita.h>

#include "src/host/server.h"

#define CMZ_TYPE_INVITATION (cmz_invitation_get_type ())
G_DECLARE_FINAL_TYPE (CmzInvitation, cmz_invitation, CMZ, INVITATION, AdwBin)

/* Lists the addresses of @server, and emits the signal. It is borrowed, so set NULL before freeing
 * it. */
void cmz_invitation_set_server (CmzInvitation *self, CmzServer *server);
void cmz_invitation_set_link (CmzInvitation *self, const char *link);
